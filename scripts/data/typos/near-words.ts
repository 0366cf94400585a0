import { damerauDistance } from '../../../src/spelling/distance';

function withOneLetterDropped(word: string): string[] {
  return [word, ...Array.from(word, (_, index) => word.slice(0, index) + word.slice(index + 1))];
}

/** Returns a function that gives the words at distance 1 from a typo. */
export function indexNearWords(words: Iterable<string>): (typo: string) => string[] {
  const index = new Map<string, string[]>();
  for (const word of words) {
    for (const key of withOneLetterDropped(word)) {
      const known = index.get(key);
      if (known) known.push(word);
      else index.set(key, [word]);
    }
  }
  return (typo) => {
    const candidates = new Set(withOneLetterDropped(typo).flatMap((key) => index.get(key) ?? []));
    return [...candidates].filter((word) => damerauDistance(typo, word) === 1);
  };
}
