/** Makes the kinds of input that collections of misspellings have too few of. */
import type { Dictionary } from '../../src/spelling/dictionary/dictionary';
import { neighbouringKeys } from '../../src/spelling/keyboard';
import type { Pair } from '../../src/spelling/scoring';
import type { Random } from './random';

type Slip = (word: string, random: Random) => string;

const NEIGHBOURS = neighbouringKeys('qwerty');
const COMMON_PHRASE = 1e-4;
const MIRRORS: Record<string, string> = { b: 'd', d: 'b', p: 'q', q: 'p' };

function swapNeighbours(word: string, random: Random): string {
  const at = 1 + random.below(word.length - 2);
  return word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2);
}

export const SLIPS = {
  none: (word) => word,
  scrambled: (word, random) => word[0] + random.shuffled(word.slice(1)).join(''),
  swapped: (word, random) => swapNeighbours(swapNeighbours(word, random), random),
  reversed: (word) => [...word].reverse().join(''),
  mirrored: (word, random) => word.replace(/[bdpq]/g, (letter) => (random.next() < 0.7 ? MIRRORS[letter] : letter)),
  nextKey: (word, random) => {
    const at = random.below(word.length);
    const keys = NEIGHBOURS.get(word[at])?.replace(/[^a-z]/g, '') ?? '';
    return word.slice(0, at) + keys[random.below(keys.length)] + word.slice(at + 1);
  },
  missedKey: (word, random) => {
    const at = 1 + random.below(word.length - 1);
    return word.slice(0, at) + word.slice(at + 1);
  },
} satisfies Record<string, Slip>;

/** Two words that often stand together, written as one. */
export function runTogetherPairs(dictionary: Dictionary, count: number, random: Random): Pair[] {
  const { terms, phrases } = dictionary.data;
  const pairs: Pair[] = [];
  while (pairs.length < count) {
    const first = Math.floor(3000 * random.next() ** 3);
    const place = phrases.starts[first] + random.below(phrases.starts[first + 1] - phrases.starts[first]);
    const second = phrases.followers[place];
    const typo = terms.at(first) + terms.at(second);
    const isDrawn = random.next() < phrases.probability(first, second) / COMMON_PHRASE;
    if (!isDrawn || !/^[a-z]+$/.test(typo) || dictionary.find(typo) >= 0) continue;
    pairs.push({ typo, answer: `${terms.at(first)} ${terms.at(second)}` });
  }
  return pairs;
}

/** Common words are drawn more often than rare ones. A slip that happens to make a word is passed over. */
export function madeUpPairs(dictionary: Dictionary, kind: keyof typeof SLIPS, count: number, random: Random): Pair[] {
  const pairs: Pair[] = [];
  while (pairs.length < count) {
    const answer = dictionary.data.terms.at(Math.floor(dictionary.size * random.next() ** 4));
    if (!/^[a-z]+$/.test(answer) || (kind !== 'none' && answer.length < 4)) continue;
    const typo = SLIPS[kind](answer, random);
    if (kind === 'none' || dictionary.find(typo) < 0) pairs.push({ typo, answer });
  }
  return pairs;
}
