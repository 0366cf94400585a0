// The package's index would load a dozen files that are not needed.
import { diffArrays } from 'diff/lib/diff/array.js';
import { overlaps, type Span } from './span';

/** A stretch of the old sequence, and the stretch of the new one that stands in its place. */
export interface Difference {
  from: Span;
  to: Span;
}

/** Past this many steps, the whole middle counts as one difference. It bounds the time that a comparison takes. */
const MAX_STEPS = 1_500;

export function diffSequences<T>(before: T[], after: T[]): Difference[] {
  const parts = diffArrays(before, after, { maxEditLength: MAX_STEPS });
  if (!parts) return [{ from: { start: 0, end: before.length }, to: { start: 0, end: after.length } }];
  const differences: Difference[] = [];
  let from = 0;
  let to = 0;
  for (const { added, removed, value } of parts) {
    const [fromEnd, toEnd] = [from + (added ? 0 : value.length), to + (removed ? 0 : value.length)];
    const last = differences.at(-1);
    if (added || removed) {
      if (last?.from.end === from && last.to.end === to) [last.from.end, last.to.end] = [fromEnd, toEnd];
      else differences.push({ from: { start: from, end: fromEnd }, to: { start: to, end: toEnd } });
    }
    [from, to] = [fromEnd, toEnd];
  }
  return differences;
}

/** Where a stretch of the old sequence stands in the new one, or undefined if a difference falls inside it. */
export function followSpan(span: Span, differences: readonly Difference[]): Span | undefined {
  let shift = 0;
  for (const { from, to } of differences) {
    if (overlaps(from, span)) return undefined;
    if (from.end > span.start) break;
    shift = to.end - from.end;
  }
  return { start: span.start + shift, end: span.end + shift };
}

/** Where an item of the old sequence stands in the new one, or undefined if it has changed. */
export function followIndex(index: number, differences: readonly Difference[]): number | undefined {
  return followSpan({ start: index, end: index + 1 }, differences)?.start;
}

/** Where two texts differ: word by word first, so that the result reads well as a tracked change. */
export function diffText(before: string, after: string): Difference[] {
  if (before === after) return [];
  const whole = { from: { start: 0, end: before.length }, to: { start: 0, end: after.length } };
  const middle = trim(before, after, whole);
  if (middle.from.end - middle.from.start <= 1 || middle.to.end - middle.to.start <= 1) return [middle];
  const isOneWord = /^[a-z]+$/i.test(before + after);
  const differences = isOneWord ? [middle] : diffWords(before, after).map((words) => trim(before, after, words));
  return differences
    .filter(({ from, to }) => from.start < from.end || to.start < to.end)
    .flatMap((difference) => splitByLetter(before, after, difference));
}

function diffWords(before: string, after: string): Difference[] {
  const [old, fresh] = [before, after].map((text): string[] => text.match(/[\p{L}\p{M}]+|[^]/gu) ?? []);
  const [oldOffsets, freshOffsets] = [old, fresh].map((words) => {
    let offset = 0;
    return [0, ...words.map((word) => (offset += word.length))];
  });
  return diffSequences(old, fresh).map(({ from, to }) => ({
    from: { start: oldOffsets[from.start], end: oldOffsets[from.end] },
    to: { start: freshOffsets[to.start], end: freshOffsets[to.end] },
  }));
}

const isLowSurrogate = (text: string, offset: number): boolean => (text.charCodeAt(offset) & 0xfc00) === 0xdc00;

function trim(before: string, after: string, { from, to }: Difference): Difference {
  const shorter = Math.min(from.end - from.start, to.end - to.start);
  let head = 0;
  while (head < shorter && before[from.start + head] === after[to.start + head]) head++;
  if (head > 0 && isLowSurrogate(before, from.start + head)) head--;
  let tail = 0;
  while (tail < shorter - head && before[from.end - tail - 1] === after[to.end - tail - 1]) tail++;
  if (tail > 0 && isLowSurrogate(before, from.end - tail)) tail--;
  return {
    from: { start: from.start + head, end: from.end - tail },
    to: { start: to.start + head, end: to.end - tail },
  };
}

/** Where only letter case changes (`javascript` to `JavaScript`), the letters between the changes stay. */
function splitByLetter(before: string, after: string, difference: Difference): Difference[] {
  const { from, to } = difference;
  const [old, fresh] = [before.slice(from.start, from.end), after.slice(to.start, to.end)];
  if (old.length !== fresh.length || old.toLowerCase() !== fresh.toLowerCase() || /[\ud800-\udfff]/.test(old)) {
    return [difference];
  }
  const pieces: Difference[] = [];
  for (let start = 0; start < old.length; start++) {
    let end = start;
    while (end < old.length && old[end] !== fresh[end]) end++;
    if (end === start) continue;
    pieces.push({
      from: { start: from.start + start, end: from.start + end },
      to: { start: to.start + start, end: to.start + end },
    });
    start = end;
  }
  return pieces;
}
