import { normalise } from '../letters';
import { RARE_PROBABILITY, type Vocabulary } from '../vocabulary';
import type { Candidate } from './candidates';

/** Nearly any short string is one edit from some Latin name. */
const RARE_FROM_LENGTH = 7;
/** Each half of a word that is split must be about this common. */
const LEAST_HALF_PROBABILITY = 2e-6;

const POSSESSIVE_SHARE = 0.002;

export type Guess = Pick<Candidate, 'term' | 'probability' | 'kind'>;
type Respell = (word: string) => Guess[];

/** What the writer may have meant that no index holds. Rare words are left out once a common one explains the slip. */
export function unlistedGuesses(word: string, vocabulary: Vocabulary, isExplained: boolean, respell: Respell): Guess[] {
  const guesses = possessives(word, vocabulary, respell);
  if (vocabulary.has(word) && !vocabulary.regionOf(word)) {
    guesses.push({ term: word, probability: vocabulary.probability(word), kind: 'rare' });
  }
  for (const { data } of vocabulary.dictionaries) {
    if (isExplained || word.length < RARE_FROM_LENGTH) break;
    for (const term of data.rareWords.near(word)) guesses.push({ term, probability: RARE_PROBABILITY, kind: 'rare' });
  }
  const split = likeliestSplit(word, vocabulary);
  if (split) guesses.push(split);
  return guesses;
}

/** Dictionaries don't list them. They are offered for `childrens`, and for a misspelt owner as in `teachr's`. */
function possessives(word: string, vocabulary: Vocabulary, respell: Respell): Guess[] {
  const owner = /^([^']{3,}?)'?s$/.exec(word)?.[1];
  if (!owner) return [];
  const owners = word.endsWith("'s")
    ? respell(owner).map(({ term }) => term)
    : [vocabulary.offeredTerm(owner) ?? []].flat();
  return owners
    .filter((term) => !/s$|[' ]/.test(term))
    .map((term) => ({
      term: `${term}'s`,
      probability: POSSESSIVE_SHARE * vocabulary.probability(normalise(term)),
      kind: 'listed',
    }));
}

function likeliestSplit(word: string, vocabulary: Vocabulary): Guess | undefined {
  let best: Guess | undefined;
  for (let cut = 1; cut < word.length - 1; cut++) {
    const [first, second] = [word.slice(0, cut), word.slice(cut)];
    const firstTerm = vocabulary.offeredTerm(first);
    const secondTerm = firstTerm && vocabulary.offeredTerm(second);
    if (!secondTerm) continue;
    const [a, b] = [vocabulary.probability(first), vocabulary.probability(second)];
    if (Math.min(a, b) < LEAST_HALF_PROBABILITY) continue;
    const probability = a * b * Math.exp(vocabulary.affinity(first, second));
    if (!best || probability > best.probability)
      best = { term: `${firstTerm} ${secondTerm}`, probability, kind: 'twoWords' };
  }
  return best;
}
