import type { SearchOptions } from '../rule';
import { fold, kindOf, LETTER } from '../search/characters';
import { isPlain, parsePattern } from '../search/parse-pattern';
import { type Item, ungrouped } from '../search/pattern';
import { isBySound } from '../search/search';
import { soundsOf } from '../search/sounds-like';

/** Text that every match of a pattern holds, whatever its capitals and its kind of quotes. */
export interface Clue {
  text: string;
  /** Whether it is sure that no letter stands right before the text, and right after it. */
  opensWord?: boolean;
  closesWord?: boolean;
}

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

export function requirementOf(source: string, options: SearchOptions): Requirement {
  if (isPlain(source, options)) {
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

/** The longest stretch of fixed characters. Failing that, the members of the smallest set. */
function bestClues(items: Item[]): Omit<Requirement, 'view'> {
  const members = items.map(membersOf);
  let best = { clues: [] as Clue[], reach: Infinity, worth: 0 };
  let reach = 0;
  for (let first = 0, end = 1; first < items.length; first = end++) {
    const isFixed = members[first].length === 1 && items[first].kind !== 'repeat';
    while (isFixed && members[end]?.length === 1 && items[end].kind !== 'repeat') end++;
    const texts = isFixed ? [members.slice(first, end).join('')] : members[first];
    const opensWord = barsLetters(items[first - 1]);
    const closesWord = items[first].kind !== 'repeat' && barsLetters(items[end]);
    const clues = texts.map((text) => ({ text, opensWord, closesWord }));
    const worth = clues.length === 1 ? worthOf(clues[0]) : clues.length && 1 / clues.length;
    if (worth > best.worth) best = { clues, reach, worth };
    for (const item of items.slice(first, end)) reach += longest(item);
  }
  return best;
}

function worthOf({ text, opensWord, closesWord }: Clue): number {
  const length = text.trim().length;
  return length === 0 ? 1 / MAX_ALTERNATIVES : length + (opensWord && closesWord ? 1.5 : 0);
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

/** Whether a letter beside this item is sure to be the end of its run of letters. */
function barsLetters(item: Item | undefined): boolean {
  if (!item || item.kind === 'edge') return item !== undefined;
  const members = membersOf(item);
  return members.length > 0 && members.every((member) => kindOf(member.charCodeAt(0)) !== LETTER);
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
    default:
      return item.kind === 'edge' ? 0 : 2;
  }
}
