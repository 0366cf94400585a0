import { PatternError } from '../problems';
import type { SearchOptions } from '../rule';
import { isPunctuation, isSpace, kindOf, OTHER } from '../../core/characters';
import type { Edge } from './edges';
import { type Item, parseLiteral, ungrouped, withAnchors } from './pattern';
import { parseWildcards } from './wildcards';

/** A pattern with its options worked in. */
export interface Pattern {
  items: Item[];
  groupCount: number;
  wildcards: boolean;
  matchCase: boolean;
  /** Tells the characters that a match steps over, if there are any. */
  ignores?: (code: number) => boolean;
}

/** How many characters and choices a pattern may have once its counts are written out. It bounds a search's time. */
const MAX_SIZE = 2_000;

/** Whether the pattern stands for its own characters and nothing else, so that it needs no parsing. */
export function isPlain(source: string, options: SearchOptions): boolean {
  const { matchWildCards, matchSoundsLike, ignorePunct, ignoreSpace } = options;
  return !(matchWildCards || matchSoundsLike || ignorePunct || ignoreSpace || /[\^\n\r]/.test(source));
}

export function parsePattern(source: string, options: SearchOptions): Pattern {
  const wildcards = options.matchWildCards === true;
  const parsed = wildcards ? parseWildcards(source) : { items: parseLiteral(source), groupCount: 0 };
  const ignores = ignoredBy(options);
  const anchored = withAnchors(parsed.items);
  const items = ignores ? without(anchored, ignores) : anchored;
  if (ungrouped(items).every((item) => item.kind === 'edge')) {
    throw new PatternError('empty-pattern', 'The pattern has no character to find.');
  }
  if (sizeOf(items) > MAX_SIZE) {
    throw new PatternError('too-complex', `Written out, the pattern's counts come to more than ${MAX_SIZE} steps.`);
  }
  const matchCase = wildcards || options.matchCase === true;
  return { items: withWordEdges(items, options), groupCount: parsed.groupCount, wildcards, matchCase, ignores };
}

function ignoredBy({ ignorePunct, ignoreSpace }: SearchOptions): Pattern['ignores'] {
  if (ignorePunct && ignoreSpace) return (code) => isPunctuation(code) || isSpace(code);
  if (ignorePunct) return isPunctuation;
  return ignoreSpace ? isSpace : undefined;
}

function without(items: Item[], ignores: (code: number) => boolean): Item[] {
  return items
    .filter((item) => item.kind !== 'character' || !ignores(item.code))
    .map((item) => (item.kind === 'group' ? { ...item, items: without(item.items, ignores) } : item));
}

function sizeOf(items: Item[]): number {
  let size = 0;
  for (const item of items) {
    if (item.kind === 'group') size += 1 + sizeOf(item.items);
    else if (item.kind === 'repeat') size += (item.max === Infinity ? item.min + 1 : item.max) * sizeOf([item.item]);
    else size++;
  }
  return size;
}

function withWordEdges(items: Item[], { matchWholeWord, matchPrefix, matchSuffix }: SearchOptions): Item[] {
  // A row of symbols, such as `...` or `->`, is whole wherever it stands.
  if (items.every((item) => item.kind === 'character' && kindOf(item.code) === OTHER)) return items;
  const edgeIf = (isWanted: boolean | undefined, edge: Edge): Item[] => (isWanted ? [{ kind: 'edge', edge }] : []);
  return [
    ...edgeIf(matchWholeWord || matchPrefix, 'wholeStart'),
    ...items,
    ...edgeIf(matchWholeWord || matchSuffix, 'wholeEnd'),
  ];
}
