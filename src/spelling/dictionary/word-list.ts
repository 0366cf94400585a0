import { InputError } from '../../core';
import { normalise } from '../letters';
import { Dictionary, type Entry, problemWith } from './dictionary';

export interface DictionaryOptions {
  /** A BCP 47 tag. The default is English. */
  language?: string;
}

export interface NumberedLine {
  number: number;
  text: string;
}

/** The lines that say something, trimmed. `#` starts a comment line. */
export function meaningfulLines(text: string): NumberedLine[] {
  return text
    .split(/\r\n|[\r\n]/)
    .map((line, index) => ({ number: index + 1, text: line.trim() }))
    .filter((line) => /[^\s,;"]/.test(line.text) && !/^(#|sep=.?$)/.test(line.text));
}

/** Takes off the spaces and quotes that a spreadsheet leaves. `_` stands for a space. */
export function cleanCell(cell: string): string {
  return cell.replace(/^[\s"“”]+|(?<![\s"“”,;])[\s"“”,;]+$/g, '').replace(/[\s_]+/g, ' ');
}

const COUNTED = /^(.*?[^\s,;])[\s,;]+"?(-?\d{1,3}(?:[,.'\s]\d{3})+|-?\d+(?:[.,]\d+)?(?:e[+-]?\d+)?)"?[\s,;]*$/i;
const HEADER = /[\s,;]"?(?:counts?|freq\w*|number|occurrences|uses)"?[\s,;]*$/i;
const LONGEST_LINE = 200;
/** In an alphabetical list of at least this many words, the order is no accident. */
const SORTED_BY_DESIGN = 8;

/** Reads a word a line, commonest first, or `word count` lines. */
export function parseWordList(text: string): Entry[] {
  const rows = meaningfulLines(text).map(({ number, text: line }) => {
    if (line.length > LONGEST_LINE)
      throw new InputError(`Line ${number}: expected one word, but the line is too long.`);
    const [, word, count] = COUNTED.exec(line.replace(/[０-９]/g, (digit) => digit.normalize('NFKC'))) ?? [];
    return { number, line, word, count };
  });
  const isCounted = rows.filter((row) => row.count !== undefined).length * 2 >= rows.length;
  const entries = isCounted ? countedEntries(rows) : rankedEntries(rows);
  if (entries.length === 0) throw new InputError('The list holds no words.');
  for (const entry of entries) {
    const problem = problemWith(entry);
    if (problem) throw new InputError(`Line ${entry.number}: ${problem}.`);
  }
  return entries.map(({ term, count }) => ({ term, count }));
}

export function dictionaryFromList(text: string, { language = 'en' }: DictionaryOptions = {}): Dictionary {
  return Dictionary.of({ language, entries: parseWordList(text) });
}

interface Row {
  number: number;
  line: string;
  word?: string;
  count?: string;
}
type NumberedEntry = Entry & { number: number };

function countedEntries(rows: Row[]): NumberedEntry[] {
  const firstCounted = rows.findIndex((row) => row.count !== undefined);
  const isTitle = (line: string): boolean => /^[^\t,;]+ [^\t,;]+[\s,;]*$/.test(line);
  const body = rows.filter(({ line }, index) => index >= firstCounted || !(isTitle(line) || HEADER.test(line)));
  return body.map(({ number, line, word, count }) => {
    if (word !== undefined && count !== undefined) return { number, term: cleanCell(word), count: parseCount(count) };
    if (/[\t,;]/.test(line.replace(/[\s,;]+$/, ''))) {
      throw new InputError(`Line ${number}: expected a word and its count, but found "${line}".`);
    }
    return { number, term: cleanCell(line), count: 1 };
  });
}

function parseCount(count: string): number {
  const isGrouped = /^[1-9]\d{0,2}(\D\d{3})+$/.test(count);
  return Number(isGrouped ? count.replace(/\D/g, '') : count.replace(',', '.'));
}

/** Counts follow Zipf's law, unless the list is alphabetical and so says nothing about them. */
function rankedEntries(rows: Row[]): NumberedEntry[] {
  const entries = new Map<string, NumberedEntry>();
  for (const { number, line } of rows) {
    const term = cleanCell(line);
    if (/[,;]\s*\p{L}{2}/u.test(term) || /\t/.test(line.replace(/[\s,;]+$/, ''))) {
      throw new InputError(`Line ${number}: expected one word, or a word and its count, but found "${line}".`);
    }
    if (!entries.has(term)) entries.set(term, { number, term, count: Math.ceil(1e8 / (entries.size + 30)) });
  }
  const words = [...entries.keys()].map(normalise);
  const ascents = words.filter((word, index) => index === 0 || words[index - 1] <= word).length;
  const isAlphabetical = words.length >= SORTED_BY_DESIGN && ascents > 0.9 * words.length;
  return [...entries.values()].map((entry) => (isAlphabetical ? { ...entry, count: 1 } : entry));
}
