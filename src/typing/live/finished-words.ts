import { type Span, touchesAddress } from '../../core';
import { type Ending, finishedUpTo, tokenStart } from '../finished';
import type { TypedParagraph } from './typed-paragraph';

/** A word that the writer has just finished, as it stands after any correction. */
export interface FinishedWord extends Span {
  paragraphId: string;
  text: string;
  /** A few words that stand before it. */
  before: string;
}

const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:['’]\p{L}+)*/gu;
const CONTEXT = 80;

/** The words of the run that have been finished and settled since the last call. */
export function takeFinishedWords({ id, run, text }: TypedParagraph, ending?: Ending): FinishedWord[] {
  if (!run || run.isAtCaret === false) return [];
  const [from, to] = [tokenStart(text, run.unreported), finishedUpTo(text, Math.min(run.unseen, run.caret), ending)];
  const words = [...text.slice(from, to).matchAll(WORD)]
    .map(({ 0: word, index }) => ({ start: from + index, end: from + index + word.length, text: word }))
    .filter((word) => word.end >= run.unreported && word.end > run.from && !touchesAddress(text, word));
  run.unreported = Math.max(run.unreported, to);
  return words.map((word) => ({
    ...word,
    paragraphId: id,
    before: text.slice(Math.max(0, word.start - CONTEXT), word.start),
  }));
}

/** Where the word now stands, if the text before it still tells. */
export function findWord({ text }: TypedParagraph, word: FinishedWord): Span | undefined {
  const passage = word.before + word.text;
  const at = text.startsWith(passage, word.start - word.before.length)
    ? word.start - word.before.length
    : text.indexOf(passage);
  const end = at + passage.length;
  return at < 0 || /[\p{L}\p{N}]/u.test(text[end] ?? '') ? undefined : { start: end - word.text.length, end };
}
