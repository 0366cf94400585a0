import type { Span } from '../../core';
import type { SearchOptions } from '../rule';
import { type Match, runProgram } from './machine';
import { parsePattern } from './parse-pattern';
import { ungrouped } from './pattern';
import { compileProgram } from './program';
import { soundSearch } from './sounds-like';

export interface Search {
  /** The matches inside `window`. Where it is known that they can begin only in `starts`, the rest is not tried. */
  find(text: string, window: Span, starts?: readonly Span[]): Match[];
  groupCount: number;
  /** Whether the pattern begins, and whether it ends, with a paragraph mark. */
  anchors: { start: boolean; end: boolean };
}

/** Wildcards outrank sounds-like. */
export function isBySound({ matchSoundsLike, matchWildCards }: SearchOptions): boolean {
  return matchSoundsLike === true && !matchWildCards;
}

/** Throws a PatternError if the pattern is bad. */
export function compileSearch(source: string, options: SearchOptions): Search {
  if (isBySound(options)) return { find: soundSearch(source), groupCount: 0, anchors: { start: false, end: false } };
  const pattern = parsePattern(source, options);
  const program = compileProgram(pattern);
  const edges = ungrouped(pattern.items).map((item) => item.kind === 'edge' && item.edge);
  return {
    find: (text, window, starts = [window]) => runProgram(program, text, window, starts),
    groupCount: pattern.groupCount,
    anchors: { start: edges.includes('paragraphStart'), end: edges.includes('paragraphEnd') },
  };
}
