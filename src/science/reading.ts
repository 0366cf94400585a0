import type { Certainty, Span } from '../core';
import type { DocumentFacts } from './document-facts';

/** Lowers or raises a stretch, or rewrites it. */
export type Mark = Span & ({ script: 'sub' | 'sup' } | { text: string });

/** Where a token stands. `before` and `after` are a few words long. */
export interface Place {
  before: string;
  after: string;
  document: DocumentFacts;
}

/** Undefined where the text is to be left alone. */
export type Verdict = Certainty | undefined;

/** One way to read part of a chunk. It depends on the chunk alone, and so is cached; only `judge` sees the context. */
export interface Reading extends Span {
  rule: string;
  /** Sorted and disjoint. */
  marks: Mark[];
  /** Another real reading, in place of `marks`. */
  alternative?: Mark[];
  judge(place: Place): Verdict;
}

/** Reads a chunk: a stretch of text between spaces or Chinese, Japanese or Korean characters. */
export type Reader = (chunk: string) => Reading[];

/** Every character that is typed for a minus, for use inside a character class. */
export const MINUS = '\\-−–‑‐‒';

export const lowered = (start: number, end: number): Mark => ({ start, end, script: 'sub' });
export const raised = (start: number, end: number): Mark => ({ start, end, script: 'sup' });
export const rewritten = (start: number, end: number, text: string): Mark => ({ start, end, text });

export function certainIf(condition: boolean): Verdict {
  return condition ? 'certain' : undefined;
}

export function suggestedIf(condition: boolean): Verdict {
  return condition ? 'suggested' : undefined;
}

export function isNear({ before, after }: Place, words: RegExp): boolean {
  return words.test(before) || words.test(after);
}

export function spanOf(match: RegExpExecArray): Span {
  return { start: match.index, end: match.index + match[0].length };
}

export function movedMarks(marks: readonly Mark[], by: number): Mark[] {
  return marks.map((mark) =>
    'text' in mark
      ? rewritten(mark.start + by, mark.end + by, mark.text)
      : { start: mark.start + by, end: mark.end + by, script: mark.script },
  );
}

/** A reading that its context accepts, in the offsets of the paragraph. */
export interface Accepted extends Omit<Reading, 'judge'> {
  certainty: Certainty;
}

export function isStyle({ rule }: Pick<Reading, 'rule'>): boolean {
  return rule.startsWith('style-');
}
