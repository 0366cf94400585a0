import { imul, MAX_WORD_LENGTH, scatter } from '../letters';
import type { IdList } from './id-list';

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
  /** A hash is the sum of each code times the weight of its place. */
  private readonly weights: Int32Array;
  /** The hash with each code deleted in turn, and then the hash of the whole. */
  private readonly hashes = new Int32Array(MAX_WORD_LENGTH + 1);
  private readonly shortened = new Int32Array(MAX_WORD_LENGTH);

  constructor(size: number, write: CodeWriter, ordered: boolean) {
    this.weights = new Int32Array(MAX_WORD_LENGTH).map((_, place) => (ordered ? scatter(place + 1) | 1 : 1));
    this.mask = 2 ** Math.ceil(Math.log2(size + 1)) - 1;
    const starts = (this.starts = new Int32Array(this.mask + 2));
    const codes = new Int32Array(MAX_WORD_LENGTH);
    for (let id = 0; id < size; id++) this.count(codes, write(id, codes));
    for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
    this.entries = new Int32Array(starts[this.mask + 1]);
    for (let id = size - 1; id >= 0; id--) this.file(id, codes, write(id, codes));
  }

  /** Finds the words that have just these codes. */
  findExact(codes: Int32Array, length: number, found: IdList): void {
    this.hashDeletions(codes, length);
    this.readBucket(scatter(this.hashes[length]), MOST_EXACT, found);
  }

  /** Finds the words that match once a code is deleted from them, from the query, or from both. */
  findNear(codes: Int32Array, length: number, found: IdList): void {
    this.hashDeletions(codes, length);
    this.readBucket(scatter(this.hashes[length] ^ SHORTENED), MOST_EXACT, found);
    this.readDeletions(0, length, MOST_NEAR, found);
  }

  /** The same with two codes deleted from the query. */
  findFar(codes: Int32Array, length: number, found: IdList): void {
    for (let first = 0; first < length - 1; first++) {
      for (let place = 0; place < length - 1; place++) this.shortened[place] = codes[place < first ? place : place + 1];
      this.hashDeletions(this.shortened, length - 1);
      this.readDeletions(first, length - 1, MOST_FAR, found);
    }
  }

  private readDeletions(start: number, end: number, most: number, found: IdList): void {
    for (let place = start; place < end; place++) {
      this.readBucket(scatter(this.hashes[place]), most, found);
      this.readBucket(scatter(this.hashes[place] ^ SHORTENED), most, found);
    }
  }

  private readBucket(hash: number, most: number, found: IdList): void {
    const { entries, starts } = this;
    const end = starts[(hash & this.mask) + 1];
    for (let place = starts[hash & this.mask], left = most; place < end && left > 0; place++) {
      if ((entries[place] ^ hash) >>> ID_BITS !== 0) continue;
      found.add(entries[place] & ID_MASK);
      left--;
    }
  }

  private count(codes: Int32Array, length: number): void {
    const { hashes, starts, mask } = this;
    this.hashDeletions(codes, length);
    for (let place = 0; place <= length; place++)
      starts[scatter(hashes[place] ^ (place < length ? SHORTENED : 0)) & mask]++;
  }

  private file(id: number, codes: Int32Array, length: number): void {
    const { hashes, starts, entries, mask } = this;
    this.hashDeletions(codes, length);
    for (let place = 0; place <= length; place++) {
      const hash = scatter(hashes[place] ^ (place < length ? SHORTENED : 0));
      entries[--starts[hash & mask]] = (hash & ~ID_MASK) | id;
    }
  }

  /** Each hash is that of the codes before a place, plus that of the codes after it moved one place back. */
  private hashDeletions(codes: Int32Array, length: number): void {
    const { hashes, weights } = this;
    let before = 0;
    let moved = 0;
    for (let place = 0; place < length; place++) {
      const code = scatter(codes[place]);
      if (place > 0) moved = (moved + imul(code, weights[place - 1])) | 0;
      hashes[place] = before - moved;
      before = (before + imul(code, weights[place])) | 0;
    }
    for (let place = 0; place < length; place++) hashes[place] += moved;
    hashes[length] = before;
  }
}
