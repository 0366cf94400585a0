/** When a word counts as finished. */
import { type Span, touchesAddress } from '../core';

/** What the writer did after the last character: pressed Enter, or stopped typing for a moment. */
export type Ending = 'enter' | 'pause';

/** White space, and the scripts that are written without it. */
export const SEPARATOR = /[\s\u3000-\u30ff\u3400-\u9fff\uac00-\ud7af\uff01\uff0c\uff1a\uff1b\uff1f]/;
const LONGEST_TOKEN = 300;
/** No address, number, file name or formula starts like this. */
const WORDS_AND_PUNCTUATION = /^["'“‘([]*(?:\p{L}[\p{L}'’-]*\p{L}[)\]]?[,;!?"”—…]+)+/u;
const ENDS_A_CLAUSE = /[.,;:!?)\]"”—…]$/;

/** Where the finished text before the caret ends, with the space or punctuation that finished it. */
export function finishedUpTo(text: string, caret: number, ending?: Ending): number {
  if (ending === 'enter') return caret;
  const start = tokenStart(text, caret);
  const token = text.slice(start, caret);
  if (ending === 'pause' && ENDS_A_CLAUSE.test(token) && !/^[\p{L}\p{N}]/u.test(text.slice(caret, caret + 2))) {
    // `i.` and `teh.` differ: the first may well go on as `i.e.`.
    if (!/^\W*\p{L}\.$/u.test(token)) return caret;
  }
  return start + (WORDS_AND_PUNCTUATION.exec(token)?.[0].length ?? 0);
}

/** The start of the stretch without spaces that ends at the offset. */
export function tokenStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && start > offset - LONGEST_TOKEN && !SEPARATOR.test(text[start - 1])) start--;
  return start;
}

/** Whether a trigger is only a piece of an address, a number, a dotted abbreviation or a contraction. */
export function isPieceOfToken(text: string, span: Span): boolean {
  const trigger = text.slice(span.start, span.end);
  const before = text.slice(Math.max(0, span.start - 2), span.start);
  const after = text.slice(span.end, span.end + 3);
  const joinsBefore = /^[\p{L}\p{N}]/u.test(trigger) && /^[\p{L}\p{N}]/u.test(before);
  const joinsAfter = /[\p{L}\p{N}]$/u.test(trigger) && /^.[\p{L}\p{N}]/u.test(after);
  const joiner = /^\d|\d$|^.$/.test(trigger) ? /[-.:'’/,]/ : /[.'’]/;
  if ((joinsBefore && joiner.test(before[1] ?? '')) || (joinsAfter && joiner.test(after[0]))) return true;
  const isWholeToken =
    !/[\p{L}\p{N}/]/u.test(before.slice(-1)) && !/^\S?[\p{L}\p{N}]|^\//u.test(after) && !/\w\S$/.test(before);
  return !isWholeToken && touchesAddress(text, span);
}
