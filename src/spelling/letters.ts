/** Longer words are not stored, and get no suggestions. */
export const MAX_WORD_LENGTH = 64;

const NOT_ASCII = /[^\0-\x7f]/;

/** The form in which two spellings count as the same word: lower case, composed, with a straight apostrophe. */
export function normalise(word: string): string {
  if (!NOT_ASCII.test(word)) return word.toLowerCase();
  const small = word.normalize('NFKC').replaceAll('İ', 'i').toLowerCase();
  // A small letter may combine with an accent that its capital could not take.
  return small.replaceAll('’', "'").replaceAll('\u00ad', '').normalize('NFC');
}

/** The form in which words are searched and compared. It has no accents either, so `cafe` finds café. */
export function keyOf(word: string): string {
  if (!NOT_ASCII.test(word)) return word.toLowerCase();
  return normalise(word).replace(/[\u00c0-\u024f\u1e00-\u1fff]/g, (letter) => letter.normalize('NFD')[0]);
}

/** `keyOf` for each line. Few lines need more than lower case, and the rest are spared the slow way. */
export function keysOfLines(text: string): string {
  return text.replace(/(?<![^\n])[^\n\x80-\uffff]*[\x80-\uffff][^\n]*/g, keyOf).toLowerCase();
}

export function startsWithCapital(word: string): boolean {
  return /^\p{Lu}/u.test(word);
}

/** The `en` of `en-GB`. */
export function primaryLanguage(tag: string): string {
  return tag.split(/[-_]/, 1)[0].toLowerCase();
}

/** Looked up once: in a sandbox such as Jest's, reaching a global costs more than the hash that needs it. */
export const { imul } = Math;

/** Spreads the bits of a number, so that sums and remainders of the result make good hashes. */
export function scatter(value: number): number {
  const mixed = imul(value ^ (value >>> 15), 0x85ebca6b);
  return imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) ^ (mixed >>> 16);
}
