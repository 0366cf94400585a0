import { compare, type Extent } from '../document/position';

/** Where the first extent lies, as seen from the second: a `Word.LocationRelation`. */
export function relation(a: Extent, b: Extent): string {
  if (a.start.paragraph.story !== b.start.paragraph.story) return 'Unrelated';
  const [starts, ends] = [compare(a.start, b.start), compare(a.end, b.end)];
  if (starts === 0) return ends === 0 ? 'Equal' : ends > 0 ? 'ContainsStart' : 'InsideStart';
  if (ends === 0) return starts < 0 ? 'ContainsEnd' : 'InsideEnd';
  if (starts !== ends) return starts < 0 ? 'Contains' : 'Inside';
  const gap = starts < 0 ? compare(b.start, a.end) : compare(a.start, b.end);
  return (gap > 0 ? '' : gap === 0 ? 'Adjacent' : 'Overlaps') + (starts < 0 ? 'Before' : 'After');
}
