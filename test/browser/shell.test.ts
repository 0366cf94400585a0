import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Linter } from 'eslint';
import { messages as historyMessages } from '../../src/taskpane/history/messages';
import { messages as reviewMessages } from '../../src/taskpane/review/messages';
import { messages as settingsMessages } from '../../src/taskpane/settings/messages';
import { messages as shellMessages } from '../../src/taskpane/shell/messages';
import { messages as uiMessages } from '../../src/taskpane/ui/messages';
import { describeInBrowser, openWorkbench, type WorkbenchWindow } from './harness';
import { button, checkbox, idle, openTab, press, scan, shown } from './pane-steps';

const ROOT = path.join(__dirname, '../..');
const OFFICE_JS = 'https://appsforoffice.microsoft.com/lib/1/hosted/';

/** Opens the built page by itself under a sub-path, with the CDN's files answered from node_modules. */
async function openAlone({ script = '', hasOfficeJs = true }) {
  const bench = await openWorkbench();
  const page = await bench.page.context().newPage();
  const base = new URL('/deep/sub-path/', bench.page.url()).href;
  const serve = (prefix: string, folder: string) =>
    page.route(`${prefix}**`, (route) =>
      route.fulfill({ path: path.join(ROOT, folder, route.request().url().slice(prefix.length)) }),
    );
  await serve(base, 'dist/site');
  if (hasOfficeJs) await serve(OFFICE_JS, 'node_modules/@microsoft/office-js/dist');
  // Left to itself, office.js tries to open a telemetry frame, which the policy refuses.
  bench.expectErrors(/ERR_FAILED|Framing 'https:\/\/telemetry/);
  await page.addInitScript(script);
  await page.goto(`${base}taskpane.html`);
  return page.getByRole('main').filter({ visible: true }).innerText();
}

/** What sticks out at the side of the pane. */
function overflowing({ pane }: WorkbenchWindow) {
  return pane.evaluate(() =>
    [...document.querySelectorAll('html, [role=tablist], [role=tabpanel], [role=tree], [role=status]')]
      .filter((element) => element.scrollWidth > element.clientWidth + 1)
      .map((element) => element.getAttribute('role')),
  );
}

test('the browser check is ES5', () => {
  const source = readFileSync(path.join(ROOT, 'dist/site/browser-check.js'), 'utf8');
  const languageOptions = { ecmaVersion: 5, sourceType: 'script' } as const;
  expect(
    new Linter()
      .verify(source, { languageOptions, linterOptions: { noInlineConfig: true } })
      .filter(({ fatal }) => fatal),
  ).toEqual([]);
});

describeInBrowser('the pane’s shell', () => {
  test.each([
    ['en', 'light', 'rgb(255, 255, 255)'],
    ['zh', 'dark', 'rgb(41, 41, 41)'],
    ['en', 'highContrast', 'rgb(0, 0, 0)'],
  ] as const)('every view fits 320 px and passes axe in %s and %s', async (language, theme, background) => {
    const bench = await openWorkbench({ language: language === 'zh' ? 'zh-CN' : 'en-US', theme });
    const [review, shell] = [reviewMessages[language], shellMessages[language]];
    const check = async () => expect([...(await bench.axe()), ...(await overflowing(bench))]).toEqual([]);

    await checkbox(bench, review.spelling).check();
    const provider = bench.pane.locator('#root > *');
    expect(await provider.evaluate((element) => getComputedStyle(element).backgroundColor)).toBe(background);
    await check();
    await scan(bench, review.scan);
    await press(bench, 'ArrowRight');
    await button(bench, review.more).click();
    await check();
    await press(bench, 'Escape');
    await button(bench, review.acceptAll).click();
    await button(bench, shell.dismiss).waitFor();
    await idle(bench);
    await check();
    await button(bench, uiMessages[language].back).click();
    await bench.pane.getByRole('listitem').getByRole('button').first().click();
    await button(bench, historyMessages[language].undoAll).waitFor();
    await check();
    await openTab(bench, shell.tabs.settings);
    await button(bench, settingsMessages[language].backUp).click();
    await button(bench, uiMessages[language].copy).waitFor();
    await check();
  });

  test('requests nothing but its own files and office.js, and opens with one bundle', async () => {
    const bench = await openWorkbench();
    await button(bench, 'Fix now').waitFor();
    const firstLoad = bench.requests.flatMap((url) => url.split('/pane/')[1]?.replace(/\.\w{8}\.js$/, '.js') ?? []);
    expect(firstLoad.sort()).toEqual(['browser-check.js', 'scripts/taskpane.js', 'taskpane.html']);
    await button(bench, 'Fix now').click();
    await shown(bench, /^Made \d+ changes/);
    for (const tab of await bench.pane.getByRole('tab').all()) {
      await tab.click();
      await bench.pane.locator(`[aria-labelledby=${await tab.getAttribute('id')}]:visible`).waitFor();
    }
    const { origin } = new URL(bench.page.url());
    expect(bench.requests.filter((url) => !url.startsWith(`${origin}/`))).toEqual([]);
  });

  test('its content security policy stops inline script, and allows no eval', async () => {
    const bench = await openWorkbench();
    bench.expectErrors(/Content Security Policy/);
    const hasRun = await bench.pane.evaluate(() => {
      document.head.append(Object.assign(document.createElement('script'), { text: 'window.hasRun = true' }));
      return 'hasRun' in window;
    });
    expect(hasRun).toBe(false);
    const policy = await bench.pane.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
    expect(policy).toMatch(/^default-src 'none';/);
    expect(policy).not.toContain('unsafe-eval');
  });

  test('says what is wrong outside Word, without office.js, and in an old webview', async () => {
    expect(await openAlone({})).toContain('Open Emend from Word');
    expect(await openAlone({ hasOfficeJs: false })).toContain('office.js did not load');
    expect(await openAlone({ script: 'delete Object.hasOwn' })).toContain('emend fix report.docx');
  });
});
