import type { Locator } from 'playwright-core';
import type { WorkbenchWindow } from './harness';

type Name = string | RegExp;

export function button({ pane }: WorkbenchWindow, name: Name): Locator {
  return pane.getByRole('button', { name, exact: true }).first();
}

export function checkbox({ pane }: WorkbenchWindow, name: Name): Locator {
  return pane.getByRole('checkbox', { name, exact: true });
}

export function openTab({ pane }: WorkbenchWindow, name: Name): Promise<void> {
  return pane.getByRole('tab', { name }).click();
}

/** Waits until the pane shows the text. */
export function shown({ pane }: WorkbenchWindow, text: Name): Promise<void> {
  return pane.getByText(text).filter({ visible: true }).first().waitFor();
}

/** Waits until no task is running. */
export function idle({ pane }: WorkbenchWindow): Promise<void> {
  return pane.getByRole('progressbar').waitFor({ state: 'detached' });
}

export async function scan(bench: WorkbenchWindow, name = 'Scan'): Promise<void> {
  await button(bench, name).click();
  await bench.pane.getByRole('tree').waitFor();
  await idle(bench);
}

export async function press({ page }: WorkbenchWindow, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

/** Reads the pane's IndexedDB as it is on disk. */
export function storedText({ pane }: WorkbenchWindow, key: string): Promise<string | undefined> {
  return pane.evaluate(
    (key) =>
      new Promise<string | undefined>((resolve) => {
        const opening = indexedDB.open('emend');
        opening.onsuccess = () => {
          const reading = opening.result.transaction('records').objectStore('records').get(key);
          reading.onsuccess = () => resolve(reading.result);
        };
      }),
    key,
  );
}

/** Waits until the stored record holds the text. */
export async function saved(bench: WorkbenchWindow, key: string, text: string): Promise<void> {
  for (let tries = 0; tries < 200; tries++) {
    if ((await storedText(bench, key))?.includes(text)) return;
    await bench.page.waitForTimeout(50);
  }
  throw new Error(`The record "${key}" never came to hold ${text}.`);
}

/** Restores records through Settings, and goes back to Review. */
export async function restoreRecords(bench: WorkbenchWindow, records: Record<string, unknown>): Promise<void> {
  const list = Object.entries(records).map(([key, data]) => ({ key, value: { version: 1, data } }));
  await openTab(bench, 'Settings');
  await button(bench, 'Restore').click();
  await bench.pane
    .getByLabel('Or paste a backup here')
    .fill(JSON.stringify({ format: 'emend-backup', version: 1, records: list }));
  await button(bench, 'Restore pasted text').click();
  await shown(bench, 'The backup is restored.');
  await button(bench, 'Dismiss').click();
  await openTab(bench, 'Review');
}
