import type { Platform } from './platform';
import { Notices } from './state/notices';
import { State } from './state/observable';
import { Tasks } from './state/tasks';
import { Store } from './storage/store';
import { WorkerClient } from './worker/client';

/** What every view and action works with. It holds no React, so ribbon commands can use it with the pane closed. */
export interface Pane extends Platform {
  /** The user's records, shared by all Word windows. */
  store: Store;
  /** Records that travel with the document. Co-authors can write them too. */
  documentStore: Store;
  worker: WorkerClient;
  tasks: Tasks;
  notices: Notices;
  /** The id of the tab on show. */
  tab: State<string>;
}

export function createPane(platform: Platform): Pane {
  return {
    ...platform,
    store: new Store(platform.userBackend),
    documentStore: new Store(platform.documentBackend),
    worker: new WorkerClient(platform),
    tasks: new Tasks(),
    notices: new Notices(),
    tab: new State('review'),
  };
}

/** Makes one of something for each pane, when it is first asked for. */
export function oncePerPane<T>(create: (pane: Pane) => T): (pane: Pane) => T {
  const made = new WeakMap<Pane, T>();
  return (pane) => {
    if (!made.has(pane)) made.set(pane, create(pane));
    return made.get(pane) as T;
  };
}
