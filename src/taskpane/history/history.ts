import { type LoggedRun, parseLoggedRun } from '../../core';
import { oncePerPane } from '../pane';
import { randomId } from '../random-id';
import { withMember } from '../records';
import { type Observable, State } from '../state/observable';
import {
  arrayOf,
  isBoolean,
  isString,
  objectOf,
  optional,
  type RecordType,
  type StoredRecord,
  type Update,
} from '../storage';

export interface Run {
  id: string;
  /** Whether highlights that the run put on may still be in the document. */
  hasHighlights: boolean;
  /** The log holds what was planned. Word may have made only some of it, if the pane was closed meanwhile. */
  isUnfinished?: boolean;
  /** Undoing the whole run has been tried to its end, so what still stands could not be undone. */
  isUndoTried?: boolean;
  log: LoggedRun;
}

/** The change log of the open document, newest run first. */
export interface History extends Observable<Run[]> {
  /** Stores what is about to be written, so that it can be undone even if the pane closes half-way. */
  begin(planned: LoggedRun, hasHighlights: boolean): Promise<Run>;
  /** Puts what was really made in place of the plan. A run that made nothing leaves the log. */
  finish(id: string, outcome: Pick<Run, 'log' | 'isUndoTried'>): Promise<unknown>;
  noteHighlightsCleared(id: string): Promise<unknown>;
  clear(): Promise<unknown>;
}

const MOST_RUNS = 100;
const MOST_ENTRIES = 25_000;
const MOST_DOCUMENTS = 50;

/** The only trace of the log in the document. The log holds text that was deleted, so it stays on this machine. */
export const DOCUMENT_ID: RecordType<string> = { key: 'document-id', version: 1, initial: '', isValid: isString };

/** The ids of the documents that have a log, the one last changed at the end. */
export const LOGGED_DOCUMENTS: RecordType<string[]> = {
  key: 'logged-documents',
  version: 1,
  initial: [],
  isValid: arrayOf(isString),
};

function isLoggedRun(value: unknown): value is LoggedRun {
  try {
    parseLoggedRun(value);
    return true;
  } catch {
    return false;
  }
}

export function changeLogOf(documentId: string): RecordType<Run[]> {
  const isRun = objectOf<Run>({
    id: isString,
    hasHighlights: isBoolean,
    isUnfinished: optional(isBoolean),
    isUndoTried: optional(isBoolean),
    log: isLoggedRun,
  });
  return { key: `change-log/${documentId}`, version: 1, initial: [], isValid: arrayOf(isRun) };
}

/** The newest runs that fit the limits. The very newest stays whatever its size. */
function trimmed(runs: Run[]): Run[] {
  let entries = 0;
  return runs.slice(0, MOST_RUNS).filter((run, index) => {
    entries += run.log.entries.length;
    return index === 0 || entries <= MOST_ENTRIES;
  });
}

export const historyOf = oncePerPane(async ({ store, documentStore }): Promise<History> => {
  const storedId = await documentStore.open(DOCUMENT_ID);
  // A new id is written only with the first run, so that opening the pane does not change the document.
  const newId = randomId();
  const runs = new State<Run[]>([]);
  let unsubscribe: (() => void) | undefined;

  /** A ribbon command in another page may give the document its id, so the log is looked up each time. */
  async function openLog(): Promise<StoredRecord<Run[]>> {
    const log = await store.open(changeLogOf(storedId.get() || newId));
    unsubscribe?.();
    unsubscribe = log.subscribe(() => runs.set(log.get()));
    runs.set(log.get());
    return log;
  }
  const update = async (change: Update<Run[]>): Promise<boolean> => (await openLog()).update(change);
  storedId.subscribe(() => void openLog());
  await openLog();

  async function forgetOldDocuments(): Promise<void> {
    const documentId = storedId.get();
    const documents = await store.open(LOGGED_DOCUMENTS);
    const oldest = withMember(documents.get(), documentId, true).slice(0, -MOST_DOCUMENTS);
    const isSaved = await documents.update((ids) =>
      withMember(ids, documentId, true).filter((id) => !oldest.includes(id)),
    );
    if (isSaved) await Promise.allSettled(oldest.map((id) => store.remove(changeLogOf(id).key)));
  }

  return {
    get: runs.get,
    subscribe: runs.subscribe,
    async begin(log, hasHighlights) {
      const run = { id: randomId(), hasHighlights, isUnfinished: true, log };
      if (!storedId.get()) await storedId.update((old) => old || newId);
      await update((old) => [run, ...old]);
      await Promise.all([storedId.save(), forgetOldDocuments()]);
      return run;
    },
    finish: (id, outcome) =>
      update((old) =>
        trimmed(
          old
            .map((run) => (run.id === id ? { ...run, ...outcome, isUnfinished: undefined } : run))
            .filter((run) => run.log.entries.length > 0),
        ),
      ),
    noteHighlightsCleared: (id) =>
      update((old) => old.map((run) => (run.id === id ? { ...run, hasHighlights: false } : run))),
    clear: () => update(() => []),
  };
});

/** How many of a run's changes have not been undone. */
export function standingCount({ log }: Run): number {
  return log.entries.filter((entry) => !entry.undone).length;
}

/** The run that "undo the last correction" means. One that cannot be undone must not bar the way to older ones. */
export function lastUndoable(runs: readonly Run[]): Run | undefined {
  return runs.find((run) => !run.isUndoTried && standingCount(run) > 0);
}
