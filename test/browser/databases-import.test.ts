import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expectSoon, openDatabases } from './databases-tab';
import { describeInBrowser, openWorkbench } from './harness';

const choose = (ui, name, content) =>
  ui.pane
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

describeInBrowser('importing and exporting in the pane', () => {
  test('a pasted list is previewed with what is left out, and acts on documents when told to', async () => {
    const ui = await openDatabases(['btw']);
    await ui.button('Import').click();
    await ui.box('Paste a list or a database').fill('{"a": }');
    await ui.sees('Syntax error at line 1, column 7');
    await ui.box('Paste a list or a database').fill('btw=by the way\n<script>broken');
    await ui.sees('Line 2: There is no "="');
    await ui.sees('<script>broken');
    expect(await ui.select('Acts').inputValue()).toBe('typing');
    expect(await ui.bench.axe()).toEqual([]);
    await ui.select('Acts').selectOption('both');
    await ui.button('Import 1 rule').click();
    await ui.expectFixed(['by the way']);
  });

  test('a typing list shows when it acts, however much is left out, and offers to turn typing on', async () => {
    const ui = await openDatabases();
    await ui.button('Import').click();
    await choose(ui, 'mine.ahk', ':?:ign::ing\n:*:recie::recei\n' + '::qa::one\n'.repeat(9));
    await ui.sees('8 entries left out');
    expect(await ui.rows.allInnerTexts()).toEqual(
      ['…ign →', 'recie… →', 'qa →'].map((text) => expect.stringContaining(text)),
    );
    expect((await ui.select('Acts').boundingBox()).y).toBeLessThan((await ui.rows.first().boundingBox()).y);
    await ui.button('Import 3 rules').click();
    await ui.sees('Imported 3 rules.');
    await ui.button('Turn it on').click();
    await ui.tab('Typing').click();
    await ui.sees(/^Ready/);
    expect(await ui.button('Dismiss').count()).toBe(0);
  });

  test('a guessed encoding is named and can be changed, and more rules join a database with undo', async () => {
    const ui = await openDatabases();
    await ui.importText('a=1', 'Mine');
    await ui.command('Mine', 'Import more rules');
    await choose(ui, 'more.txt', Buffer.from('a=1\nda=\xe4\xe0!', 'latin1'));
    await ui.sees('The file does not say its encoding');
    await ui.select('Encoding').selectOption('windows-1251');
    await ui.sees('да!');
    await ui.button('Import 2 rules').click();
    await ui.sees('Added 1 rule to “Mine”. It had the other 1 already.');
    await expectSoon(() => ui.rows.count(), 2);
    await ui.button('Undo').click();
    await expectSoon(() => ui.rows.count(), 1);
  });

  test('a dropped LibreOffice file brings its exceptions to the typing lists', async () => {
    const ui = await openDatabases();
    const list = (attributes) => strToU8(`<block-list><block ${attributes}/></block-list>`);
    const bytes = zipSync({
      'DocumentList.xml': list('abbreviated-name="qa" name="one"'),
      'SentenceExceptList.xml': list('abbreviated-name="qzx."'),
    });
    const dataTransfer = await ui.pane.evaluateHandle(
      (content) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(content)], 'acor_en.dat'));
        return transfer;
      },
      [...bytes],
    );
    await ui.button('Import').dispatchEvent('drop', { dataTransfer });
    expect(await ui.checkbox('Add its 1 exception to automatic capitals').isChecked()).toBe(true);
    await ui.button('Import 1 rule').click();
    await ui.sees('Imported 1 rule');
    await ui.tab('Settings').click();
    await ui.pane.getByRole('button', { name: /^Back up/ }).click();
    await expectSoon(
      async () => (await ui.pane.getByRole('textbox', { name: /\.json$/ }).inputValue()).includes('qzx.'),
      true,
    );
  });

  test('an export can be copied or downloaded, and says what its format cannot hold', async () => {
    const ui = await openDatabases();
    const rules = [
      { s1: 'sum', s1Opt: { matchWholeWord: true }, to: '=A1', carryCase: true, only: 'typing' },
      { s1: 'x', s1Opt: {}, to: '$bold' },
    ];
    await ui.importText(JSON.stringify(rules), 'Mine');
    await ui.command('Mine', 'Export');
    expect(JSON.parse(await ui.box('Mine.json').inputValue()).userProvided).toEqual(rules);
    await ui.select('Format').selectOption('csv');
    await ui.sees('Rule 2: This format holds only plain replacements');
    expect(await ui.bench.axe()).toEqual([]);
    const [download] = await Promise.all([ui.page.waitForEvent('download'), ui.button('Download').click()]);
    expect(readFileSync(await download.path(), 'utf8')).toBe("Replace,With\r\nsum,'=A1\r\n");
  });

  test('of 13,000 entries only a screenful is drawn, and any one can be found and edited', async () => {
    const ui = await openDatabases();
    await ui.button('Import').click();
    await choose(ui, 'big.txt', Array.from({ length: 13_000 }, (_, index) => `q${index}=entry ${index}`).join('\n'));
    await ui.button('Import 13,000 rules').click();
    await ui.sees('Imported 13,000 rules');
    expect(await ui.rows.count()).toBeLessThan(50);
    await ui.search('q12999');
    await ui.sees('1 of 13,000 rules');
    await ui.rows.click();
    await ui.box('With').fill('the last');
    await ui.button('Save').click();
    await ui.search('');
    await ui.sees('entry 0');
    await ui.pane.getByRole('tree').press('End');
    await ui.sees('the last');
  });

  test('reports are in Chinese where Office is', async () => {
    const bench = await openWorkbench({ language: 'zh-CN', theme: 'dark' });
    await bench.pane.getByRole('tab', { name: '规则库' }).click();
    await bench.pane.getByRole('button', { name: '导入', exact: true }).click();
    await bench.pane.getByRole('textbox').fill('zw=中文\nk=');
    await bench.pane.getByText('第 2 行：替换文本为空。').waitFor();
    expect(await bench.axe()).toEqual([]);
  });
});
