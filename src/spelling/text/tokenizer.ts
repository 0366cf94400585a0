import { type Span, touchesAddress } from '../../core';

/** Says where the words of a text stand, in order. */
export type Tokenizer = (text: string) => Span[];

export interface Token extends Span {
  text: string;
  /** The neighbouring words, where only spaces stand between. */
  before?: string;
  after?: string;
}

/** Chinese, Japanese and Thai are written without spaces, so their letters end a word. */
const CHARACTER = String.raw`(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{M}\p{N}\u00ad])`;
const WORD = new RegExp(`${CHARACTER}+(?:['’]${CHARACTER}+)*`, 'gu');

/** Runs of letters and digits, with the apostrophes inside them. A hyphen parts two words. */
export function findWords(text: string): Span[] {
  return Array.from(text.matchAll(WORD), ({ index, 0: word }) => ({ start: index, end: index + word.length }));
}

export function tokenize(text: string, tokenizer: Tokenizer): Token[] {
  const tokens = tokenizer(text).map(({ start, end }): Token => ({ start, end, text: text.slice(start, end) }));
  for (let index = 1; index < tokens.length; index++) {
    const [first, second] = [tokens[index - 1], tokens[index]];
    if (!/^[ \u00a0]+$/.test(text.slice(first.end, second.start))) continue;
    first.after = second.text;
    second.before = first.text;
  }
  return tokens;
}

export function startsSentence(text: string, { start }: Span): boolean {
  const before = text.slice(Math.max(0, start - 12), start);
  return (start <= 12 && !/\p{L}/u.test(before)) || /(?:[.!?]["'”’)\]]*\s|[\n\v\t])[\s"'“‘([]*$/.test(before);
}

/** False for what only looks like a word: a code, a formula, an acronym, or a piece of an address. */
export function isProse(text: string, token: Token): boolean {
  const isLatin = /\p{sc=Latin}/u.test(token.text);
  const isCode = /\p{N}|.\p{Lu}/u.test(token.text) || (isLatin && /[\p{sc=Greek}µ]/u.test(token.text));
  return !isCode && !touchesAddress(text, token);
}
