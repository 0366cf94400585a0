import type { SearchRecord } from './api/api-object';
import { ActionType, PathType, type Request } from './wire/protocol';

/** One round trip from office.js to the host. */
export interface Batch {
  /** Only a `sync` is the add-in's own. office.js sends the others as it starts, and when a `Word.run` ends. */
  kind: 'sync' | 'cleanup' | 'startup';
  /** How many actions it holds, bookkeeping included. */
  actions: number;
  /** The methods that it calls and the properties that it sets, as on the wire: `InsertText`, `Subscript`. */
  calls: string[];
  /** How many edits it has made. */
  edits: number;
  searches: SearchRecord[];
  /** The code of the error that stopped it. */
  error?: string;
}

export function describeBatch({ Actions, ObjectPaths }: Request): Batch {
  const names = [
    ...Object.values(ObjectPaths).filter((path) => path.ObjectPathType === PathType.method),
    ...Actions.filter(({ ActionType: type }) => type === ActionType.method || type === ActionType.set),
  ].map(({ Name }) => Name);
  const isCleanup =
    names.includes('_RemoveReference') &&
    Actions.every((action) => action.ActionType === ActionType.instantiate || action.Name === '_RemoveReference');
  const kind = isCleanup ? 'cleanup' : names.includes('NotifyActionHandlerReady') ? 'startup' : 'sync';
  return {
    kind,
    actions: Actions.length,
    calls: names.filter((name) => !name.startsWith('_')),
    edits: 0,
    searches: [],
  };
}
