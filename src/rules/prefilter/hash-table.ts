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
    const bits = Math.max(10, Math.ceil(Math.log2(expectedSize + 1)));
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

  /** Hashes can collide, so the value may be that of another text too. */
  get(hash: number): T | undefined {
    return this.values.get(hash & KEY_MASK);
  }
}

function bitsOf(mixed: number): number {
  return (1 << mixed) | (1 << (mixed >>> 5)) | (1 << (mixed >>> 10));
}
