import { type Database, FORMAT_VERSION, type Rule } from '../rules/rule';
import { defaultCase, type Entry } from './entry';
import { entryOf } from './entry-rule';
import type { ExportFormat } from './format-names';
import { EQUALS_HEADING, readPairs } from './readers/pairs';
import { type ListReport, type Place, reportOf } from './report';
import { faultOf } from './sound-entries';
import { guardCell, type Setting, SETTING_COLUMNS } from './table-columns';

export interface ExportedList {
  text: string;
  /** The rules that the format cannot hold. A report's `line` is the rule's number. */
  skipped: ListReport[];
  /** What the rules that were written have lost. */
  notes: ListReport[];
}

type Exportable = Pick<Database, 'name' | 'description' | 'rules'>;
/** An entry's settings that are not what a plain list implies. */
type Extras = Partial<Record<Setting | 'note' | 'formats' | 'exceptions', string>>;

const LOSSES = {
  part: 'matching inside words',
  letterCase: 'letter-case options',
  actsOn: 'acting on documents',
  certainty: 'only suggesting',
  spaces: 'spaces at the edges',
  note: 'notes',
  formats: 'formatting',
  exceptions: 'exceptions',
} as const satisfies Required<Extras>;

export type Loss = (typeof LOSSES)[keyof Extras];

const EARLIER_KEYS = new Set(['s1', 's1Opt', 's2', 's2Opt', 'to', 'id', 'note', 'translations', 'examples']);

export function exportList(database: Exportable, format: ExportFormat = 'json'): ExportedList {
  if (format === 'json') return asJson(database);
  const skipped: ListReport[] = [];
  const entries: Entry[] = [];
  for (const [index, rule] of database.rules.entries()) {
    const place: Place = { line: index + 1, text: `${rule.s1} → ${rule.to}` };
    const entry = entryOf(rule);
    const fault = entry && faultOf(entry);
    if (!entry) skipped.push(reportOf('notPlain', place));
    else if (fault) skipped.push(reportOf(fault[0], place, fault[1]));
    else if (format === 'equals' && !fitsOneLine(entry)) skipped.push(reportOf('notOneLine', place));
    else entries.push(entry);
  }
  const used = new Set(entries.flatMap((entry) => Object.keys(extrasOf(entry))));
  const lost = [...used].filter((key) => format === 'equals' || key === 'formats' || key === 'exceptions');
  const notes =
    lost.length > 0 ? [reportOf('settingsLost', {}, lost.map((key) => LOSSES[key as keyof Extras]).join(', '))] : [];
  return { text: format === 'csv' ? asCsv(entries, used) : asLines(entries, database.name), skipped, notes };
}

/** One rule a line. The earlier add-in looks up `userProvided`, and passes over keys that it does not know. */
function asJson({ name, description, rules }: Exportable): ExportedList {
  const lines = rules.map((rule) => `\n    ${JSON.stringify(rule)}`).join(',');
  const text = `{\n  "manifest": ${JSON.stringify({ formatVersion: FORMAT_VERSION, name, description })},\n  "userProvided": [${lines}\n  ]\n}\n`;
  const newer = [...new Set(rules.flatMap(newerFeatures))];
  return { text, skipped: [], notes: newer.length > 0 ? [reportOf('newerFeatures', {}, newer.join(', '))] : [] };
}

function newerFeatures(rule: Rule): string[] {
  const keys = Object.entries(rule).flatMap(([key, value]) =>
    value === undefined || EARLIER_KEYS.has(key) ? [] : key,
  );
  if (rule.to === '$formula') keys.push('$formula');
  if ((rule.s2Opt ?? rule.s1Opt).matchWildCards && /\\[1-9]/.test(rule.to)) keys.push('\\1');
  return keys;
}

function extrasOf({
  typed,
  replacement,
  part,
  letterCase,
  actsOn,
  certainty,
  note,
  formats,
  exceptions,
}: Entry): Extras {
  const hasEdgeSpace = [typed, replacement].some((text) => text !== text.trim());
  return {
    ...(part !== 'word' && { part }),
    ...(letterCase !== defaultCase(typed) && { letterCase }),
    ...(actsOn !== 'typing' && { actsOn }),
    ...(certainty === 'suggested' && { certainty }),
    ...(hasEdgeSpace && { spaces: 'keep' }),
    ...(note && { note }),
    ...(formats?.length && { formats: 'lost' }),
    ...(exceptions?.length && { exceptions: 'lost' }),
  };
}

const headerOf = (key: Setting | 'note'): string => (key === 'note' ? 'Note' : SETTING_COLUMNS[key].header);

function asCsv(entries: readonly Entry[], used: ReadonlySet<string>): string {
  const columns = [...Object.keys(SETTING_COLUMNS), 'note'].filter((key) => used.has(key)) as (Setting | 'note')[];
  const rows = entries.map((entry) => {
    const extras = extrasOf(entry);
    return [entry.typed, entry.replacement, ...columns.map((key) => extras[key] ?? '')];
  });
  const text = [['Replace', 'With', ...columns.map(headerOf)], ...rows]
    .map((row) => `${row.map(csvCell).join(',')}\r\n`)
    .join('');
  // Excel reads a file as UTF-8 only if it has the mark.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

/** Semicolons and tabs are quoted too, lest a spreadsheet that splits at them start a formula in mid-cell. */
function csvCell(text: string): string {
  const guarded = guardCell(text);
  return /[",;\t\n\v]|^[\s#]|\s$/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

const lineOf = ({ typed, replacement }: Entry): string =>
  typed.includes('=') || replacement.includes('=') ? `${typed} = ${replacement}` : `${typed}=${replacement}`;

/** The format has no escapes, so the sure test is to read the line back. */
function fitsOneLine(entry: Entry): boolean {
  const [read] = readPairs(`#\n${lineOf(entry)}`, 'equals').entries;
  return read?.typed === entry.typed && read.replacement === entry.replacement;
}

function asLines(entries: readonly Entry[], name: string): string {
  return [`${EQUALS_HEADING}: ${name.replace(/\s+/g, ' ')}`, ...entries.map(lineOf), ''].join('\n');
}
