import { readFileSync } from 'node:fs';
import { describeInBrowser, openWorkbench, type WorkbenchWindow } from './harness';
import { button, checkbox, openTab, saved, shown, storedText } from './pane-steps';

async function neverCorrect(bench: WorkbenchWindow, word: string) {
  const box = bench.pane.getByRole('textbox', { name: 'Never correct' });
  await box.fill(word);
  await box.press('Enter');
}

const listed = (bench: WorkbenchWindow, word: string) => button(bench, `Remove ${word}`).waitFor();

/** Blocks each store that is named in the workbench page's `name`. */
function blockStores() {
  for (const store of ['indexedDB', 'localStorage']) {
    if (!top!.name.includes(store)) continue;
    Object.defineProperty(window, store, {
      get() {
        throw new DOMException('Blocked.', 'SecurityError');
      },
    });
  }
}

async function reopenSettings(bench: WorkbenchWindow, blocked = '') {
  await bench.page.evaluate((stores) => (window.name = stores), blocked);
  await bench.reloadPane();
  await openTab(bench, 'Settings');
}

describeInBrowser('the pane’s storage', () => {
  test('two windows edit at once, see each other’s changes, and lose none', async () => {
    const first = await openWorkbench();
    const second = await first.openSecondWindow();
    await Promise.all(
      [first, second].map(async (bench, window) => {
        await openTab(bench, 'Settings');
        for (const index of [0, 1, 2]) await neverCorrect(bench, `w${window}${index}`);
      }),
    );
    await Promise.all([listed(first, 'w12'), listed(second, 'w02')]);
    await reopenSettings(first);
    for (const word of ['w00', 'w01', 'w02', 'w10', 'w11', 'w12']) await listed(first, word);
  });

  test('a backup restores into an empty store, and what it replaces can be brought back', async () => {
    const source = await openWorkbench();
    await checkbox(source, 'Units').uncheck();
    await openTab(source, 'Settings');
    await neverCorrect(source, 'theirs');
    await button(source, 'Back up').click();
    const downloading = source.page.waitForEvent('download');
    await button(source, 'Download').click();
    const buffer = readFileSync(await (await downloading).path());
    expect(await source.pane.getByRole('textbox', { name: /emend-backup/ }).inputValue()).toBe(buffer.toString());

    const target = await openWorkbench();
    await openTab(target, 'Settings');
    await neverCorrect(target, 'mine');
    await button(target, 'Restore').click();
    const choosing = target.page.waitForEvent('filechooser');
    await button(target, 'Choose a file').click();
    await (await choosing).setFiles({ name: 'backup.json', mimeType: 'application/json', buffer });
    await listed(target, 'theirs');
    expect(await storedText(target, 'settings')).toContain('"disabledDatabases":["unit"]');
    await button(target, 'Bring back').click();
    await listed(target, 'mine');
  });

  test('a full store says so, and saves once there is room', async () => {
    const bench = await openWorkbench();
    const restore = await bench.pane.evaluateHandle(() => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('Full.', 'QuotaExceededError');
      };
      return () => void (IDBObjectStore.prototype.put = put);
    });
    await checkbox(bench, 'Units').uncheck();
    await shown(bench, 'Storage is full.');
    expect(await checkbox(bench, 'Units').isChecked()).toBe(false);
    await restore.evaluate((makeRoom) => makeRoom());
    await button(bench, 'Try again').click();
    await bench.pane.getByText('Storage is full.').waitFor({ state: 'detached' });
    expect(await storedText(bench, 'settings')).toContain('["unit"]');
  });

  test('falls back on localStorage, brings that in later, and says when everything is blocked', async () => {
    const bench = await openWorkbench({ prepare: (context) => context.addInitScript(blockStores) });
    await reopenSettings(bench, 'indexedDB');
    await neverCorrect(bench, 'kept');
    await bench.pane.waitForFunction(() => localStorage.getItem('emend:settings'));
    await reopenSettings(bench);
    await listed(bench, 'kept');
    await saved(bench, 'settings', 'kept');

    await reopenSettings(bench, 'indexedDB');
    await neverCorrect(bench, 'rival');
    await bench.pane.waitForFunction(() => localStorage.getItem('emend:settings'));
    await reopenSettings(bench);
    await shown(bench, 'They have been set aside.');
    await button(bench, 'Bring back').click();
    await listed(bench, 'rival');

    await reopenSettings(bench, 'indexedDB localStorage');
    await shown(bench, 'Storage is blocked.');
    await neverCorrect(bench, 'for now');
    await listed(bench, 'for now');
  });

  test('damaged data is set aside, and can be exported', async () => {
    const bench = await openWorkbench();
    await bench.pane.evaluate(() => localStorage.setItem('emend:databases', '{"version":1,"data":[{"id":"precious'));
    await bench.reloadPane();
    await shown(bench, 'Some stored data was damaged.');
    await button(bench, 'Show').click();
    await button(bench, 'Export').click();
    expect(await bench.pane.getByRole('textbox', { name: 'emend-set-aside.json' }).inputValue()).toContain('precious');
    expect(await bench.axe()).toEqual([]);
  });
});
