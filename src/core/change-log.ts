import { groupByParagraph } from './changes';
import { applyToRichText, type Edit, growth, invertEach } from './edit';
import { InputError } from './errors';
import type { RuleSource } from './finding';
import type { ApplyResult, Change } from './host';
import { type Paragraph, PARAGRAPH_BREAK, type Story } from './paragraph';
import { type RichText, sliceRichText } from './rich-text';
import { editsToMake } from './shrink';
import { byPosition, shifted, type Span } from './span';

export const CHANGE_LOG_VERSION = 1;

/** One change. Its span is where `after` stands in the logged paragraph. */
export interface LogEntry extends Span, RuleSource {
  id: number;
  /** An index into the run's `paragraphs`. */
  paragraph: number;
  before: RichText;
  after: RichText;
  /** Turns `after` into `before`. Counted from the entry's start. */
  undo: Edit[];
  undone?: boolean;
}

export interface LoggedParagraph {
  /** An index into the run's `layout`. */
  position: number;
  story: Story;
  /** As Emend left it, with any paragraph breaks that it put in. */
  text: string;
}

/** What one run changed, as plain data that can be stored. */
export interface LoggedRun {
  version: typeof CHANGE_LOG_VERSION;
  /** In ISO 8601. */
  time: string;
  /** Whether the run was asked to write revisions. Undoing must then do so too, or rejecting them would double text. */
  tracked: boolean;
  /** A fingerprint of every paragraph in the document, by which the changed ones are found again after other edits. */
  layout: number[];
  paragraphs: LoggedParagraph[];
  entries: LogEntry[];
}

/** FNV-1a. It is part of the stored format. */
export function fingerprint(story: Story, text: string): number {
  const key = `${story}:${text}`;
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}

export function fingerprintsOf({ story, text }: Pick<LoggedParagraph, 'story' | 'text'>): number[] {
  return text.split(PARAGRAPH_BREAK).map((line) => fingerprint(story, line));
}

/** Records what a host did to the paragraphs that it had read. Pass the options that `apply` was given. */
export function logRun(
  read: readonly Paragraph[],
  { applied, partial = [] }: ApplyResult,
  { trackChanges = false }: { trackChanges?: boolean } = {},
): LoggedRun {
  const time = new Date().toISOString();
  const run: LoggedRun = {
    version: CHANGE_LOG_VERSION,
    time,
    tracked: trackChanges,
    layout: [],
    paragraphs: [],
    entries: [],
  };
  const byParagraph = groupByParagraph([...applied, ...partial]);
  for (const paragraph of read) {
    const changes = byParagraph.get(paragraph.id)?.sort(byPosition);
    run.layout.push(...fingerprintsOf(changes ? logParagraph(run, paragraph, changes) : paragraph));
  }
  return run;
}

function logParagraph(run: LoggedRun, paragraph: Paragraph, changes: Change[]): LoggedParagraph {
  const edits = changes.flatMap((change) => change.edits);
  const result = applyToRichText(paragraph, edits);
  const inverses = invertEach(paragraph, edits);
  let shift = 0;
  for (const change of changes) {
    const start = change.start + shift;
    shift += growth(change.edits);
    const span = { start, end: change.end + shift };
    run.entries.push({
      id: run.entries.length,
      paragraph: run.paragraphs.length,
      ...span,
      database: change.database,
      rule: change.rule,
      reason: change.reason,
      before: sliceRichText(paragraph, change),
      after: sliceRichText(result, span),
      undo: inverses
        .splice(0, change.edits.length)
        .flat()
        .map((edit) => shifted(edit, -start)),
    });
  }
  const logged = { position: run.layout.length, story: paragraph.story, text: result.text };
  run.paragraphs.push(logged);
  return logged;
}

/** The log once some entries stand as given, by id: its texts and offsets follow the document. */
export function restateEntries(run: LoggedRun, states: ReadonlyMap<number, RichText>): LoggedRun {
  const texts = run.paragraphs.map(({ text }) => text);
  const shifts = texts.map(() => 0);
  const entries = run.entries.map((entry): LogEntry => {
    const moved = shifted(entry, shifts[entry.paragraph]);
    const now = states.get(entry.id);
    if (!now) return moved;
    const text = texts[entry.paragraph];
    texts[entry.paragraph] = text.slice(0, moved.start) + now.text + text.slice(moved.end);
    shifts[entry.paragraph] += now.text.length - entry.after.text.length;
    const end = moved.start + now.text.length;
    const undo = editsToMake(now, { start: 0, end: now.text.length }, entry.before);
    // An entry that a failure left half undone can be tried again.
    return undo.length > 0 ? { ...moved, end, after: now, undo } : { ...moved, end, undone: true };
  });

  const layout = [...run.layout];
  let addedLines = 0;
  const paragraphs = run.paragraphs.map((old, index) => {
    const paragraph = { ...old, position: old.position + addedLines, text: texts[index] };
    const [oldLines, lines] = [fingerprintsOf(old), fingerprintsOf(paragraph)];
    layout.splice(paragraph.position, oldLines.length, ...lines);
    addedLines += lines.length - oldLines.length;
    return paragraph;
  });
  return { ...run, layout, paragraphs, entries };
}

/** Checks a run that was stored. `place` names it in the message. */
export function parseLoggedRun(value: unknown, place = 'The change log'): LoggedRun {
  const run = (value ?? {}) as LoggedRun;
  if (typeof run.version === 'number' && run.version > CHANGE_LOG_VERSION) {
    throw new InputError(`${place} was written by a newer Emend (format ${run.version}). Update Emend to open it.`);
  }
  const { layout, paragraphs, entries } = run;
  if (run.version !== CHANGE_LOG_VERSION || ![layout, paragraphs, entries].every(Array.isArray)) {
    throw new InputError(`${place} is not a change log of Emend.`);
  }
  const isRichText = (text?: RichText): boolean => typeof text?.text === 'string' && Array.isArray(text.formats);
  const damaged = entries.findIndex(
    (entry?: LogEntry) =>
      !entry ||
      typeof paragraphs[entry.paragraph]?.text !== 'string' ||
      ![entry.id, entry.start, entry.end, paragraphs[entry.paragraph].position].every(Number.isInteger) ||
      ![entry.before, entry.after].every(isRichText) ||
      !Array.isArray(entry.undo),
  );
  if (damaged >= 0) throw new InputError(`${place} is damaged at entry ${damaged + 1}.`);
  return run;
}
