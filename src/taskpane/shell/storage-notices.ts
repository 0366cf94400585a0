import type { Pane } from '../pane';
import { watch } from '../state/observable';
import { messages } from './messages';

/** Tells the user whenever something could not be saved or read. */
export function reportStorageProblems({ store, documentStore, notices, tab, language }: Pane): void {
  const m = messages[language];
  const openSettings = (): void => tab.set('settings');

  watch(store.health, (health) => {
    if (health === 'working') return notices.dismiss('storage');
    const actions = [
      { label: m.backUp, run: openSettings },
      { label: m.tryAgain, run: () => void store.retry() },
    ];
    notices.show({ id: 'storage', intent: 'error', text: m.storage[health], actions });
  });
  watch(store.lastSetAside, (reason) => {
    const actions = [{ label: m.show, run: openSettings }];
    if (reason) notices.show({ id: 'set-aside', intent: 'warning', text: m.storage[reason], actions });
  });
  watch(documentStore.health, (health) => {
    if (health === 'working') notices.dismiss('document-storage');
    else notices.show({ id: 'document-storage', intent: 'warning', text: m.storage.document });
  });
  watch(documentStore.lastSetAside, (reason) => {
    if (reason) notices.show({ id: 'document-set-aside', intent: 'warning', text: m.storage.documentUnreadable });
  });
}
