/** Longer words are not stored, and get no suggestions. */
export const MAX_WORD_LENGTH = 64;

const NOT_ASCII = /[^\0-\x7f]/;

/** The form in which two spellings count as the same word: lower case, composed, with a straight apostrophe. */
export function normalise(word: string): string {
  if (!NOT_ASCII.test(word)) return word.toLowerCase();
  return word.normalize('NFKC').replaceAll('İ', 'i').toLowerCase().replaceAll('’', "'").replaceAll('\u00ad', '');
}

/** The form in which words are searched and compared. It has no accents either, so `cafe` finds café. */
export function keyOf(word: string): string {
  return normalise(word).replace(/[\u00c0-\u024f\u1e00-\u1fff]/g, (letter) => letter.normalize('NFD')[0]);
}

export function startsWithCapital(word: string): boolean {
  return /^\p{Lu}/u.test(word);
}

/** The `en` of `en-GB`. */
export function primaryLanguage(tag: string): string {
  return tag.split(/[-_]/, 1)[0].toLowerCase();
}

/** Spreads the bits of a number, so that sums and remainders of the result make good hashes. */
export function scatter(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 15), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) ^ (mixed >>> 16);
}
