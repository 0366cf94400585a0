import { normalise } from '../letters';
import type { Speller } from '../speller';
import { RARE_PROBABILITY } from '../vocabulary';

/** `de` and `la` are English words too, so the shortest words are no evidence. */
const EVIDENCE = /^\p{Ll}[\p{Ll}\p{M}'’]{2,}$/u;
const FEWEST_WORDS = 5;
/** `the`, `and` and their kin: a poor speller still gets most of them right, and other languages lack them. */
const FUNCTION_WORD_PROBABILITY = 1e-3;
const FUNCTION_WORD_WEIGHT = 3;
const LEAST_SHARE = 0.55;

export const NOT_LOADED = Symbol('a language with no dictionary');

/** The loaded language that knows most of the words. Undefined when there are too few to tell. */
export function guessLanguage(words: readonly string[], speller: Speller): string | typeof NOT_LOADED | undefined {
  const evidence = words.filter((word) => EVIDENCE.test(word)).map(normalise);
  if (evidence.length < FEWEST_WORDS) return undefined;
  let best: string | typeof NOT_LOADED = NOT_LOADED;
  let most = LEAST_SHARE * evidence.length;
  for (const language of speller.languages) {
    const { vocabulary } = speller.lookup(language);
    let known = 0;
    for (const word of evidence) {
      const probability = vocabulary.probability(word);
      if (probability > FUNCTION_WORD_PROBABILITY) known += FUNCTION_WORD_WEIGHT;
      else if (probability > RARE_PROBABILITY) known += 1;
      // The scientific list is full of Latin, which other languages share.
      else if (probability > 0) known += 0.5;
    }
    if (known > most) [best, most] = [language, known];
  }
  return best;
}
