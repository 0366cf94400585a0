import { keyOf } from '../letters';
import type { Lookup, Suggestion } from '../lookup';
import type { Token } from './tokenizer';

const CHOICES = 3;
/** `nolij` and knowledge differ in two thirds of their letters. */
const MOST_EDITS_PER_LETTER = 0.7;

/** The best words for an unknown one in its sentence, or none if even the best is nothing like it. */
export function choicesFor({ text, before, after }: Token, lookup: Lookup): Suggestion[] {
  const choices = lookup.suggest(text, { top: CHOICES, before, after });
  const sorted = (word: string): string => [...keyOf(word)].sort().join('');
  const isAlike = ({ term, distance }: Suggestion): boolean =>
    distance <= MOST_EDITS_PER_LETTER * Math.max(term.length, text.length) || sorted(term) === sorted(text);
  return choices.length > 0 && isAlike(choices[0]) ? choices : [];
}
