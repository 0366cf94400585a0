import { kindAt, LETTER, TRAITS, traitsOf } from './characters';

export const HASH_MULTIPLIER = 0x01000193;
const SPACE = 0x20;
/** Room for an ordinary paragraph. A longer one gets arrays of its own, which go with it. */
const USUAL_LENGTH = 8_192;

/** One step of a token's hash, which starts at 0 and takes the folded code of each character. */
export function extendHash(hash: number, folded: number): number {
  return (Math.imul(hash, HASH_MULTIPLIER) + folded) | 0;
}

/**
 * A text as tokens: runs of letters, and each other character but the space. Finders look their hashes up, and so
 * pass over ordinary words without reading them again. Each `read` overwrites the last.
 */
export class Tokens {
  count = 0;
  hashes = new Int32Array(0);
  ends = new Int32Array(0);
  private text = '';

  read(text: string): this {
    if (text === this.text) return this;
    const room = Math.max(text.length, USUAL_LENGTH);
    if (this.hashes.length !== room) {
      this.hashes = new Int32Array(room);
      this.ends = new Int32Array(room);
    }
    this.text = text;
    this.count = tokenise(text, this.hashes, this.ends);
    return this;
  }

  startOf(index: number): number {
    const { text } = this;
    let start = this.ends[index] - 1;
    if (kindAt(text, start) === LETTER) while (kindAt(text, start - 1) === LETTER) start--;
    return start;
  }
}

/** Masks stand in for branches, since the processor cannot foresee where a word ends and pays for each wrong guess. */
function tokenise(text: string, hashes: Int32Array, ends: Int32Array): number {
  const known = TRAITS;
  const letter = LETTER;
  let index = 0;
  let hash = 0;
  let wasLetter = 0;
  // A space is written like any token, and the next one takes its place.
  let isKept = 0;
  for (let offset = 0, length = text.length; offset < length; offset++) {
    const code = text.charCodeAt(offset);
    const traits = known[code] || traitsOf(code);
    const isLetter = +(traits >>> 16 === letter);
    const goesOn = isLetter & wasLetter;
    hash = extendHash(hash & (0 - goesOn), traits & 0xffff);
    index += isKept - goesOn;
    hashes[index] = hash;
    ends[index] = offset + 1;
    wasLetter = isLetter;
    isKept = +(code !== SPACE);
  }
  return index + isKept;
}

const ofParagraph = new Tokens();

/** The tokens of the paragraph in hand, which the stages share. They hold until this is called with another text. */
export function tokensOf(text: string): Tokens {
  return ofParagraph.read(text);
}
