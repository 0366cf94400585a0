/** A few counts say little, so they are taken as counts in a text of at least this many words. */
export const SMALLEST_CORPUS = 1e6;

/** How often one word follows another, by the words' ids. */
export class Phrases {
  private readonly total: number;
  private readonly leastCount: number;

  /** The followers of word `id` stand from `starts[id]` to `starts[id + 1]`, in rising order. */
  constructor(
    readonly starts: Uint32Array,
    readonly followers: Uint32Array,
    readonly counts: Uint32Array,
  ) {
    let total = 0;
    let leastCount = Infinity;
    for (let index = 0; index < counts.length; index++) {
      total += counts[index];
      if (counts[index] < leastCount) leastCount = counts[index];
    }
    this.total = Math.max(total, SMALLEST_CORPUS);
    this.leastCount = leastCount;
  }

  static of(wordCount: number, phrases: [first: number, second: number, count: number][]): Phrases {
    const sorted = [...phrases].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const starts = new Uint32Array(wordCount + 1);
    for (const [first] of sorted) starts[first + 1]++;
    for (let id = 0; id < wordCount; id++) starts[id + 1] += starts[id];
    const column = (index: number): Uint32Array => Uint32Array.from(sorted, (phrase) => phrase[index]);
    return new Phrases(starts, column(1), column(2));
  }

  /** A phrase that is not listed is rarer than this. */
  get leastProbability(): number {
    return this.leastCount / this.total;
  }

  probability(first: number, second: number): number {
    let low = this.starts[first];
    let high = this.starts[first + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.followers[middle] === second) return this.counts[middle] / this.total;
      if (this.followers[middle] < second) low = middle + 1;
      else high = middle;
    }
    return 0;
  }
}
