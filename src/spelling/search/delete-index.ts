import { MAX_WORD_LENGTH, scatter } from '../letters';

/** Writes one word's codes into the buffer, and returns how many there are. */
export type CodeWriter = (id: number, codes: Int32Array) => number;

const ID_BITS = 22;
const ID_MASK = (1 << ID_BITS) - 1;
/** Sets a shortened word's hash apart from the hash of a whole word with the same codes. */
const SHORTENED = 0x5bd1e995;
/** Short words have thousands of neighbours. Only the commonest are taken from each bucket. */
const MOST_EXACT = 120;
const MOST_NEAR = 40;
const MOST_FAR = 16;

/**
 * A symmetric-delete index, as in SymSpell: a word is filed whole and with each one code deleted, and a query looks
 * up its own deletions. With `ordered` off the codes count as a bag, so swaps and scrambles cost no deletion.
 */
export class DeleteIndex {
  private readonly starts: Int32Array;
  /** A word's id, under the top bits of its hash. Each bucket has its commonest word first. */
  private readonly entries: Int32Array;
  private readonly mask: number;
  private readonly hashes = new Int32Array(MAX_WORD_LENGTH + 1);

  constructor(
    size: number,
    write: CodeWriter,
    private readonly ordered: boolean,
  ) {
    this.mask = 2 ** Math.ceil(Math.log2(size + 1)) - 1;
    this.starts = new Int32Array(this.mask + 2);
    const { starts, hashes, mask } = this;
    const codes = new Int32Array(MAX_WORD_LENGTH);
    for (let id = 0; id < size; id++) {
      const count = this.hashFilings(codes, write(id, codes));
      for (let index = 0; index < count; index++) starts[hashes[index] & mask]++;
    }
    for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
    this.entries = new Int32Array(starts[mask + 1]);
    for (let id = size - 1; id >= 0; id--) {
      const count = this.hashFilings(codes, write(id, codes));
      for (let index = 0; index < count; index++) {
        this.entries[--starts[hashes[index] & mask]] = (hashes[index] & ~ID_MASK) | id;
      }
    }
  }

  /** Visits the words that have just these codes. */
  visitExact(codes: Int32Array, length: number, visit: (id: number) => void): void {
    this.visitBucket(scatter(this.hash(codes, length, -1, -1)), MOST_EXACT, visit);
  }

  /** Visits the words that match once a code is deleted from them, from the query, or from both. */
  visitNear(codes: Int32Array, length: number, visit: (id: number) => void): void {
    this.visitBucket(scatter(this.hash(codes, length, -1, -1) ^ SHORTENED), MOST_EXACT, visit);
    for (let skipped = 0; skipped < length; skipped++) {
      const hash = this.hash(codes, length, skipped, -1);
      this.visitBucket(scatter(hash), MOST_NEAR, visit);
      this.visitBucket(scatter(hash ^ SHORTENED), MOST_NEAR, visit);
    }
  }

  /** The same with two codes deleted from the query. */
  visitFar(codes: Int32Array, length: number, visit: (id: number) => void): void {
    for (let first = 0; first < length; first++) {
      for (let second = first + 1; second < length; second++) {
        const hash = this.hash(codes, length, first, second);
        this.visitBucket(scatter(hash), MOST_FAR, visit);
        this.visitBucket(scatter(hash ^ SHORTENED), MOST_FAR, visit);
      }
    }
  }

  private visitBucket(hash: number, most: number, visit: (id: number) => void): void {
    const { entries, starts } = this;
    const end = starts[(hash & this.mask) + 1];
    for (let place = starts[hash & this.mask], left = most; place < end && left > 0; place++) {
      if ((entries[place] ^ hash) >>> ID_BITS !== 0) continue;
      visit(entries[place] & ID_MASK);
      left--;
    }
  }

  private hashFilings(codes: Int32Array, length: number): number {
    const whole = this.hash(codes, length, -1, -1);
    this.hashes[0] = scatter(whole);
    for (let skipped = 0; skipped < length; skipped++) {
      const hash = this.ordered ? this.hash(codes, length, skipped, -1) : whole - scatter(codes[skipped]);
      this.hashes[skipped + 1] = scatter(hash ^ SHORTENED);
    }
    return length + 1;
  }

  private hash(codes: Int32Array, length: number, skipped: number, alsoSkipped: number): number {
    const factor = this.ordered ? 31 : 1;
    let hash = 0;
    for (let index = 0; index < length; index++) {
      if (index !== skipped && index !== alsoSkipped) hash = (Math.imul(hash, factor) + scatter(codes[index])) | 0;
    }
    return hash;
  }
}
