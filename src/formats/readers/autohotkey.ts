import { type Entry, Reading, wordPart } from '../entry';
import type { ReportCause } from '../report';
import { type Line, linesOf } from './lines';

/** By option letter: `''` for on, `'0'` for off, and `'1'` for `C1`. */
type Options = ReadonlyMap<string, string>;

const DEFAULT_OPTIONS: Options = new Map([['B', '']]);
const MOST_EXCEPTIONS = 500;
const ESCAPES: Record<string, string> = { n: '\n', r: '\n', t: '\t', s: ' ', v: '\v', b: '\b' };
const KEYS = new Map(Object.entries({ enter: '\n', return: '\n', tab: '\t', space: ' ' }));

export const isHotstring = (line: string): boolean => /^:[\w*?\- ]{0,30}:.+?::/.test(line);

export function readAutoHotkey(source: string): Reading {
  const reading = new Reading();
  const lines = source.split('\n');
  const spared: Entry[] = [];
  let defaults = DEFAULT_OPTIONS;
  let isInComment = false;
  let resumeAt = 0;
  for (const place of linesOf(source)) {
    if (place.line < resumeAt) continue;
    const { text } = place;
    if (isInComment || text.startsWith('/*')) {
      isInComment = !text.startsWith('*/') && !text.endsWith('*/');
      if (isHotstring(text)) reading.skip('switchedOff', place);
    } else if (/^#Hotstring\b/i.test(text)) {
      const setting = withoutComment(text).replace(/^#Hotstring,?/i, '');
      if (!/^\s*(?:EndChars|NoMouse)/i.test(setting)) defaults = withOptions(defaults, setting);
    } else if (/^#(?:If\w*|HotIf)[\s,]+\S/i.test(withoutComment(text))) {
      reading.note('condition', place);
    } else if (isHotstring(text)) {
      const block = blockAfter(lines, place.line);
      resumeAt = block?.nextLine ?? 0;
      addHotstring(reading, place, { defaults, block: block?.text, spared });
    } else if (/^:[^:\s]*:\S/.test(text)) {
      reading.skip('noSeparator', place, '::');
    }
  }
  reportUnused(reading, spared);
  return reading;
}

const withoutComment = (text: string): string => text.slice(0, /\s;/.exec(text)?.index).trimEnd();
const isOn = (options: Options, letter: string): boolean => (options.get(letter) ?? '0') !== '0';

function withOptions(defaults: Options, written: string): Options {
  const options = new Map(defaults);
  for (const [, letter, value] of written.toUpperCase().matchAll(/(S[IPE]|[A-Z*?])(-?\d*)/g)) {
    options.set(letter === 'T' ? 'R' : letter, value);
  }
  return options;
}

/** The text between `(` and `)` lines below line number `line`. */
function blockAfter(lines: readonly string[], line: number): { text: string; nextLine: number } | undefined {
  if (!/^\s*\([^)]*$/.test(lines[line] ?? '')) return undefined;
  let end = line + 1;
  while (end < lines.length && !/^\s*\)/.test(lines[end])) end++;
  const trims = /ltrim(?!0)/i.test(lines[line]);
  const body = lines.slice(line + 1, end).map((text) => (trims ? text.trim() : text.trimEnd()));
  const join = /join(\S*)/i.exec(lines[line])?.[1] ?? '\n';
  return { text: body.join(join), nextLine: end + 2 };
}

function unescape(text: string): string {
  return text.replace(/`r`n|`([^]?)/g, (_, character?: string) =>
    character === undefined ? '\n' : (ESCAPES[character] ?? character),
  );
}

/** The first `::` that is not escaped. In `:::`, the first colon is still a part of what is typed. */
function separatorIndex(text: string): number {
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '`') index += text.startsWith('::', index + 1) && text.includes('::', index + 3) ? 2 : 1;
    else if (index > 0 && text.startsWith('::', index) && text[index + 2] !== ':') return index;
  }
  return -1;
}

interface Surroundings {
  defaults: Options;
  block?: string;
  /** Hotstrings that do nothing, so that a later and wider one does not fire. */
  spared: Entry[];
}

function addHotstring(reading: Reading, place: Line, { defaults, block, spared }: Surroundings): void {
  const optionsEnd = place.text.indexOf(':', 1);
  const options = withOptions(defaults, place.text.slice(1, optionsEnd));
  const rest = place.text.slice(optionsEnd + 1);
  const separator = separatorIndex(rest);
  if (separator < 0) return reading.skip('noSeparator', place, '::');
  const written = withoutComment(rest.slice(separator + 2)) + (block ?? '');
  const entry: Entry = {
    ...place,
    typed: unescape(rest.slice(0, separator)),
    replacement: unescape(written.replace(/^[ \t]+/, '')),
    part: wordPart(!isOn(options, '?'), !isOn(options, '*')),
    letterCase: options.get('C') === '1' ? 'any' : isOn(options, 'C') ? 'exact' : 'carry',
  };
  const changesNothing = isOn(options, 'B') ? entry.typed === entry.replacement && !/\p{Lu}/u.test(written) : !written;
  if (changesNothing) return void spared.push(entry);
  if (!written || written === '{' || isOn(options, 'X')) return reading.skip('script', place);
  if (!isOn(options, 'B')) return reading.skip('keepsTyped', place);
  const sent = isOn(options, 'R') || block !== undefined ? entry.replacement : sentText(entry.replacement);
  if (typeof sent !== 'string') return reading.skip(sent.cause, place, sent.key);
  const exceptions =
    entry.part === 'word'
      ? []
      : spared
          .slice(-MOST_EXCEPTIONS)
          .map(({ typed }) => typed)
          .filter((word) => reaches(entry, word));
  reading.add({ ...entry, replacement: sent, exceptions });
}

function reaches({ typed, part }: Entry, word: string): boolean {
  const [piece, whole] = [typed.toLowerCase(), word.toLowerCase()];
  if (part === 'anywhere') return whole.includes(piece);
  return part === 'start' ? whole.startsWith(piece) : whole.endsWith(piece);
}

function reportUnused(reading: Reading, spared: readonly Entry[]): void {
  const used = new Set(reading.entries.flatMap((entry) => entry.exceptions ?? []));
  for (const entry of spared) {
    if (used.has(entry.typed)) reading.note('exception', entry);
    else reading.skip(entry.replacement ? 'noChange' : 'noReplacement', entry);
  }
}

/** The text that AutoHotkey's Send would type, or the first key that is not text. */
function sentText(keys: string): string | { cause: ReportCause; key: string } {
  let text = '';
  for (const { 0: token, 1: name, 2: count, index } of keys.matchAll(/\{([^][^{} ]*)(?: (\d{1,3}))?\}|[^]/g)) {
    if (/^(?:raw|text)$/i.test(name ?? '')) return text + keys.slice(index + token.length);
    const typed = name === undefined ? (/[!^+#]/.test(token) ? undefined : token) : keyText(name);
    if (typed === undefined) return { cause: 'keystrokes', key: token };
    text += typed.repeat(Number(count ?? 1));
  }
  return text;
}

function keyText(name: string): string | undefined {
  const code = /^U\+([\da-f]{2,5})$/i.exec(name);
  if (code) return String.fromCodePoint(parseInt(code[1], 16));
  return name.length === 1 ? name : KEYS.get(name.toLowerCase());
}
