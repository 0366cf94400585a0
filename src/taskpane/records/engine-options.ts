import { BUILT_IN_IDS } from '../../engine/built-in-ids';
import type { EngineOptions } from '../../engine';
import type { Database } from '../../rules/rule';
import { agreedDatabases } from '../databases/embedding/embedded';
import { oncePerPane, type Pane } from '../pane';
import { derived, type Observable } from '../state/observable';
import { subscribedDatabases } from '../team/databases';
import { IGNORED_IN_DOCUMENT } from './ignored';
import { SETTINGS } from './settings';
import { USER_DATABASES } from './user-databases';

export type DatabaseSource = (pane: Pane) => Promise<Observable<readonly Database[]>>;

/** Where the databases that are not built in come from, in the order in which they run. */
const SOURCES: DatabaseSource[] = [(pane) => pane.store.open(USER_DATABASES), agreedDatabases, subscribedDatabases];

/** Every database that is not built in, switched on or not. */
export const addedDatabases = oncePerPane(async (pane): Promise<Observable<Database[]>> => {
  const sources = await Promise.all(SOURCES.map((open) => open(pane)));
  return derived(sources, () => sources.flatMap((source) => source.get()));
});

/** What the user's settings and databases ask of the engine. It is a new object only when they have changed. */
export const engineOptions = oncePerPane(async (pane): Promise<Observable<EngineOptions>> => {
  const [settings, added, ignored] = await Promise.all([
    pane.store.open(SETTINGS),
    addedDatabases(pane),
    pane.documentStore.open(IGNORED_IN_DOCUMENT),
  ]);
  return derived([settings, added, ignored], () => {
    const { disabledDatabases, ruleSettings, neverCorrect, typoMode } = settings.get();
    return {
      databases: BUILT_IN_IDS.filter((id) => !disabledDatabases.includes(id)),
      userDatabases: added.get().filter(({ id }) => !disabledDatabases.includes(id)),
      ruleSettings,
      neverCorrect: [...neverCorrect, ...ignored.get()],
      typoMode,
    };
  });
});
