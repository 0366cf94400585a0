import { type DataLoader, InputError } from '../core';

export const ORDINARY_WORDS_FILE = 'ordinary-words.txt';
const HEADER = 'emend-ordinary-words 1';

/** English words in lower case. Common words are the few thousand that everybody uses. */
export interface OrdinaryWords {
  isCommon(word: string): boolean;
  isOrdinary(word: string): boolean;
}

export function writeOrdinaryWords(common: readonly string[], others: readonly string[]): string {
  return [HEADER, ...[common, others].map((words) => ` ${[...words].sort().join(' ')} `)].join('\n');
}

/** The lists stay the strings that were loaded, so there is no index to build. */
export async function loadOrdinaryWords(loadData: DataLoader): Promise<OrdinaryWords> {
  const [header, common, others] = new TextDecoder().decode(await loadData(ORDINARY_WORDS_FILE)).split('\n');
  if (header !== HEADER || !others?.endsWith(' ')) {
    throw new InputError('The list of ordinary words is damaged, or belongs to another version of Emend.');
  }
  return {
    isCommon: (word) => isListed(common, word),
    isOrdinary: (word) => isListed(common, word) || isListed(others, word),
  };
}

/** A binary search in sorted words that have a space on each side. */
function isListed(list: string, word: string): boolean {
  let [low, high] = [0, list.length - 1];
  while (low < high) {
    const start = list.lastIndexOf(' ', (low + high) >>> 1);
    const end = list.indexOf(' ', start + 1);
    const found = list.slice(start + 1, end);
    if (found === word) return true;
    if (found < word) low = end;
    else high = start;
  }
  return false;
}
