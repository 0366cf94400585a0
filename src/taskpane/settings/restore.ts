import { messageOf } from '../../core';
import type { Pane } from '../pane';
import { readBackup } from '../storage/backup';
import { messages } from './messages';

/** Restores a backup's text, and tells the user how it went. True if it is restored. */
export async function restoreBackup(pane: Pane, read: () => string | Promise<string>): Promise<boolean> {
  const m = messages[pane.language];
  const report = (intent: 'success' | 'error', text: string): boolean => {
    pane.notices.show({ id: 'backup', intent, text });
    return intent === 'success';
  };
  try {
    const backup = readBackup(await read());
    if ('problem' in backup) return report('error', m.backupProblems[backup.problem]);
    await pane.store.replace(backup.entries);
    return report('success', m.restored);
  } catch (error) {
    return report('error', m.restoreFailed(messageOf(error)));
  }
}
