import { InputError } from '../core';
import { cleanCell, meaningfulLines } from './dictionary/word-list';
import { normalise } from './letters';

export interface Pair {
  typo: string;
  answer: string;
}

export interface Accuracy {
  pairs: number;
  /** The percentage of pairs whose answer came first. */
  top1: number;
  top3: number;
}

const HEADER = /^(typo|misspelling|wrong|error)s?$/i;

/** Reads `typo<TAB>answer` lines. A file with no tabs may use commas or semicolons. */
export function parsePairs(text: string): Pair[] {
  const lines = meaningfulLines(text);
  const separator = lines.some((line) => line.text.includes('\t')) ? '\t' : /[,;]/;
  const pairs = lines.flatMap(({ number, text: line }, index): Pair[] => {
    const [typo, answer] = line.split(separator).map(cleanCell).filter(Boolean);
    const isTitle = index === 0 && answer === undefined && typo?.includes(' ') && lines.length > 1;
    if (isTitle || (index <= 1 && HEADER.test(typo))) return [];
    if (!answer) throw new InputError(`Line ${number}: expected a typo, a tab and the answer, but found "${line}".`);
    return [{ typo, answer }];
  });
  if (pairs.length === 0) throw new InputError('The file holds no pairs.');
  return pairs;
}

/** Letter case is ignored. */
export function scorePairs(pairs: readonly Pair[], suggest: (typo: string) => string[]): Accuracy {
  const places = pairs.map(({ typo, answer }) => suggest(typo).map(normalise).indexOf(normalise(answer)));
  const within = (top: number): number => (100 * places.filter((at) => at >= 0 && at < top).length) / pairs.length;
  return { pairs: pairs.length, top1: within(1), top3: within(3) };
}
