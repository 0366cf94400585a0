import { carryCase } from '../core';
import { damerauDistance, type EditDistance } from './distance';
import { keyOf, MAX_WORD_LENGTH, normalise } from './letters';
import type { Ranked, Ranker } from './ranking/ranker';
import { type Candidate, findCandidates } from './search/candidates';
import type { Vocabulary } from './vocabulary';

export interface Suggestion {
  /** With the capitals of the typed word. */
  term: string;
  /** The edit distance from the typed word, ignoring case. */
  distance: number;
  /** The word's count in the dictionaries, or 0 if it has none. */
  frequency: number;
  /** The ranker's estimate, from 0 to 1, that this is the word that was meant. */
  score: number;
}

export interface LookupOptions {
  /** How many suggestions to give at most. The default is 3. */
  top?: number;
  maxDistance?: number;
  /** The neighbouring words in the sentence. */
  before?: string;
  after?: string;
}

const USUAL_TOP = 3;
/** The two neighbours are not independent witnesses, so each counts for less than its full evidence. */
const NEIGHBOUR_WEIGHT = 0.6;
const STRONGEST_AFFINITY = 5;

/** Finds and ranks suggestions in one vocabulary. */
export class Lookup {
  constructor(
    readonly vocabulary: Vocabulary,
    private readonly ranker: Ranker,
    private readonly distance: EditDistance = damerauDistance,
  ) {}

  suggest(typed: string, options: LookupOptions = {}): Suggestion[] {
    const ranked = this.rank(typed, options);
    const odds = ranked.map(({ score }) => Math.exp(score - ranked[0].score));
    const total = odds.reduce((sum, each) => sum + each, 0);
    return ranked.slice(0, Math.max(0, options.top ?? USUAL_TOP)).map(({ candidate }, index) => ({
      term: writtenLike(typed, candidate.term),
      distance: this.distance(normalise(typed), normalise(candidate.term)),
      frequency: candidate.count,
      score: odds[index] / total,
    }));
  }

  rank(typed: string, { top = 0, maxDistance, before, after }: LookupOptions = {}): Ranked[] {
    if (!/\p{L}/u.test(typed) || keyOf(typed).length > MAX_WORD_LENGTH) return [];
    const word = normalise(typed);
    const candidates = findCandidates(typed, this.vocabulary, {
      top: Math.max(USUAL_TOP, top),
      accepts: maxDistance === undefined ? undefined : (term) => this.distance(word, normalise(term)) <= maxDistance,
    });
    if (!before && !after) return this.ranker.rank(typed, candidates);
    return this.ranker.rank(typed, candidates, ({ term }: Candidate) => {
      const words = normalise(term).split(' ');
      return this.affinity(before, words[0]) + this.affinity(words.at(-1), after);
    });
  }

  /** How much one word speaks for the next, as a log. */
  affinity(first: string | undefined, second: string | undefined): number {
    if (!first || !second) return 0;
    const affinity = this.vocabulary.affinity(normalise(first), normalise(second));
    return NEIGHBOUR_WEIGHT * Math.max(-STRONGEST_AFFINITY, Math.min(affinity, STRONGEST_AFFINITY));
  }
}

/** Gives a term the typed word's capitals and kind of apostrophe. */
export function writtenLike(typed: string, term: string): string {
  // A word such as iPhone or pH has the capitals that it must have.
  const cased = /^\p{Ll}.*\p{Lu}/u.test(term) ? term : carryCase(typed, term);
  return typed.includes('’') ? cased.replaceAll("'", '’') : cased;
}
