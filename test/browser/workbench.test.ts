import { readFileSync } from 'node:fs';
import { COMMAND_BUTTONS } from '../../src/site/ribbon';
import { buildDocx, paragraphXml, runsXml, StandIn } from '../host';
import { closeWindows, describeInBrowser, openWorkbench } from './harness';

const DOCX_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

describeInBrowser('the workbench', () => {
  test('opens with the sample report, says that it is not Word, and asks only its own server', async () => {
    const bench = await openWorkbench();
    expect(await bench.page.getByRole('banner').innerText()).toContain('This is not Word.');
    const shown = await bench.document.innerText();
    for (const text of ['design flow', '24,500 m3/d', 'Turbidity', 'Five-day test', 'are invented']) {
      expect(shown).toContain(text);
    }
    expect(await bench.pane.evaluate(() => innerWidth)).toBe(320);
    expect(await bench.axe(bench.page.mainFrame())).toEqual([]);
    expect(bench.blockedRequests).toEqual([]);
    expect(bench.requests.flatMap((url) => url.split('/office-js/')[1] ?? [])).toEqual([
      'office.js',
      'word-win32-16.01.js',
      'en-us/office_strings.js',
    ]);
  });

  test('takes typing, caret keys, an input method and Ctrl+Z', async () => {
    const bench = await openWorkbench({ docx: buildDocx(['a<b>😀b</b>c']) });
    const { keyboard } = bench.page;
    const press = async (...keys: string[]) => {
      for (const key of keys) await keyboard.press(key);
    };
    await bench.document.getByText('c').click();
    await press('End', 'ArrowLeft', 'ArrowLeft', '1', 'Enter', '2', 'End', 'Backspace');
    expect(await bench.markup()).toEqual(['a<b>😀1</b>', '<b>2b</b>']);

    await press('Shift+ArrowLeft', 'Shift+ArrowLeft', '3');
    const session = await bench.page.context().newCDPSession(bench.page);
    await session.send('Input.imeSetComposition', { text: 'shui', selectionStart: 4, selectionEnd: 4 });
    await session.send('Input.insertText', { text: '水' });
    expect(await bench.paragraphs()).toEqual(['a😀1', '3水']);
    expect(await bench.document.locator('p').allTextContents()).toEqual(['a😀1', '3水']);

    await press('Control+z', 'Control+z', 'Control+z', 'Control+z');
    expect(await bench.markup()).toEqual(['a<b>😀b</b>c']);
    await press('Control+y', 'x');
    expect(await bench.document.locator('p').allTextContents()).toEqual(['a😀1', '2xbc']);
  });

  test("shows the add-in's edits, revisions and selection, and leaves the focus in the pane", async () => {
    const bench = await openWorkbench({ docx: buildDocx(['H2O <script> teh']) });
    await bench.pane.getByRole('tab').first().focus();
    await bench.pane.evaluate(() =>
      Word.run(async (context) => {
        const find = (text: string) => context.document.body.search(text).getFirst();
        find('2').font.subscript = true;
        context.document.changeTrackingMode = 'TrackAll';
        find('teh').insertText('the', 'Replace').select();
        await context.sync();
      }),
    );
    const textOf = (selector: string) => bench.document.locator(selector).innerText();
    expect([await textOf('sub'), await textOf('.deleted'), await textOf('.inserted')]).toEqual(['2', 'teh', 'the']);
    expect(await textOf('p')).toContain('<script>');
    const shown = await bench.page.evaluate(() => [
      [...CSS.highlights.get('selection')!].join(),
      document.activeElement!.id,
    ]);
    expect(shown).toEqual(['the', 'pane']);
  });

  test("has the manifest's ribbon buttons and shortcuts", async () => {
    const bench = await openWorkbench({ docx: buildDocx(['']) });
    await bench.pane.evaluate(() => {
      Office.actions.associate('fixSelection', (event) =>
        Word.run(async (context) => {
          context.document.body.insertText('ran ', 'End');
          await context.sync();
          event.completed();
        }),
      );
    });
    await bench.placeCaret(0);
    await bench.page.getByRole('button', { name: 'Fix selection' }).click();
    await bench.page.keyboard.press(COMMAND_BUTTONS.find(({ id }) => id === 'fixSelection')!.shortcut!);
    await bench.document.getByText('ran ran').waitFor();
    expect(await bench.paragraphs()).toEqual(['ran ran ']);
  });

  test('opens a file and saves it, and keeps it when another cannot be opened', async () => {
    const bench = await openWorkbench();
    const { page } = bench;
    const choose = (name: string, bytes: Uint8Array) =>
      page.locator('#file').setInputFiles({ name, mimeType: DOCX_TYPE, buffer: Buffer.from(bytes) });
    const locked = `<w:sdt><w:sdtPr><w:lock w:val="contentLocked"/></w:sdtPr><w:sdtContent>${runsXml('fixed')}</w:sdtContent></w:sdt>`;
    await choose('mine.docx', buildDocx({ body: `${paragraphXml('Mine')}<w:p>${locked}</w:p>` }));
    await page.getByText('mine.docx').waitFor();
    await bench.placeCaret(0);
    await page.keyboard.type('!');
    await bench.placeCaret(1, 2);
    await page.keyboard.type('?');
    await page.getByText('The content is locked.').waitFor();
    await choose('notes.docx', Buffer.from('plain text'));
    await page.getByText('notes.docx could not be opened').waitFor();

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Save' }).click(),
    ]);
    expect(download.suggestedFilename()).toBe('mine.docx');
    expect(new StandIn(readFileSync(await download.path())).paragraphs()).toEqual(['Mine!', 'fixed']);
  });

  test('tells the pane the profile, language and theme, and keeps the document when they change', async () => {
    const bench = await openWorkbench({
      docx: buildDocx(['']),
      profile: 'wordApi13',
      language: 'zh-CN',
      theme: 'dark',
    });
    const seen = () =>
      bench.pane.evaluate(() => {
        const { requirements, displayLanguage, officeTheme } = Office.context;
        return [requirements.isSetSupported('WordApi', '1.6'), displayLanguage, officeTheme.bodyBackgroundColor];
      });
    expect(await seen()).toEqual([false, 'zh-CN', '#262626']);
    await bench.word((word) => word.user.paste('kept'));
    for (const [label, value] of [
      ['Version of Word', 'microsoft365'],
      ['Office language', 'en-US'],
      ['Office theme', 'light'],
    ]) {
      await Promise.all([
        bench.page.waitForEvent('framenavigated', (frame) => frame === bench.pane),
        bench.page.getByLabel(label).selectOption(value),
      ]);
      await bench.waitForPane();
    }
    expect(await seen()).toEqual([true, 'en-US', '#ffffff']);
    expect(await bench.paragraphs()).toEqual(['kept']);
  });

  test("keeps settings with their document, and shares the browser's storage between windows", async () => {
    const first = await openWorkbench({ docx: buildDocx(['one']) });
    await first.pane.evaluate(() => {
      localStorage.setItem('probe', 'shared');
      Office.context.document.settings.set('probe', 'mine');
      return new Promise((resolve) => Office.context.document.settings.saveAsync(() => resolve(true)));
    });
    const read = () => [localStorage.getItem('probe'), Office.context.document.settings.get('probe')];
    await first.reloadPane();
    expect(await first.pane.evaluate(read)).toEqual(['shared', 'mine']);
    const second = await first.openSecondWindow({ docx: await first.save() });
    expect(await second.pane.evaluate(read)).toEqual(['shared', 'mine']);

    await Promise.all([
      second.page.waitForEvent('framenavigated'),
      second.page.getByRole('button', { name: 'Blank' }).click(),
    ]);
    await second.waitForPane();
    expect(await second.pane.evaluate(read)).toEqual(['shared', null]);
  });

  test('has a harness that blocks other servers, finds faults with axe, and fails on console errors', async () => {
    const [bench, other] = [await openWorkbench(), await openWorkbench()];
    const elsewhere = new URL('workbench.css', other.page.url()).href;
    await bench.page.evaluate((url) => fetch(url, { mode: 'no-cors' }).catch(() => undefined), elsewhere);
    expect(bench.blockedRequests).toEqual([elsewhere]);
    await bench.pane.evaluate(() => {
      document.body.append(document.createElement('button'));
      console.error('Something broke');
    });
    expect((await bench.axe()).join()).toContain('button-name');
    await expect(closeWindows()).rejects.toThrow('Something broke');
  });
});
