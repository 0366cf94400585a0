import type { Lines } from '../dictionary/lines';
import { MAX_WORD_LENGTH } from '../letters';
import type { IdList } from './id-list';

const PAIR_COUNT = 32 * 32;
/** Only so many of the commonest words are filed: a rare word that is badly misspelt would not rank high anyway. */
const MOST_WORDS = 20_000;
/** Each frequency bucket ends at an id, and gives so many of its best matches. */
const BUCKETS = [
  { end: 4_000, wanted: 30 },
  { end: MOST_WORDS, wanted: 40 },
];
const LEVELS = 64;
/** A word must have this share of the pairs of the query. */
const LEAST_SHARE = 0.4;

/** Writes the distinct pairs of neighbouring letters, in either order. A word's edge counts as a letter. */
function writePairs(text: string, start: number, end: number, pairs: Int32Array): number {
  let count = 0;
  let previous = 0;
  for (let offset = start; offset <= end; offset++) {
    const letter = offset < end ? (text.charCodeAt(offset) % 31) + 1 : 0;
    const pair = letter < previous ? letter * 32 + previous : previous * 32 + letter;
    let index = 0;
    while (index < count && pairs[index] !== pair) index++;
    if (index === count) pairs[count++] = pair;
    previous = letter;
  }
  return count;
}

/**
 * Finds the words that share the most letter pairs with a query, however many edits apart they are: the idea of
 * FQ-HLL. Its HyperLogLog sketches are left out, since no score of its own reads them and exact counts are cheaper.
 */
export class PairIndex {
  private readonly starts = new Int32Array(PAIR_COUNT + 1);
  private readonly ids: Uint16Array;
  private readonly pairCounts: Uint8Array;
  private readonly shared: Uint8Array;
  private readonly pairs = new Int32Array(MAX_WORD_LENGTH + 1);
  private readonly histogram = new Int32Array(LEVELS);
  private readonly promising: Uint16Array;

  constructor(keys: Lines) {
    const size = Math.min(keys.length, MOST_WORDS);
    const { starts, pairs } = this;
    this.pairCounts = new Uint8Array(size);
    this.shared = new Uint8Array(size);
    this.promising = new Uint16Array(size);
    for (let id = 0; id < size; id++) {
      this.pairCounts[id] = writePairs(keys.text, keys.start(id), keys.end(id), pairs);
      for (let index = 0; index < this.pairCounts[id]; index++) starts[pairs[index]]++;
    }
    for (let pair = 1; pair <= PAIR_COUNT; pair++) starts[pair] += starts[pair - 1];
    this.ids = new Uint16Array(starts[PAIR_COUNT]);
    for (let id = size - 1; id >= 0; id--) {
      const count = writePairs(keys.text, keys.start(id), keys.end(id), pairs);
      for (let index = 0; index < count; index++) this.ids[--starts[pairs[index]]] = id;
    }
  }

  findSimilar(key: string, similar: IdList): void {
    const { starts, ids, shared, pairs, promising } = this;
    const pairCount = writePairs(key, 0, key.length, pairs);
    // A small dictionary has few close words, and time to look at the distant ones.
    const enough = shared.length < BUCKETS[0].end ? 1 : Math.max(2, Math.round(pairCount * LEAST_SHARE));
    let found = 0;
    shared.fill(0);
    for (let index = 0; index < pairCount; index++) {
      for (let place = starts[pairs[index]], end = starts[pairs[index] + 1]; place < end; place++) {
        if (++shared[ids[place]] === enough) promising[found++] = ids[place];
      }
    }
    // From here on, `shared` holds the overlap as a level from 0 to LEVELS - 1.
    for (let index = 0; index < found; index++) {
      const id = promising[index];
      shared[id] = (2 * (LEVELS - 1) * shared[id]) / (pairCount + this.pairCounts[id]);
    }
    BUCKETS.forEach(({ end, wanted }, bucket) =>
      this.takeBest(found, BUCKETS[bucket - 1]?.end ?? 0, end, wanted, similar),
    );
  }

  private takeBest(found: number, start: number, end: number, wanted: number, similar: IdList): void {
    const { shared, promising, histogram } = this;
    histogram.fill(0);
    for (let index = 0; index < found; index++) {
      const id = promising[index];
      if (id >= start && id < end) histogram[shared[id]]++;
    }
    let level = LEVELS;
    for (let taken = 0; level > 0 && taken < wanted;) taken += histogram[--level];
    for (let index = 0; index < found; index++) {
      const id = promising[index];
      if (shared[id] >= level && id >= start && id < end) similar.add(id);
    }
  }
}
