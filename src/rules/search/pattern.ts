import { OBJECT_MARK, PARAGRAPH_BREAK } from '../../core';
import { readCode } from '../codes';
import { PatternError } from '../problems';
import type { Edge } from './edges';

export interface CharacterSet {
  kind: 'set';
  /** First and last code points. */
  ranges: [number, number][];
  /** Whether every letter belongs to it too. */
  letters?: boolean;
  negated?: boolean;
}

export interface Group {
  kind: 'group';
  number: number;
  items: Item[];
}

export interface Repeat {
  kind: 'repeat';
  item: Item;
  min: number;
  max: number;
  lazy: boolean;
}

/** A pattern is a list of these, whether it was written with wildcards or without. */
export type Item =
  | { kind: 'character'; code: number }
  | { kind: 'edge'; edge: Edge }
  | { kind: 'paragraphMark'; offset: number }
  | { kind: 'recall'; group: Group }
  | CharacterSet
  | Group
  | Repeat;

export const ANY: CharacterSet = { kind: 'set', ranges: [], negated: true };
const DIGITS: CharacterSet = { kind: 'set', ranges: [[0x30, 0x39]] };
const LETTERS: CharacterSet = { kind: 'set', ranges: [], letters: true };
const SPACES: CharacterSet = {
  kind: 'set',
  ranges: ['\t', ' ', '\u00a0', '\u2000\u200a', '\u202f', '\u3000'].map((range) => [
    range.charCodeAt(0),
    range.charCodeAt(range.length - 1),
  ]),
};

function itemOf(character: string, offset: number): Item {
  const isMark = character === PARAGRAPH_BREAK || character === '\r';
  return isMark ? { kind: 'paragraphMark', offset } : { kind: 'character', code: character.codePointAt(0) ?? 0 };
}

/** Reads the character at `offset` as itself. */
export function readCharacter(source: string, offset: number): { item: Item; end: number } {
  const character = String.fromCodePoint(source.codePointAt(offset) ?? 0);
  return { item: itemOf(character, offset), end: offset + character.length };
}

/** Reads one character or one `^` code. */
export function readItem(source: string, offset: number): { item: Item; end: number } {
  if (source[offset] !== '^') return readCharacter(source, offset);
  const code = readCode(source, offset);
  const { end } = code;
  switch (code.kind) {
    case 'character':
      return { item: itemOf(code.character, offset), end };
    case 'object':
      return { item: itemOf(OBJECT_MARK, offset), end };
    case 'space':
      return { item: { kind: 'repeat', item: SPACES, min: 1, max: Infinity, lazy: false }, end };
    case 'found':
      throw new PatternError('bad-code', '^& stands for the found text, so it belongs in the replacement.', offset);
    default:
      return { item: { any: ANY, digit: DIGITS, letter: LETTERS }[code.kind], end };
  }
}

export function parseLiteral(source: string): Item[] {
  const items: Item[] = [];
  for (let offset = 0; offset < source.length;) {
    const { item, end } = readItem(source, offset);
    items.push(item);
    offset = end;
  }
  return items;
}

/** Turns a paragraph mark at either end of the pattern into an anchor, and refuses any other. */
export function withAnchors(items: Item[], atStart = true, atEnd = true): Item[] {
  return items.map((item, index): Item => {
    const [isFirst, isLast] = [atStart && index === 0, atEnd && index === items.length - 1];
    if (item.kind === 'group') return { ...item, items: withAnchors(item.items, isFirst, isLast) };
    if (item.kind === 'repeat') withAnchors([item.item], false, false);
    if (item.kind !== 'paragraphMark') return item;
    if (isFirst || isLast) return { kind: 'edge', edge: isFirst ? 'paragraphStart' : 'paragraphEnd' };
    throw paragraphMarkInside(item.offset);
  });
}

export function paragraphMarkInside(offset: number): PatternError {
  const cause = 'A match stays inside one paragraph: a paragraph mark is unsupported except at the start or the end.';
  return new PatternError('paragraph-mark-inside', cause, offset);
}

/** The items in their order, with each group's in its place. */
export function ungrouped(items: Item[]): Item[] {
  return items.flatMap((item) => (item.kind === 'group' ? ungrouped(item.items) : item));
}
