import type { SearchOptions } from '../rule';
import { fold, kindOf, LETTER } from '../../core/characters';
import { isPlain, parsePattern } from '../search/parse-pattern';
import { type Item, ungrouped } from '../search/pattern';
import { isBySound } from '../search/search';
import { soundsOf } from '../search/sounds-like';
import { type Clue, firstTokenLength, MAX_CLUE } from './clue-index';

/** A rule that steps over characters, or goes by sound, looks for its clue in a reduced form of the text. */
export const VIEWS = {
  written: (text: string): string => text,
  squeezed: (text: string): string => text.replace(/[\t\v\p{Zs}\p{P}]/gu, ''),
  spoken: soundsOf,
};

export interface Requirement {
  view: keyof typeof VIEWS;
  /** One of them must be there. With none, the pattern can match any text. */
  clues: Clue[];
  /** How far before its clue a match can begin. */
  reach: number;
}

const MAX_ALTERNATIVES = 32;
const COMMONPLACE = /[ .,()\d-]/;

export function requirementOf(source: string, options: SearchOptions): Requirement {
  if (isPlain(source, options) && !source.startsWith(' ')) {
    const { matchWholeWord, matchPrefix, matchSuffix } = options;
    const clue = { text: source, opensWord: matchWholeWord || matchPrefix, closesWord: matchWholeWord || matchSuffix };
    return { view: 'written', clues: [clue], reach: 0 };
  }
  if (isBySound(options)) {
    return { view: 'spoken', clues: [{ text: soundsOf(source), opensWord: true, closesWord: true }], reach: Infinity };
  }
  const pattern = parsePattern(source, options);
  const { clues, reach } = bestClues(ungrouped(pattern.items));
  if (!pattern.ignores) return { view: 'written', clues, reach };
  const squeezed = clues.map(({ text }) => ({ text: VIEWS.squeezed(text) }));
  return { view: 'squeezed', clues: squeezed.every(({ text }) => text) ? squeezed : [], reach: Infinity };
}

/** The most telling stretch of fixed characters. Failing that, the members of a small set. */
function bestClues(items: Item[]): Omit<Requirement, 'view'> {
  const members = items.map(membersOf);
  const isFixed = (index: number): boolean => members[index]?.length === 1 && items[index].kind !== 'repeat';
  let best = { clues: [] as Clue[], reach: Infinity, worth: 0 };
  let reach = 0;
  for (let first = 0; first < items.length; reach += longest(items[first++])) {
    let end = first + 1;
    while (isFixed(first) && isFixed(end) && end - first < MAX_CLUE) end++;
    const opensWord = barsLetters(items, members, first - 1, -1);
    const closesWord = items[first].kind !== 'repeat' && barsLetters(items, members, end, 1);
    const texts = isFixed(first) ? [members.slice(first, end).join('')] : members[first];
    const clues = texts.map((text) => ({ text, opensWord, closesWord }));
    const worth = clues.length && Math.min(...clues.map(worthOf)) / clues.length;
    if (worth > best.worth) best = { clues, reach, worth };
  }
  return best;
}

/** A guess at how rarely the clue turns up. One that begins with a whole token is also cheaper to look for. */
function worthOf(clue: Clue): number {
  const rarity = [...clue.text].reduce((sum, character) => sum + (COMMONPLACE.test(character) ? 0.4 : 1), 0);
  return firstTokenLength(clue) > 0 ? 3 * rarity : rarity;
}

/** The folded characters of which the item must take one, or none if they are too many to list. */
function membersOf(item: Item): string[] {
  if (item.kind === 'character') return [String.fromCodePoint(fold(item.code))];
  if (item.kind === 'repeat') return item.min > 0 ? membersOf(item.item) : [];
  if (item.kind !== 'set' || item.negated || item.letters) return [];
  const members = new Set<string>();
  for (const [first, last] of item.ranges) {
    for (let code = first; code <= last; code++) {
      if (members.add(String.fromCodePoint(fold(code))).size > MAX_ALTERNATIVES) return [];
    }
  }
  return [...members];
}

/** Whether the items from `from` on, read in the direction of `step`, cannot begin with a letter. */
function barsLetters(items: Item[], members: string[][], from: number, step: 1 | -1): boolean {
  const item = items[from];
  if (!item || item.kind === 'edge') return item !== undefined;
  const isOptional = item.kind === 'repeat' && item.min === 0;
  const possible = isOptional ? membersOf(item.item) : members[from];
  if (possible.length === 0 || possible.some((member) => kindOf(member.charCodeAt(0)) === LETTER)) return false;
  return !isOptional || barsLetters(items, members, from + step, step);
}

/** The most code units that the item can take. */
function longest(item: Item): number {
  switch (item.kind) {
    case 'group':
      return item.items.reduce((sum, inner) => sum + longest(inner), 0);
    case 'repeat':
      return item.max * longest(item.item);
    case 'recall':
      return Infinity;
    case 'character':
      return item.code > 0xffff ? 2 : 1;
    case 'set':
      return item.negated || item.letters || item.ranges.some(([, last]) => last > 0xffff) ? 2 : 1;
    default:
      return 0;
  }
}
