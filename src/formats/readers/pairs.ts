/** Lists with one entry a line: `abbrev=expansion`, `typo->fix` and `typo fix`. */
import { type Entry, Reading, wordPart } from '../entry';
import { headerColumns, looksLikeTitle } from './headers';
import { isComment, type Line, linesOf, sampleLines } from './lines';

export type PairFormat = 'equals' | 'arrow' | 'qmk' | 'space';

interface Pair {
  typed: string;
  replacement: string;
  separator: string;
}

/** Opens the lists that we write, so that no entry can make one look like another format. */
export const EQUALS_HEADING = '# abbrev=expansion';

const SHOWN_SEPARATORS: Record<PairFormat, string> = { equals: '=', arrow: '->', qmk: '->', space: ' ' };
const ARROW = /--?>|=>|→/g;
const QMK_ENTRY = /^[:a-z']+\s*->\s*[a-z' ]+$/i;

function cut(text: string, index: number, separator: string): Pair {
  return { typed: text.slice(0, index).trim(), replacement: text.slice(index + separator.length).trim(), separator };
}

/** Splits at the first `=`, unless that is a part of a symbol to type, as in `<==⇐` or `==> = ⇒`. */
function splitAtEquals(text: string): Pair | undefined {
  const padded = /^([^\s\p{L}\p{N}]+\s+)=/u.exec(text);
  const symbol = padded ?? /^([^\s\p{L}\p{N}]+)=(?!$)/u.exec(text);
  if (symbol) return cut(text, symbol[1].length, '=');
  // Chinese keyboards give a full-width sign.
  const index = text.search(/[=＝]/);
  return index < 0 ? undefined : cut(text, index, text[index]);
}

function splitAtArrow(text: string): Pair | undefined {
  const arrows = [...text.matchAll(ARROW)];
  const inside = arrows.filter(({ index }) => index > 0);
  const isPadded = ({ index, 0: arrow }: RegExpExecArray): boolean =>
    /^\s.+\s$/.test(text.slice(index - 1, index + arrow.length + 1));
  const isSymbol = inside.length > 1 && !/[\p{L}\p{N}]/u.test(text.slice(0, inside[0].index));
  const arrow = (isSymbol ? inside.find(isPadded) : undefined) ?? inside[0] ?? arrows[0];
  return arrow && cut(text, arrow.index, arrow[0]);
}

function splitAt(text: string, separator: RegExp): Pair | undefined {
  const index = text.search(separator);
  return index < 0 ? undefined : cut(text, index, text[index]);
}

/** Lists grow by pasting, so a line may use another separator than the rest. A space is too weak a sign for that. */
function split(text: string, format: PairFormat): Pair | undefined {
  if (format === 'space') {
    const marked = splitAtArrow(text) ?? splitAtEquals(text);
    return marked && !/\s/.test(marked.typed) && marked.typed ? marked : splitAt(text, /\s/);
  }
  const marked =
    format === 'equals' ? (splitAtEquals(text) ?? splitAtArrow(text)) : (splitAtArrow(text) ?? splitAtEquals(text));
  return marked ?? splitAt(text, /\t/);
}

/** QMK's lists look like any other with arrows, but for the colons that mark a word's edge. */
export function isQmk(lines: readonly string[]): boolean {
  const entries = lines.filter((line) => QMK_ENTRY.test(line));
  const isEmojiCode = (line: string): boolean => /^:\w+:\s*->/.test(line);
  return entries.length >= lines.length * 0.8 && entries.some((line) => line.includes(':') && !isEmojiCode(line));
}

export function readPairs(source: string, format: PairFormat): Reading {
  const reading = new Reading();
  let hasLongLines = false;
  let isFirst = true;
  for (const place of linesOf(source)) {
    const isOpening = isFirst;
    isFirst = false;
    if (isComment(place.text)) continue;
    const pair = split(place.text, format);
    if (!pair) reading.skip('noSeparator', place, SHOWN_SEPARATORS[format]);
    else if (isOpening && isTitle(pair, source)) reading.note('title', place);
    else addPair(reading, pair, place, format);
    hasLongLines ||= format === 'space' && reading.entries.at(-1)?.replacement.includes(' ') === true;
  }
  if (hasLongLines) reading.note('firstSpace');
  return reading;
}

function isTitle({ typed, replacement, separator }: Pair, source: string): boolean {
  if (headerColumns([typed, replacement])?.typed === 0) return true;
  const isCorrection = /^\p{Lu}\S+$/u.test(replacement) && replacement[0] === typed[0];
  return separator === ' ' && !isCorrection && looksLikeTitle(typed, sampleLines(source).slice(1));
}

function addPair(reading: Reading, pair: Pair, place: Line, format: PairFormat): void {
  const comment = /\s#\s/.exec(pair.replacement);
  const replacement = pair.replacement.slice(0, comment?.index).trim();
  const entry: Entry = { line: place.line, text: place.text, typed: pair.typed, replacement };
  if (comment) {
    entry.note = pair.replacement.slice(comment.index + comment[0].length).trim();
    reading.note('inlineComment', place);
  }
  if (pair.separator.trim() && (entry.typed + replacement).includes(pair.separator)) {
    reading.note('repeatedSeparator', place, pair.separator);
  }
  if (format === 'qmk') reading.add(qmkEntry(entry));
  else if (pair.separator === '->' && hasChoices(entry))
    reading.addChoices({ ...entry, certainty: 'suggested' }, choicesOf(replacement));
  else reading.add(entry);
}

function qmkEntry(entry: Entry): Entry {
  const part = wordPart(entry.typed.startsWith(':'), entry.typed.endsWith(':'));
  return { ...entry, part, typed: entry.typed.toLowerCase().replaceAll(':', ' ').trim() };
}

const choicesOf = (replacement: string): string[] =>
  replacement
    .split(',')
    .map((choice) => choice.trim())
    .filter(Boolean);

/**
 * In codespell's and Wikipedia's lists, commas part fixes, and codespell ends them with one more.
 * Without that sign, a fix is told from an expansion by being about as long as its typo.
 */
function hasChoices({ typed, replacement }: Entry): boolean {
  if (!replacement.includes(',')) return false;
  const [first = '', second] = choicesOf(replacement);
  if (second !== undefined && replacement.endsWith(',')) return true;
  return /^[\p{L}'’ -]+$/u.test(first) && Math.abs(first.length - typed.length) <= typed.length / 2 + 1;
}
