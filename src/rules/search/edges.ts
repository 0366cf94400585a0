import { PARAGRAPH_BREAK } from '../../core';
import { DIGIT, HANGUL, kindAt, LETTER, OTHER, UNSPACED } from '../../core/characters';

/** A place between two characters that a pattern can ask for. */
export type Edge = 'paragraphStart' | 'paragraphEnd' | 'wordStart' | 'wordEnd' | 'wholeStart' | 'wholeEnd';

/** An `'s` after one of these is a contraction, and after any other word a possessive. */
const CONTRACTED = /(?<!\p{L})(?:\p{L}{1,2}|she|let|who|how|that|what|here|there|where)$/iu;
const NUMBER_JOINT = /^\d[.,/:]\d/;

const isApostrophe = (character: string | undefined): boolean => character === "'" || character === '’';

/** Whether a character of this kind goes on with the word of a neighbour of the other kind. */
function joins(a: number, b: number): boolean {
  if (a === HANGUL || b === HANGUL) return a === b;
  return a !== OTHER && a !== UNSPACED && b !== OTHER && b !== UNSPACED;
}

function isInnerApostrophe(text: string, offset: number): boolean {
  return isApostrophe(text[offset]) && kindAt(text, offset - 1) === LETTER && kindAt(text, offset + 1) === LETTER;
}

function isPossessive(text: string, apostrophe: number): boolean {
  const endsInS = text[apostrophe + 1].toLowerCase() === 's' && kindAt(text, apostrophe + 2) !== LETTER;
  return endsInS && !CONTRACTED.test(text.slice(Math.max(0, apostrophe - 6), apostrophe));
}

function isWordStart(text: string, offset: number): boolean {
  const kind = kindAt(text, offset);
  return kind !== OTHER && !joins(kindAt(text, offset - 1), kind) && !isInnerApostrophe(text, offset - 1);
}

function isWordEnd(text: string, offset: number): boolean {
  const kind = kindAt(text, offset - 1);
  if (kind === OTHER || joins(kind, kindAt(text, offset))) return false;
  return !isInnerApostrophe(text, offset) || isPossessive(text, offset);
}

/** A whole word may have a symbol at its edge, as `(c)` has, and is never a piece of a number or a date. */
function isWholeStart(text: string, offset: number): boolean {
  const kind = kindAt(text, offset);
  if (kind === OTHER) return !joins(kindAt(text, offset - 1), LETTER);
  const isInNumber = kind === DIGIT && offset >= 2 && NUMBER_JOINT.test(text.slice(offset - 2, offset + 1));
  return !isInNumber && isWordStart(text, offset);
}

function isWholeEnd(text: string, offset: number): boolean {
  const kind = kindAt(text, offset - 1);
  if (kind === OTHER) return !joins(LETTER, kindAt(text, offset));
  const isInNumber = kind === DIGIT && NUMBER_JOINT.test(text.slice(offset - 1, offset + 2));
  return !isInNumber && isWordEnd(text, offset);
}

export const EDGE_TESTS: Record<Edge, (text: string, offset: number) => boolean> = {
  paragraphStart: (text, offset) => offset === 0 || text[offset - 1] === PARAGRAPH_BREAK,
  paragraphEnd: (text, offset) => offset === text.length || text[offset] === PARAGRAPH_BREAK,
  wordStart: isWordStart,
  wordEnd: isWordEnd,
  wholeStart: isWholeStart,
  wholeEnd: isWholeEnd,
};
