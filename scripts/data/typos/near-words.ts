/** The number of letters inserted, dropped, changed or swapped between two words. */
export function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, last] = [last, row];
  }
  return last[b.length];
}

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
    return [...candidates].filter((word) => editDistance(typo, word) === 1);
  };
}
