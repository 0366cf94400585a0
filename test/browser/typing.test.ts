import { buildDocx } from '../host';
import { describeInBrowser, openWorkbench } from './harness';
import { button } from './pane-steps';
import { eventually, openTyping, type, typingSwitch, untilMarkup, untilReady } from './typing-steps';

describeInBrowser('correcting as one types', () => {
  test.each([
    { profile: 'microsoft365', quirks: { caretKeepsOffset: false } },
    { profile: 'wordApi13', quirks: { caretKeepsOffset: true } },
  ] as const)('corrects new words only, and keeps the caret in its place: %j', async (options) => {
    const bench = await openTyping(['Old teh text.', '[end]'], options);
    await bench.placeCaret(1, 0);
    await type(bench, 'we adn they wait untill ');
    await untilMarkup(bench, 'Old teh text.', 'We and they wait until [end]');
    expect(await bench.word((word) => word.user.caret)).toMatchObject({ paragraph: 1, offset: 23 });
    await type(bench, 'CO2 is gone ');
    await untilMarkup(bench, 'Old teh text.', 'We and they wait until CO<sub>2</sub> is gone [end]');
    expect(await bench.axe()).toEqual([]);
  });

  test('gives way to Ctrl+Z, and offers an exception that then holds', async () => {
    const bench = await openTyping(['See']);
    await type(bench, ' teh ');
    await untilMarkup(bench, 'See the ');
    await bench.page.keyboard.press('Control+z');
    await button(bench, 'Undone: teh → the').waitFor();
    await button(bench, 'Never correct “teh”').click();
    await bench.pane.getByText('“teh” will never be corrected.').waitFor();
    await type(bench, 'or teh adn ');
    await untilMarkup(bench, 'See teh or teh and ');
  });

  test('lists recent corrections, each with undo and never, by keyboard too', async () => {
    const bench = await openTyping(['See']);
    await type(bench, ' teh H2O in tbl. one xyzt. two ');
    await untilMarkup(bench, 'See the H<sub>2</sub>O in tbl. one xyzt. Two ');
    await button(bench, 'Undo: H2O → H₂O').press('Enter');
    await untilMarkup(bench, 'See the H2O in tbl. one xyzt. Two ');
    await button(bench, 'Never: two → Two').press('Enter');
    await bench.pane.getByText('The word after “xyzt.” will get no capital.').waitFor();
    await type(bench, 'xyzt. three adn ');
    await untilMarkup(bench, 'See the H2O in tbl. one xyzt. two xyzt. three and ');
    expect(await bench.axe()).toEqual([]);
  });

  test('starts by itself next time, on any tab, and stops when switched off', async () => {
    const bench = await openTyping(['See']);
    await bench.reloadPane();
    const before = await bench.word((word) => word.syncCount);
    await eventually(() => bench.word((word, count) => word.syncCount > count + 1, before), true);
    await type(bench, ' teh ');
    await untilMarkup(bench, 'See the ');
    expect(await bench.pane.getByRole('tab', { selected: true }).innerText()).toContain('Review');

    await untilReady(bench);
    await typingSwitch(bench).uncheck();
    await bench.document.focus();
    await bench.page.keyboard.type('teh ');
    await typingSwitch(bench).check();
    await untilReady(bench);
    await type(bench, 'adn ');
    await untilMarkup(bench, 'See the teh and ');
  });

  test('fetches nothing for typing while it is off', async () => {
    const bench = await openWorkbench({ docx: buildDocx(['']) });
    await bench.pane.getByRole('tabpanel').waitFor();
    expect(bench.requests.filter((url) => /typing|typist|\/data\//.test(url))).toEqual([]);
  });

  test('a rule fires on the next word, is counted, can be changed, and stops once removed', async () => {
    const bench = await openTyping(['See']);
    const { pane } = bench;
    const add = async (trigger: string, replacement: string) => {
      await pane.getByRole('textbox', { name: 'Replace', exact: true }).fill(trigger);
      await pane.getByRole('textbox', { name: 'With', exact: true }).fill(replacement);
      await button(bench, 'Add rule').click();
    };
    await type(bench, ' sh ');
    await button(bench, 'Add a rule').click();
    await add('sh', 'shorthand');
    await button(bench, 'My entries (1)').click();
    await type(bench, 'Sh ');
    await untilMarkup(bench, 'See sh Shorthand ');
    await add('sh', 'shear');
    await pane.getByText(/in place of your earlier rule/).waitFor();
    await type(bench, 'sh ');
    await untilMarkup(bench, 'See sh Shorthand shear ');
    expect(await bench.axe()).toEqual([]);

    await button(bench, 'Remove: sh').click();
    await button(bench, 'My entries (0)').waitFor();
    await type(bench, 'sh adn ');
    await untilMarkup(bench, 'See sh Shorthand shear sh and ');
  });

  test('switches and exception lists act at once', async () => {
    const bench = await openTyping(['See']);
    const { pane } = bench;
    await button(bench, 'What to correct').click();
    await pane.getByLabel('Names of days').uncheck();
    await button(bench, 'Exceptions').click();
    await pane.getByRole('textbox', { name: 'No capital after' }).fill('approx');
    await button(bench, 'Remove approx.').click();
    await pane.getByRole('combobox', { name: 'List' }).selectOption('Initial capitals');
    await pane.getByRole('textbox', { name: 'Initial capitals' }).fill('THis');
    await bench.page.keyboard.press('Enter');
    await type(bench, ' monday THis THat approx. ten ');
    await untilMarkup(bench, 'See monday THis That approx. Ten ');
    expect(await bench.axe()).toEqual([]);
  });

  test('offers spellings for the last unknown word, one click from applied', async () => {
    const bench = await openTyping(['We wore the']);
    await button(bench, 'What to correct').click();
    await bench.pane.getByLabel('Suggest spellings for unknown words').check();
    await type(bench, ' haedphoens with NaCl all day ');
    await button(bench, 'headphones').waitFor();
    expect(await bench.paragraphs()).toEqual(['We wore the haedphoens with NaCl all day ']);
    expect(await bench.axe()).toEqual([]);
    await button(bench, 'headphones').click();
    await untilMarkup(bench, 'We wore the headphones with NaCl all day ');
    await button(bench, 'Undo: haedphoens → headphones').click();
    await untilMarkup(bench, 'We wore the haedphoens with NaCl all day ');
  });

  test('speaks Chinese', async () => {
    const bench = await openTyping(['水'], { language: 'zh-CN', theme: 'dark' });
    await type(bench, ' H2O ');
    await button(bench, '撤消：H2O → H₂O').click();
    await button(bench, '从不更正“H2O”').waitFor();
    expect(await bench.paragraphs()).toEqual(['水 H2O ']);
    expect(await bench.axe()).toEqual([]);
  });
});
