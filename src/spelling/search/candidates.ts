import type { Dictionary } from '../dictionary/dictionary';
import { keyOf, normalise } from '../letters';
import { soundOf } from '../sound';
import type { Vocabulary } from '../vocabulary';
import { type Shortlist, Shortlister } from './shortlist';
import { type Guess, unlistedGuesses } from './unlisted';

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
  /** How many suggestions are wanted. */
  top?: number;
  accepts?(term: string): boolean;
}

/** How many more words than are wanted the ranker gets from each dictionary. */
const SPARE = { fewest: 2, most: 29 };

const shortlisters = new WeakMap<Dictionary, Shortlister>();

export function findCandidates(typed: string, vocabulary: Vocabulary, options: CandidateOptions = {}): Candidate[] {
  const word = normalise(typed);
  const found = new Map<string, Candidate>();
  let isExplained = false;
  for (const dictionary of vocabulary.dictionaries) {
    const { ids, isSure } = shortlist(word, dictionary, vocabulary, options);
    for (const id of ids) addListed(found, dictionary, id);
    isExplained ||= isSure;
  }
  for (const guess of unlistedGuesses(word, vocabulary, isExplained, (owner) => findCandidates(owner, vocabulary))) {
    if (found.has(normalise(guess.term)) || options.accepts?.(guess.term) === false) continue;
    found.set(normalise(guess.term), candidateOf(guess, vocabulary.dictionaries[0].language));
  }
  return [...found.values()];
}

function shortlist(word: string, dictionary: Dictionary, vocabulary: Vocabulary, options: CandidateOptions): Shortlist {
  const { top = 3, accepts } = options;
  const shortlister = shortlisters.get(dictionary) ?? new Shortlister(dictionary);
  shortlisters.set(dictionary, shortlister);
  const key = keyOf(word);
  return shortlister.find({
    key,
    sound: soundOf(key, dictionary.language),
    fewest: top + SPARE.fewest,
    most: top + SPARE.most,
    accepts: (id) => vocabulary.offers(dictionary, id) && (!accepts || accepts(dictionary.data.terms.at(id))),
  });
}

/** A word that several dictionaries list is one candidate, and is as common as they make it together. */
function addListed(found: Map<string, Candidate>, dictionary: Dictionary, id: number): void {
  const { language, terms, sounds, counts } = dictionary.data;
  const term = terms.at(id);
  const key = dictionary.keys.at(id);
  const word = term === key ? key : normalise(term);
  const earlier = found.get(word);
  const probability = dictionary.probability(id) + (earlier?.probability ?? 0);
  const count = counts[id] + (earlier?.count ?? 0);
  found.set(word, {
    term: earlier?.term ?? term,
    key,
    sound: sounds.at(id),
    language,
    probability,
    count,
    kind: 'listed',
  });
}

function candidateOf({ term, probability, kind }: Guess, language: string): Candidate {
  const key = keyOf(term);
  return { term, key, sound: soundOf(key, language), language, probability, count: 0, kind };
}
