import { toHtml } from '../../src/core';
import { DocxHost } from '../../src/hosts/docx';
import { buildDocx } from '../host';
import { partOf } from '../support/build-docx';
import { describeInBrowser, openWorkbench } from './harness';
import { button, checkbox, idle, openTab, press, restoreRecords, scan, shown } from './pane-steps';

const open = (...paragraphs: string[]) => openWorkbench({ docx: buildDocx(paragraphs) });

describeInBrowser('correcting a document in the pane', () => {
  test.each(['microsoft365', 'wordApi13'] as const)('Fix now changes the saved file on %s', async (profile) => {
    const bench = await openWorkbench({ docx: buildDocx(['cod H2O m3/d PO43- dn300 5KW CODMn']), profile });
    await button(bench, 'Fix now').waitFor();
    expect(await checkbox(bench, 'Write as tracked changes').count()).toBe(profile === 'microsoft365' ? 1 : 0);
    await button(bench, 'Fix now').click();
    await shown(bench, 'Made 7 changes.');
    expect((await DocxHost.open(await bench.save()).read()).map(toHtml)).toEqual([
      'COD H<sub>2</sub>O m<sup>3</sup>/d PO<sub>4</sub><sup>3-</sup> DN300 5kW COD<sub>Mn</sub>',
    ]);
  });

  test('a scan groups the findings, shows one in Word, and applies what is ticked', async () => {
    const bench = await open('Pure H2O and more H2O.', 'We recieve it.');
    await scan(bench);
    const rows = bench.pane.getByRole('treeitem');
    expect(await rows.nth(1).innerText()).toMatch(/H2O → H2O\s+2 times/);
    expect(await rows.nth(1).locator('sub').first().innerText()).toBe('2');
    await rows.nth(2).getByText('receive', { exact: true }).click();
    await bench.page.waitForFunction(() => window.workbench!.word.user.selectedText === 'recieve');

    await rows.nth(2).locator('[data-control=tick]').click();
    await button(bench, 'Apply 2').click();
    await shown(bench, /^1 finding$/);
    expect(await bench.markup()).toEqual(['Pure H<sub>2</sub>O and more H<sub>2</sub>O.', 'We recieve it.']);
    expect(await rows.nth(1).getAttribute('aria-checked')).toBe('false');
  });

  test('a review can be done with the keyboard alone', async () => {
    const bench = await open('H2O one, H2O two, H2O three.', 'We recieve teh H2SO4.');
    await button(bench, 'Scan').press('Enter');
    await bench.pane.locator('[role=tree]:focus').waitFor();
    await idle(bench);
    await shown(bench, 'Space ticks');
    // Open the group, skip its first finding, untick the second, and accept the third.
    await press(bench, 'ArrowRight', 'ArrowRight', 's', ' ', 'ArrowDown', 'a');
    await shown(bench, /^4 findings$/);
    await idle(bench);
    expect((await bench.markup())[0]).toBe('H2O one, H2O two, H<sub>2</sub>O three.');

    await press(bench, 'End', 'Tab', 'Tab', 'Tab', 'Enter');
    await bench.pane.locator('[role=menuitem]:focus', { hasText: 'Ignore in this document' }).waitFor();
    await press(bench, 'Enter');
    await shown(bench, '“H2SO4” is ignored in this document.');
    await bench.pane.locator('[role=tree]:focus').waitFor();
    await press(bench, 'Shift+Tab', 'Enter');
    await shown(bench, 'Made 2 changes.');
    expect(await bench.markup()).toEqual(['H2O one, H2O two, H<sub>2</sub>O three.', 'We receive the H2SO4.']);
  });

  test('one change and then the whole run are undone after a reload and an edit', async () => {
    const bench = await open('Pure H2O is wet.', 'We recieve teh samples.');
    await button(bench, 'Fix now').click();
    await shown(bench, 'Made 3 changes.');
    await bench.word((word) => word.coauthor.insert(0, 0, 'A heading\n'));
    await bench.reloadPane();
    await button(bench, '3 changes').click();
    await bench.pane.getByRole('treeitem').nth(1).getByRole('button', { name: 'Undo' }).click();
    await shown(bench, 'Undid 1 change.');
    expect(await bench.markup()).toEqual(['A heading', 'Pure H<sub>2</sub>O is wet.', 'We recieve the samples.']);
    await button(bench, 'Undo all').click();
    await shown(bench, 'Undid 2 changes.');
    expect(await bench.markup()).toEqual(['A heading', 'Pure H2O is wet.', 'We recieve teh samples.']);
  });

  test('what was written before the pane closed can be undone', async () => {
    const original = Array.from({ length: 150 }, (_, index) => `We recieve H2O in tank ${index}.`);
    const bench = await open(...original);
    await scan(bench);
    // Word stalls once it has written the first batch, which is the document's end.
    await bench.word((word) => {
      word.beforeBatch = async () => {
        if (!word.paragraphs().at(-1)!.includes('receive')) return;
        word.beforeBatch = undefined;
        await new Promise((resume) => Object.assign(window, { resume }));
      };
    });
    await button(bench, 'Apply 300').click();
    await bench.page.waitForFunction(() => 'resume' in window);
    await bench.reloadPane();
    await bench.page.evaluate('window.resume()');
    await shown(bench, 'Interrupted');
    await button(bench, /^Undo 300 changes/).click();
    await shown(bench, /^Undid 100 changes\.$/);
    expect(await bench.markup()).toEqual(original);
  });

  test('changes can be highlighted and cleared, or tracked', async () => {
    const bench = await open('<mark>Mine</mark>: H2O', 'We recieve it.');
    await checkbox(bench, 'Typos').uncheck();
    await checkbox(bench, 'Highlight what changed').check();
    await button(bench, 'Fix now').click();
    await shown(bench, 'Made 1 change.');
    expect((await bench.markup())[0].match(/<mark>/g)).toHaveLength(2);
    await button(bench, 'Clear highlights').click();
    await shown(bench, 'Cleared the highlight of 1 change.');
    expect((await bench.markup())[0]).toBe('<mark>Mine</mark>: H<sub>2</sub>O');

    await checkbox(bench, 'Typos').check();
    await checkbox(bench, 'Write as tracked changes').check();
    await button(bench, 'Fix now').click();
    await shown(bench, 'Made 1 change.');
    expect(partOf(await bench.save())).toContain('<w:ins ');
  });

  test('the selection is fixed, or formatted as a formula', async () => {
    const bench = await open('Vitamin B2', 'H2O', 'H2O');
    await bench.word((word) => word.user.select({ paragraph: 0, offset: 8 }, { paragraph: 0, offset: 10 }));
    await button(bench, 'Format selection as formula').click();
    await shown(bench, 'Made 1 change.');
    await button(bench, 'Dismiss').click();
    await bench.word((word) => word.user.select({ paragraph: 2, offset: 0 }, { paragraph: 2, offset: 3 }));
    await bench.pane.getByRole('radio', { name: 'Selection' }).check();
    await button(bench, 'Fix now').click();
    await shown(bench, 'Made 1 change.');
    expect(await bench.markup()).toEqual(['Vitamin B<sub>2</sub>', 'H2O', 'H<sub>2</sub>O']);
  });

  test('a house-style rule can be made certain', async () => {
    const bench = await open('Add 5 ml of it.');
    await openTab(bench, 'Settings');
    await bench.pane.getByRole('combobox', { name: /→.*mL/ }).selectOption('Certain');
    await openTab(bench, 'Review');
    await button(bench, 'Fix now').click();
    await shown(bench, 'Made 1 change.');
    expect(await bench.paragraphs()).toEqual(['Add 5 mL of it.']);
  });

  test('a failure half-way says what was made and what was not, and the rest can be applied', async () => {
    const bench = await open('H2O one', 'H2O two', 'H2O three');
    await scan(bench);
    await bench.word((word) => word.failAt({ edit: 1 }));
    await button(bench, 'Apply 3').click();
    await shown(bench, 'Made 1 change. 2 changes were not made. Word stopped with an error');
    await bench.pane.getByText('Details').click();
    await shown(bench, 'H2O → H₂O: stopped by the error (2 times)');
    await button(bench, 'Apply 2').click();
    await shown(bench, 'Made 2 changes.');
    expect((await bench.markup()).join()).not.toContain('H2O');
  });

  test('a scan shows its progress, and can be cancelled', async () => {
    const bench = await open('H2O');
    await bench.word(
      (word) => void (word.beforeBatch = () => new Promise((resume) => Object.assign(window, { resume }))),
    );
    await button(bench, 'Scan').click();
    await bench.pane.getByRole('progressbar', { name: 'Reading the document…' }).waitFor();
    await button(bench, 'Cancel').click();
    await bench.word((word) => {
      word.beforeBatch = undefined;
      (window as unknown as { resume?(): void }).resume?.();
    });
    await idle(bench);
    expect(await bench.pane.getByRole('tree').count()).toBe(0);
    await scan(bench);
  });

  test('10,000 findings are drawn a screenful at a time', async () => {
    const bench = await open(...Array.from({ length: 200 }, () => 'pure H2O, '.repeat(50)));
    await scan(bench);
    await shown(bench, '10,000 findings');
    await press(bench, 'ArrowRight', 'End', ' ');
    await button(bench, 'Apply 9,999').waitFor();
    const last = bench.pane.locator('[aria-posinset="10000"]');
    await bench.pane.locator('[aria-posinset="9999"]').waitFor();
    expect(await last.getAttribute('aria-checked')).toBe('false');
    expect(await bench.pane.getByRole('treeitem').count()).toBeLessThan(60);
  });

  test('markup, __proto__ and control characters stay text', async () => {
    const bench = await open('a __proto__ b');
    const markup = '<script>document.title="x"</script><img src=x>';
    const rule = { id: '__proto__', s1: '__proto__', s1Opt: {}, to: '<script>]]>', note: `${markup}\u0007\u202E` };
    await restoreRecords(bench, { databases: [{ id: '__proto__', name: markup, rules: [rule] }] });
    await checkbox(bench, markup).waitFor();
    await scan(bench);
    await shown(bench, `${markup}␇\uFFFD`);
    expect(await bench.pane.locator('#root script, #root img').count()).toBe(0);
    await button(bench, 'Apply 1').click();
    await shown(bench, 'Made 1 change.');
    expect((await DocxHost.open(await bench.save()).read())[0].text).toBe('a <script>]]> b');
  });
});
