import type { WorkbenchWindow } from './harness';
import * as steps from './pane-steps';

/** The steps that a user takes, in English. */
export function stepsIn(bench: WorkbenchWindow) {
  const { pane, page } = bench;
  const button = (name: string | RegExp) => steps.button(bench, name);
  const openTab = (name: string) => steps.openTab(bench, name);
  const see = (text: string | RegExp) => steps.shown(bench, text);

  /** With the keyboard, from the link on. */
  async function preview(url: string) {
    await openTab('Databases');
    await button('Subscribe by URL').press('Enter');
    await pane.getByLabel('Address of the list').and(pane.locator(':focus')).waitFor();
    await page.keyboard.insertText(url);
    await page.keyboard.press('Enter');
  }

  async function subscribe(url: string) {
    await preview(url);
    await button('Subscribe').click();
    await see(/^Subscribed to/);
  }

  async function command(database: string, name: string) {
    await button(`More for ${database}`).click();
    await pane.getByRole('menuitem', { name }).click();
  }

  async function importList(text: string) {
    await openTab('Databases');
    await button('Import').click();
    await pane.getByLabel('Paste a list or a database').fill(text);
    await button(/^Import \d+ rules?$/).click();
    await see(/^Imported/);
  }

  return { button, openTab, see, preview, subscribe, command, importList };
}
