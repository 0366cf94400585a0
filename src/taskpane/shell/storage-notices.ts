import type { Pane } from '../pane';
import { messages } from './messages';

/** Tells the user whenever something could not be saved or read. */
export function reportStorageProblems({ store, documentStore, notices, tab, language }: Pane): void {
  const m = messages[language];
  const openSettings = (): void => tab.set('settings');

  store.health.subscribe(() => {
    const health = store.health.get();
    if (health === 'working') return notices.dismiss('storage');
    const actions = [
      { label: m.backUp, run: openSettings },
      { label: m.tryAgain, run: () => void store.retry() },
    ];
    notices.show({ id: 'storage', intent: 'error', text: m.storage[health], actions });
  });
  documentStore.health.subscribe(() => {
    if (documentStore.health.get() === 'working') notices.dismiss('document-storage');
    else notices.show({ id: 'document-storage', intent: 'warning', text: m.storage.document });
  });
  for (const { unreadable } of [store, documentStore]) {
    unreadable.subscribe(() => {
      const problem = unreadable.get();
      const actions = unreadable === store.unreadable ? [{ label: m.show, run: openSettings }] : [];
      if (problem) notices.show({ id: 'set-aside', intent: 'warning', text: m.storage[problem], actions });
    });
  }
}
