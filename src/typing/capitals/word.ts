import { type Paragraph, type Proposal, replaceEdit, type Span } from '../../core';
import type { OrdinaryWords } from '../ordinary-words';

/** The database that the typing engine's own fixes name. Each one's rule is the name of its switch. */
export const TYPING_DATABASE = 'typing';

export interface Vocabulary extends OrdinaryWords {
  isScientificToken(word: string): boolean;
  /** In lower case, with the full stop. */
  noCapitalAfter: ReadonlySet<string>;
  initialCapitals: ReadonlySet<string>;
}

/** A run of letters and digits, with a little of the text on each side. */
export interface Word extends Span {
  text: string;
  before: string;
  after: string;
  paragraph: Paragraph;
}

const REACH = 40;

/** The words that a global pattern matches whole. */
export function wordsMatching(paragraph: Paragraph, pattern: RegExp): Word[] {
  const words: Word[] = [];
  for (const { 0: text, index: start } of paragraph.text.matchAll(pattern)) {
    const end = start + text.length;
    const before = paragraph.text.slice(Math.max(0, start - REACH), start);
    const after = paragraph.text.slice(end, end + REACH);
    const isWhole = !/[\p{L}\p{N}\p{M}_]$/u.test(before.slice(-2)) && !/^[\p{L}\p{N}\p{M}_]/u.test(after);
    if (isWhole) words.push({ start, end, text, before, after, paragraph });
  }
  return words;
}

export function reword({ start, end, paragraph }: Word, text: string, rule: string, reason: string): Proposal {
  const edits = [replaceEdit(paragraph.text, start, end, text)];
  return { start, end, database: TYPING_DATABASE, rule, reason, certainty: 'certain', edits };
}
