/** Keeps a key among the small integers, which a Map holds without boxing. */
const KEY_MASK = 0x3fffffff;

/**
 * A map from hashes, with a Bloom filter in front. Nearly every look-up is of something absent, and the filter
 * answers it from one word of an array that is small enough to stay in the processor's cache.
 */
export class HashTable<T> {
  private readonly values = new Map<number, T>();
  private readonly filter: Int32Array;
  private readonly shift: number;

  constructor(expectedSize: number) {
    // One or two entries to a word: a larger filter errs less, but misses the cache more.
    const bits = Math.max(10, Math.floor(Math.log2(expectedSize + 1)));
    this.filter = new Int32Array(2 ** bits);
    this.shift = 32 - bits;
  }

  set(hash: number, value: T): void {
    const mixed = Math.imul(hash, 0x9e3779b1);
    this.filter[mixed >>> this.shift] |= bitsOf(mixed);
    this.values.set(hash & KEY_MASK, value);
  }

  mayHave(hash: number): boolean {
    const mixed = Math.imul(hash, 0x9e3779b1);
    const bits = bitsOf(mixed);
    return (this.filter[mixed >>> this.shift] & bits) === bits;
  }

  /** The place of the first hash from `from` on that the table may have, or `count`. */
  next(hashes: Int32Array, from: number, count: number): number {
    let index = from;
    while (index < count && !this.mayHave(hashes[index])) index++;
    return index;
  }

  /** Hashes can collide, so the value may be that of another text too. */
  get(hash: number): T | undefined {
    return this.values.get(hash & KEY_MASK);
  }
}

/** Four bits of a word, chosen apart from the choice of the word. A shift takes only the low five bits of its count. */
function bitsOf(mixed: number): number {
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return (1 << (again >>> 27)) | (1 << (again >>> 22)) | (1 << (again >>> 17)) | (1 << (again >>> 12));
}
