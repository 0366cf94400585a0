import { type LogEntry, type LoggedRun, restateEntries } from './change-log';
import { applyToRichText, type Edit, formatEdit } from './edit';
import type { Change, Host, Progress, SkipReason } from './host';
import { type EntryPlace, LogLocator } from './log-locator';
import { formatDifference, formatRuns, type RichText, sliceRichText } from './rich-text';
import { shifted } from './span';
import { SpanSet } from './span-set';

export interface UndoResult {
  /** The log as it now stands. Store it in place of the old one. */
  run: LoggedRun;
  undone: LogEntry[];
  /** What could not be undone safely, and was left as it is. */
  left: { entry: LogEntry; reason: SkipReason }[];
  error?: string;
}

/** Undoes a whole run, or the entries with the given ids. */
export async function undoRun(
  host: Host,
  run: LoggedRun,
  ids?: readonly number[],
  progress?: Progress,
): Promise<UndoResult> {
  const wanted = ids && new Set(ids);
  const entries = run.entries.filter((entry) => !entry.undone && (wanted?.has(entry.id) ?? true));
  const { done, left, error, halfDone } = await rewrite(host, run, entries, undoEdits, progress);
  const states = new Map([...halfDone, ...done.map((entry) => [entry.id, entry.before] as const)]);
  return { run: restateEntries(run, states), undone: done, left, error };
}

/** Takes off the highlights that a run put on, and returns how many. The author's own stay. */
export async function clearHighlights(host: Host, run: LoggedRun, progress?: Progress): Promise<number> {
  const entries = run.entries.filter((entry) => !entry.undone && ourHighlights(entry).length > 0);
  const { done, error } = await rewrite(host, run, entries, unhighlightEdits, progress);
  if (error) throw new Error(error);
  return done.length;
}

function ourHighlights({ before, after }: LogEntry): RichText['formats'] {
  return before.formats.some((span) => span.format.highlight)
    ? []
    : after.formats.filter((span) => span.format.highlight);
}

function unhighlightEdits(entry: LogEntry, { paragraph, start }: EntryPlace): Edit[] {
  return ourHighlights(entry).flatMap((span) =>
    formatRuns(paragraph, shifted(span, start))
      .filter((run) => run.format.highlight === span.format.highlight)
      .map((run) => formatEdit(paragraph.text, run.start, run.end, { highlight: 'none' })),
  );
}

/** None if the writer has since changed the very formatting that the entry set. */
function undoEdits({ undo, after }: LogEntry, { paragraph, start }: EntryPlace): Edit[] {
  const isAsLeft = (edit: Edit): boolean =>
    edit.kind === 'replace' ||
    formatRuns(after, edit).every((left) =>
      formatRuns(paragraph, shifted(left, start)).every((now) => {
        const change = formatDifference(now.format, left.format) ?? {};
        return Object.keys(edit.format).every((key) => key === 'highlight' || !(key in change));
      }),
    );
  return undo.every(isAsLeft) ? undo.map((edit) => shifted(edit, start)) : [];
}

interface Rewritten extends Pick<UndoResult, 'left' | 'error'> {
  done: LogEntry[];
  /** By entry id, what a failure left of an entry. */
  halfDone: [number, RichText][];
}

async function rewrite(
  host: Host,
  run: LoggedRun,
  entries: LogEntry[],
  editsFor: (entry: LogEntry, place: EntryPlace) => Edit[],
  progress: Progress = {},
): Promise<Rewritten> {
  const document = await host.read({
    signal: progress.signal,
    needsDetail: (bare) => {
      const locator = new LogLocator(run, bare);
      const onePerParagraph = new Map(entries.map((entry) => [entry.paragraph, entry])).values();
      return [...onePerParagraph].flatMap((entry) => locator.paragraphsFor(entry).map(({ id }) => id));
    },
  });
  const locator = new LogLocator(run, document);
  const planned = new Map<Change, { entry: LogEntry; place: EntryPlace }>();
  const left: UndoResult['left'] = [];
  const taken = new Map<string, SpanSet>();
  for (const entry of entries) {
    const place = locator.place(entry);
    const edits = place && !taken.get(place.paragraph.id)?.touches(place) ? editsFor(entry, place) : [];
    if (!place || edits.length === 0) {
      left.push({ entry, reason: 'textChanged' });
      continue;
    }
    const { start, end, paragraph } = place;
    if (!taken.has(paragraph.id)) taken.set(paragraph.id, new SpanSet());
    if (start < end) taken.get(paragraph.id)?.add(place);
    const { database, rule, reason } = entry;
    planned.set({ paragraphId: paragraph.id, start, end, edits, database, rule, reason }, { entry, place });
  }

  const result = await host.apply([...planned.keys()], { ...progress, trackChanges: run.tracked });
  const entryOf = (change: Change): LogEntry => planned.get(change)!.entry;
  for (const { change, reason } of result.skipped) left.push({ entry: entryOf(change), reason });
  const halfDone = (result.partial ?? []).flatMap(({ paragraphId, start, edits }) =>
    [...planned.values()]
      .filter(({ place }) => place.paragraph.id === paragraphId && place.start === start)
      .map(({ entry, place }): [number, RichText] => {
        const inEntry = edits.map((edit) => shifted(edit, -start));
        return [entry.id, applyToRichText(sliceRichText(place.paragraph, place), inEntry)];
      }),
  );
  return { done: result.applied.map(entryOf).sort((a, b) => a.id - b.id), left, error: result.error, halfDone };
}
