import { createContext, use, useSyncExternalStore } from 'react';
import type { Messages } from '../i18n/messages';
import type { Pane } from '../pane';
import type { Observable } from '../state/observable';
import type { RecordType, StoredRecord } from '../storage';

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = use(PaneContext);
  if (!pane) throw new Error('This view stands outside the pane.');
  return pane;
}

export function useMessages<T>(messages: Messages<T>): T {
  return messages[usePane().language];
}

export function useObservable<T>(observable: Observable<T>): T {
  return useSyncExternalStore(observable.subscribe, observable.get);
}

/** A record's value and its `update`. Suspends until the record has been read. */
export function useRecord<T>(
  type: RecordType<T>,
  store: 'store' | 'documentStore' = 'store',
): [T, StoredRecord<T>['update']] {
  const record = use(usePane()[store].open(type));
  return [useObservable(record), record.update];
}

/** Whether a task is running on the document. Its progress does not draw the view again. */
export function useIsBusy(): boolean {
  const { tasks } = usePane();
  return useSyncExternalStore(tasks.subscribe, () => tasks.get() !== undefined);
}
