import { existsSync } from 'node:fs';
import path from 'node:path';
import { version } from '../../package.json';
import { BUILT_SITE, generatedFiles } from '../../src/site/site-files';
import { describeInBrowser, openWorkbench } from './harness';
import { button, openTab, shown } from './pane-steps';
import { openTyping, type, untilMarkup, untilReady } from './typing-steps';

describeInBrowser('help', () => {
  test('gives the version, and links only to files that a packaged site has', async () => {
    const bench = await openWorkbench();
    await openTab(bench, 'Settings');
    await shown(bench, `Emend ${version}`);
    const links = await bench.pane.getByRole('region', { name: 'Help' }).getByRole('link').all();
    const addresses = await Promise.all(links.map((link) => link.evaluate(({ href }: HTMLAnchorElement) => href)));
    const files = addresses.map((address) => address.split('/pane/')[1]);
    expect(files).toEqual(expect.arrayContaining(['support.html', 'privacy.html', 'data/typos.LICENSE.txt']));
    const generated = generatedFiles({ url: 'https://localhost/' });
    expect(files.filter((file) => !generated.has(file) && !existsSync(path.join(BUILT_SITE, file)))).toEqual([]);
  });

  test('"Check this Word" leaves a document with text alone', async () => {
    const bench = await openWorkbench({ language: 'zh-CN' });
    const before = await bench.markup();
    await openTab(bench, '设置');
    await button(bench, '检查此 Word').click();
    await button(bench, '开始检查').click();
    await shown(bench, '此文档不是空白文档');
    expect(await bench.markup()).toEqual(before);
    expect(await bench.axe()).toEqual([]);
  });

  test('"Check this Word" asks first, guides the steps with live typing paused, reports and cleans up', async () => {
    const bench = await openTyping([''], { quirks: { caretKeepsOffset: true } });
    const doStep = async (instruction: RegExp, keys: string) => {
      await shown(bench, instruction);
      await bench.placeCaret(0);
      await bench.page.keyboard.type(keys, { delay: 30 });
      await button(bench, 'Done').click();
    };
    await openTab(bench, 'Settings');
    await button(bench, 'Check this Word').press('Enter');
    await shown(bench, 'Use a new, empty document.');
    expect(await bench.word(({ traffic }) => traffic.some(({ edits }) => edits > 0))).toBe(false);
    await bench.page.keyboard.press('Tab');
    await bench.page.keyboard.press('Enter');

    await shown(bench, /one two three/);
    expect(await bench.axe()).toEqual([]);
    await button(bench, 'Skip').click();
    await doStep(/end of H₂/, 'O');
    await doStep(/“teh”/, 'teh  ');
    await button(bench, 'Skip the rest').click();
    await shown(bench, 'the document is empty again');

    const report = await bench.pane.getByRole('textbox', { name: 'emend-word-check.txt' }).inputValue();
    for (const line of [`Emend ${version}`, 'keeps its place: no', 'is lowered too: yes', 'corrected: no']) {
      expect(report).toContain(line);
    }
    expect(report.match(/skipped/g)).toHaveLength(4);
    expect(await bench.markup()).toEqual(['']);
    expect(await bench.axe()).toEqual([]);

    await untilReady(bench);
    await type(bench, 'teh ');
    await untilMarkup(bench, 'The ');
  });
});
