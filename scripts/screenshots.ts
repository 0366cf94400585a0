// Takes the README's and the store's screenshots from the workbench: `npm run build && npx tsx scripts/screenshots.ts`.
import { join } from 'node:path';
import { closeBrowser, openWorkbench, type WorkbenchWindow } from '../test/browser/harness';
import { button, openTab, scan, shown } from '../test/browser/pane-steps';

const README_SIZE = { width: 1200, height: 760 };
const STORE_SIZE = { width: 1366, height: 768 };
const SETTLING_MS = 500;
const KEY_MS = 150;
const SENTENCE = ' teh new tank holds 850 m3 adn is dosed with Al2(SO4)3 untill spring. ';
const SHORTHAND = 'wwtp=wastewater treatment plant\nhrt=hydraulic retention time\nsrt=solids retention time';

async function capture({ page }: WorkbenchWindow, file: string, size = STORE_SIZE): Promise<void> {
  await page.setViewportSize(size);
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLING_MS);
  await page.screenshot({ path: join(__dirname, '..', file) });
}

async function main(): Promise<void> {
  const bench = await openWorkbench();
  await scan(bench);
  await capture(bench, 'docs/screenshot.png', README_SIZE);
  await capture(bench, 'assets/store/screenshot-1.png');

  await button(bench, /^Apply/).click();
  await shown(bench, /^Made/);
  await button(bench, 'Dismiss').click();
  await bench.placeCaret(2);
  await openTab(bench, 'Typing');
  await bench.pane.getByRole('switch').first().check();
  await shown(bench, /^Ready/);
  await bench.document.focus();
  await bench.page.keyboard.type(SENTENCE, { delay: KEY_MS });
  await shown(bench, 'untill');
  await capture(bench, 'assets/store/screenshot-2.png');

  await openTab(bench, 'Databases');
  await button(bench, 'Import').click();
  await bench.pane.getByLabel('Paste a list or a database').fill(SHORTHAND);
  await bench.pane.getByLabel('Name', { exact: true }).fill('Plant shorthand');
  await button(bench, /^Import \d/).click();
  await button(bench, 'Dismiss').click();
  await button(bench, 'Back').click();
  await capture(bench, 'assets/store/screenshot-3.png');
}

void main().finally(closeBrowser);
