import type { Dictionary } from '../dictionary/dictionary';
import { keyOf, normalise } from '../letters';
import { soundOf } from '../sound';
import { RARE_PROBABILITY, type Vocabulary } from '../vocabulary';
import { Shortlister } from './shortlist';

/** A word that the writer may have meant. */
export interface Candidate {
  term: string;
  key: string;
  sound: string;
  /** The language in which `sound` is read. */
  language: string;
  probability: number;
  count: number;
  kind: 'listed' | 'rare' | 'twoWords';
}

export interface CandidateOptions {
  /** How many words to take from each dictionary. */
  size?: number;
  accepts?(term: string): boolean;
}

export const SHORTLIST_SIZE = 32;
/** Nearly any short string is one edit from some Latin name. */
const RARE_FROM_LENGTH = 7;
/** Each half of a word that is split must be about this common. */
const LEAST_HALF_PROBABILITY = 2e-6;

const POSSESSIVE_SHARE = 0.002;

type Guess = Pick<Candidate, 'term' | 'probability'>;

const shortlisters = new WeakMap<Dictionary, Shortlister>();

export function findCandidates(typed: string, vocabulary: Vocabulary, options: CandidateOptions = {}): Candidate[] {
  const { size = SHORTLIST_SIZE, accepts = () => true } = options;
  const [word, key] = [normalise(typed), keyOf(typed)];
  const found = new Map<string, Candidate>();
  const add = (candidate: Candidate): void => {
    const earlier = found.get(normalise(candidate.term));
    if (!earlier) found.set(normalise(candidate.term), candidate);
    else if (candidate.kind === 'listed') {
      earlier.count += candidate.count;
      earlier.probability += candidate.probability;
    }
  };
  const addUnlisted = (term: string, language: string, probability: number, kind: Candidate['kind']): void => {
    const key = keyOf(term);
    if (accepts(term)) add({ term, key, sound: soundOf(key, language), language, probability, count: 0, kind });
  };

  for (const dictionary of vocabulary.dictionaries) {
    const { language, keys, data } = dictionary;
    if (!shortlisters.has(dictionary)) shortlisters.set(dictionary, new Shortlister(dictionary));
    const ids = (shortlisters.get(dictionary) as Shortlister).find({
      key,
      sound: soundOf(key, language),
      size,
      accepts: (id) => vocabulary.offers(dictionary, id) && (!options.accepts || accepts(data.terms.at(id))),
    });
    for (const id of ids) {
      const [term, sound, probability] = [data.terms.at(id), data.sounds.at(id), dictionary.probability(id)];
      add({ term, key: keys.at(id), sound, language, probability, count: data.counts[id], kind: 'listed' });
    }
  }
  for (const { language, data } of vocabulary.dictionaries) {
    if (key.length < RARE_FROM_LENGTH) break;
    for (const term of data.rareWords.near(key)) addUnlisted(term, language, RARE_PROBABILITY, 'rare');
  }
  const language = vocabulary.dictionaries[0]?.language ?? '';
  for (const { term, probability } of possessives(word, vocabulary)) {
    if (!found.has(normalise(term))) addUnlisted(term, language, probability, 'listed');
  }
  if (!found.has(word) && vocabulary.has(word) && !vocabulary.regionOf(word)) {
    addUnlisted(word, language, vocabulary.probability(word), 'rare');
  }
  const split = likeliestSplit(word, vocabulary);
  if (split) addUnlisted(split.term, language, split.probability, 'twoWords');
  return [...found.values()];
}

/** Dictionaries don't list them. They are offered for `childrens`, and for a misspelt owner as in `teachr's`. */
function possessives(word: string, vocabulary: Vocabulary): Guess[] {
  const owner = /^([^']{3,}?)'?s$/.exec(word)?.[1];
  if (!owner) return [];
  const owners = word.endsWith("'s")
    ? findCandidates(owner, vocabulary, { size: 8 }).map(({ term }) => term)
    : [vocabulary.offeredTerm(owner) ?? []].flat();
  return owners
    .filter((term) => !/s$|[' ]/.test(term))
    .map((term) => ({ term: `${term}'s`, probability: POSSESSIVE_SHARE * vocabulary.probability(normalise(term)) }));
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
    if (!best || probability > best.probability) best = { term: `${firstTerm} ${secondTerm}`, probability };
  }
  return best;
}
