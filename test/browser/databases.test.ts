import { expectSoon, openDatabases, tabOf } from './databases-tab';
import { describeInBrowser } from './harness';

const rule = (s1, to) => ({ s1, s1Opt: {}, to });
const THREE_RULES = JSON.stringify([rule('qa', 'one'), rule('qb', 'two'), rule('qc', 'three')]);

describeInBrowser('the Databases tab', () => {
  test('built-in rules are searched, and switched off one by one or all together', async () => {
    const ui = await openDatabases(['We recieve teh javascript codcr for it.']);
    expect(await ui.bench.axe()).toEqual([]);
    await ui.toggle('Water engineering').click();
    await ui.button('Search all built-in rules').click();
    await ui.search('javascript');
    const matches = ui.pane.getByRole('region', { name: 'Technical prose' }).getByRole('checkbox');
    await expectSoon(() => matches.count(), 1);
    await matches.click();
    await ui.search('recieve');
    await ui.checkbox('recieve → receive').click();
    expect(await ui.bench.axe()).toEqual([]);
    await ui.expectFixed(['We recieve the javascript codcr for it.']);
  });

  test('the simple forms show what a rule does, count its hits, and make rules that work', async () => {
    const ui = await openDatabases(['Qmax or Qmax of x^2']);
    const result = ui.pane.getByRole('status', { name: 'Result' });
    await ui.button('New rule').click();
    await ui.tab('Format').click();
    await ui.box('In this text').fill('Qmax');
    await ui.box('Change this part').fill('max');
    await expectSoon(() => result.locator('sub').allTextContents(), ['max']);
    await ui.sees('2 hits in this document');
    expect(await ui.bench.axe()).toEqual([]);
    await ui.button('Save').click();

    await ui.button('New rule').click();
    await ui.page.keyboard.type('x^2');
    await ui.page.keyboard.press('Tab');
    await ui.page.keyboard.type('y2');
    await ui.page.keyboard.press('Shift+ArrowLeft');
    await ui.button('Superscript').click();
    await ui.page.keyboard.press('Control+Enter');
    await ui.expectFixed(['Q<sub>max</sub> or Q<sub>max</sub> of y<sup>2</sup>']);
  });

  test('the full form refuses a bad pattern, and warns of forbidden options, duplicates and loops', async () => {
    const ui = await openDatabases(['qn12']);
    await ui.addRule('qa', 'qb');
    await ui.button('New rule').click();
    await ui.box('Replace').fill('qa');
    await ui.box('With').fill('qb');
    await ui.sees('Another rule does the same');
    await ui.box('Replace').fill('qb');
    await ui.box('With').fill('qa');
    await ui.sees('Another rule brings back');

    await ui.tab('Advanced').click();
    await ui.checkbox('Use wildcards').check();
    await ui.sees('Word does not allow “Whole words” together with “Use wildcards”');
    await ui.checkbox('Whole words').uncheck();
    await ui.box('Find (s1)').fill('qn[0-9');
    await ui.button('Save').click();
    await ui.sees('Character 3');
    expect(await ui.bench.axe()).toEqual([]);
    await ui.box('Find (s1)').fill('qn[0-9]');
    await ui.box('Inside each hit, find (s2)').fill('qn');
    await ui.select('Action').selectOption('Bold');
    await ui.button('Save').click();
    await ui.expectFixed(['<b>qn</b>12']);
  });

  test('a rule is made from the selection', async () => {
    const ui = await openDatabases(['The <i>Q</i><sub>peak</sub> value', 'Qpeak']);
    await ui.button('Make a rule from the selection').click();
    await ui.sees('Select some text');
    await ui.bench.word((word) => word.user.select({ paragraph: 0, offset: 4 }, { paragraph: 0, offset: 10 }));
    await ui.button('Make a rule from the selection').click();
    await ui.button('Save').click();
    await ui.expectFixed(['The <i>Q</i><sub>peak</sub> value', '<i>Q</i><sub>peak</sub>']);
  });

  test('databases are made, renamed, duplicated, ordered, and deleted with undo', async () => {
    const ui = await openDatabases(['qa']);
    const switches = ui.pane.getByRole('region', { name: 'Your databases' }).getByRole('switch');
    const names = () => switches.evaluateAll((all) => all.map((each) => each.getAttribute('aria-label')));
    await ui.button('New database').click();
    await ui.page.keyboard.type('<b>__proto__\n');
    await ui.addRule('qa', 'first');
    await ui.back();
    await ui.command('<b>__proto__', 'Duplicate');
    await ui.command('<b>__proto__ copy', 'Rename');
    await ui.box('Name').fill('Second');
    expect(await ui.bench.axe()).toEqual([]);
    await ui.button('Save').click();
    await ui.toggle('Second').check();
    await ui.open('Second');
    await ui.rows.click();
    await ui.box('With').fill('second');
    await ui.button('Save').click();
    await ui.back();
    await ui.command('Second', 'Move up');
    await ui.command('Second', 'Delete');
    await expectSoon(names, ['<b>__proto__']);
    await ui.button('Undo').last().click();
    await expectSoon(names, ['Second', '<b>__proto__']);
    await ui.expectFixed(['second']);
  });

  test('the keyboard switches, deletes and edits rules, and a switch stays with its rule', async () => {
    const ui = await openDatabases(['qa qb qc']);
    const press = async (...keys) => {
      for (const key of keys) await ui.page.keyboard.press(key);
    };
    await ui.importText(THREE_RULES, 'Three');
    await ui.pane.getByRole('tree').focus();
    await press('ArrowDown', 'Space', 'Home', 'Delete', 'End', 'Enter');
    await ui.box('With').fill('3');
    await press('Control+Enter');
    await expectSoon(() => ui.rows.allTextContents(), ['qb → two', 'qc → 3']);
    expect(await ui.pane.evaluate(() => document.activeElement.role)).toBe('tree');
    expect(await ui.bench.axe()).toEqual([]);
    await ui.expectFixed(['qa qb 3']);
    await ui.button('Undo').first().click();
    await ui.expectFixed(['one qb 3']);
  });

  test('two windows that edit one database lose nothing', async () => {
    const first = await openDatabases();
    await first.importText(THREE_RULES, 'Three');
    const second = await tabOf(await first.bench.openSecondWindow());
    await second.open('Three');
    for (const [ui, replacement] of [
      [first, 'mine'],
      [second, 'theirs'],
    ]) {
      await ui.rows.nth(1).click();
      await ui.box('With').fill(replacement);
    }
    await Promise.all([first.button('Save').click(), second.button('Save').click()]);
    await Promise.all([first.addRule('qd', 'four'), second.addRule('qe', 'five')]);
    const all = ['qa → one', 'qb → mine', 'qb → theirs', 'qc → three', 'qd → four', 'qe → five'];
    for (const { rows } of [first, second]) await expectSoon(async () => (await rows.allTextContents()).sort(), all);
  });

  test('an embedded database acts for a co-author only once they agree, and again after each change', async () => {
    const author = await openDatabases(['qa teh and the rest']);
    await author.addRule('qa', 'one');
    await author.command('My corrections', 'Embed in this document');
    await author.sees('is in this document');

    const coauthor = await openDatabases([], { docx: await author.bench.save() });
    await coauthor.sees('It stays off until you agree');
    expect(await coauthor.bench.axe()).toEqual([]);
    await coauthor.expectFixed(['qa the and the rest']);
    await coauthor.button('Switch on').click();
    await coauthor.sees('from a co-author');
    await coauthor.bench.reloadPane();
    await coauthor.expectFixed(['one the and the rest']);

    await author.addRule('rest', 'others');
    await author.sees('yours has changed since');
    await author.command('My corrections', 'Embed in this document');
    await author.sees('a copy of yours');
    const later = await tabOf(await coauthor.bench.openSecondWindow({ docx: await author.bench.save() }));
    await later.button('See rules').click();
    await expectSoon(() => later.rows.allTextContents(), ['qa → one', 'rest → others']);
    await later.button('No, thanks').click();
    await later.expectFixed(['qa the and the rest']);
  });
});
