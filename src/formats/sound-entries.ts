import { LIMITS } from '../core';
import { defaultCase, type Entry, type Reading } from './entry';
import type { ReportCause } from './report';

/** All but the tab and the two breaks. A document cannot hold them, nor half of a surrogate pair. */
const UNWRITABLE = /[^\t\n\v\P{Cc}]|[\p{Cs}\uFFFC\uFFFE\uFFFF]/u;

export type Fault = [ReportCause, detail?: string | number];

export function faultOf({ typed, replacement, formats, letterCase = defaultCase(typed) }: Entry): Fault | undefined {
  if (!typed.trim()) return ['nothingTyped'];
  if (!replacement) return ['noReplacement'];
  // Escaping can double a pattern's length.
  if (typed.length > LIMITS.patternLength / 2) return ['tooLong', LIMITS.patternLength / 2];
  if (replacement.length > LIMITS.replacementLength / 2) return ['tooLong', LIMITS.replacementLength / 2];
  if (/[\n\v]/.test(typed)) return ['typedBreak'];
  const unwritable = (UNWRITABLE.exec(typed) ?? UNWRITABLE.exec(replacement))?.[0];
  if (unwritable)
    return ['controlCharacter', `U+${unwritable.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`];
  const settlesCase = letterCase === 'any' || (letterCase === 'carry' && typed !== typed.toLowerCase());
  return typed === replacement && !formats?.length && !settlesCase ? ['noChange'] : undefined;
}

/** The entries that make working rules, each trigger once. The others are reported in the reading. */
export function soundEntries(reading: Reading): Entry[] {
  const firsts = new Map<string, Entry>();
  for (const entry of reading.entries) {
    const { typed, part = 'word' } = entry;
    const key = isExact(entry) ? `${part}=${typed}` : `${part}~${typed.toLowerCase()}`;
    const first = firsts.get(key);
    const fault =
      faultOf(entry) ?? (first && [first.replacement === entry.replacement ? 'duplicate' : 'conflict', first.line]);
    if (fault) reading.skip(fault[0], entry, fault[1]);
    else firsts.set(key, entry);
  }
  return withExactFirst([...firsts.values()]);
}

const isExact = ({ typed, letterCase = defaultCase(typed) }: Entry): boolean => letterCase === 'exact';

/** Of `:alpha:` and `:Alpha:`, the first would catch both. So an entry that minds case moves up before its twin. */
function withExactFirst(entries: Entry[]): Entry[] {
  const twins = new Map<string, Entry[]>();
  const groups: Entry[][] = [];
  for (const entry of entries) {
    const key = entry.typed.toLowerCase();
    const group = isExact(entry) ? twins.get(key) : undefined;
    if (group) group.splice(-1, 0, entry);
    else groups.push([entry]);
    if (!isExact(entry) && !twins.has(key)) twins.set(key, groups[groups.length - 1]);
  }
  return groups.flat();
}
