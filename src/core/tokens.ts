import { fold, kindAt, LETTER, traitsOf } from './characters';

const SPACE = 0x20;
const COMMA = 0x2c;
const FULL_STOP = 0x2e;
/** A capitalised word no longer than this may be an element with a variable amount, such as Fex. */
const LONGEST_SYMBOL = 3;
const SIEVE_BITS = 21;
/** Room for an ordinary paragraph. A longer one gets arrays of its own, which go with it. */
const USUAL_LENGTH = 8_192;

/** One step of a token's hash, which starts at 0 and takes the folded code of each character. */
export function extendHash(hash: number, folded: number): number {
  return (Math.imul(hash, 0x01000193) + folded) | 0;
}

/** The hash of the text's first `length` characters. */
export function hashOf(text: string, length = text.length): number {
  let hash = 0;
  for (let offset = 0; offset < length; offset++) hash = extendHash(hash, fold(text.charCodeAt(offset)));
  return hash;
}

/**
 * A bit for each hash that some finder looks for. It only ever gains bits, and a needless one costs a look-up and
 * changes no result, so all engines can share it.
 */
const watched = new Int32Array(2 ** (SIEVE_BITS - 5));
let watchedCount = 0;

const sieveBit = (hash: number): number => Math.imul(hash, 0x9e3779b1) >>> (32 - SIEVE_BITS);

/** Has `Tokens` list the tokens with this hash, however ordinary they are. */
export function watchFor(hash: number): void {
  const bit = sieveBit(hash);
  watched[bit >>> 5] |= 1 << bit;
  watchedCount++;
}

export function isWatched(hash: number): boolean {
  const bit = sieveBit(hash);
  return (watched[bit >>> 5] & (1 << bit)) !== 0;
}

/**
 * The tokens of a text that may interest a finder, found in one pass for all of them. A token is a run of letters,
 * or any other character but the space. Ordinary ones are left out unless they are watched for: commas, full stops,
 * and words of the letters a to z, with a first capital or without. Each `read` overwrites the last.
 */
export class Tokens {
  count = 0;
  hashes = new Int32Array(0);
  starts = new Int32Array(0);
  private text = '';
  private watchedAtRead = 0;

  /** `listsAll` keeps the ordinary tokens too. */
  constructor(readonly listsAll = false) {}

  read(text: string): this {
    if (text === this.text && watchedCount === this.watchedAtRead) return this;
    const room = Math.max(text.length, USUAL_LENGTH);
    if (this.hashes.length !== room) {
      this.hashes = new Int32Array(room);
      this.starts = new Int32Array(room);
    }
    this.text = text;
    this.watchedAtRead = watchedCount;
    this.count = tokenise(text, this);
    return this;
  }

  /** Where the token ends, if it is a run of letters. */
  endOfWord(index: number): number {
    let end = this.starts[index];
    while (kindAt(this.text, end) === LETTER) end++;
    return end;
  }
}

/** Returns the number of tokens. Every character of a document comes by here, so small letters get a short cut. */
function tokenise(text: string, { hashes, starts, listsAll }: Tokens): number {
  const { length } = text;
  let count = 0;
  let start = 0;
  let hash = 0;
  /** A word is ordinary if it is longer than this. */
  let ordinaryAbove = 0;
  for (let offset = 0; offset <= length; offset++) {
    let code = 0;
    for (; offset < length; offset++) {
      code = text.charCodeAt(offset);
      if (code < 0x61 || code > 0x7a) break;
      hash = extendHash(hash, code);
    }
    if (offset === length) code = SPACE;
    if (code !== SPACE) {
      const traits = traitsOf(code);
      code = traits & 0xffff;
      if (traits >> 16 === LETTER) {
        hash = extendHash(hash, code);
        ordinaryAbove = offset === start && code <= 0x7a ? LONGEST_SYMBOL : length;
        continue;
      }
    }
    if (offset > start && (offset - start <= ordinaryAbove || isWatched(hash) || listsAll)) {
      hashes[count] = hash;
      starts[count++] = start;
    }
    if (code !== SPACE && ((code !== COMMA && code !== FULL_STOP) || isWatched(code) || listsAll)) {
      hashes[count] = code;
      starts[count++] = offset;
    }
    start = offset + 1;
    hash = 0;
    ordinaryAbove = 0;
  }
  return count;
}

const ofParagraph = new Tokens();

/** The tokens of the paragraph in hand, which the stages share. They hold until this is called with another text. */
export function tokensOf(text: string): Tokens {
  return ofParagraph.read(text);
}
