import { type Certainty, overlaps, type Span } from '../core';
import type { Rule } from './rule';
import { foldText, kindAt, LETTER, straightenQuotes } from './search/characters';

/** How many characters on each side of a match count as near it. */
const NEAR = 100;

/** Whether the phrase stands as whole words, at a place that passes the test. */
function occurs(text: string, phrase: string, test: (place: Span) => boolean): boolean {
  const splitsWord = (offset: number): boolean =>
    kindAt(text, offset - 1) === LETTER && kindAt(text, offset) === LETTER;
  for (let start = text.indexOf(phrase); phrase && start >= 0; start = text.indexOf(phrase, start + 1)) {
    const end = start + phrase.length;
    if (!splitsWord(start) && !splitsWord(end) && test({ start, end })) return true;
  }
  return false;
}

/** Whether one of the phrases stands within `reach` of the span. One with a capital must be written just so. */
function anyOccurs(
  phrases: readonly string[],
  text: string,
  span: Span,
  reach: number,
  test: (place: Span, span: Span) => boolean,
): boolean {
  // One character more, to see whether a word goes on beyond the reach.
  const from = Math.max(0, span.start - reach - 1);
  const written = straightenQuotes(text.slice(from, span.end + reach + 1));
  const folded = foldText(written);
  const inside = { start: span.start - from, end: span.end - from };
  const passes = (place: Span): boolean =>
    place.start >= inside.start - reach && place.end <= inside.end + reach && test(place, inside);
  return phrases.some((phrase) => {
    const straight = straightenQuotes(phrase);
    return occurs(foldText(phrase) === straight ? folded : written, straight, passes);
  });
}

export function isException({ exceptions }: Rule, text: string, target: Span): boolean {
  if (!exceptions) return false;
  const longest = exceptions.reduce((most, phrase) => Math.max(most, phrase.length), 0);
  return anyOccurs(exceptions, text, target, longest, overlaps);
}

/** How sure the rule is of a match, by the words around it. Undefined where it must not act. */
export function certaintyAt(rule: Rule, text: string, match: Span): Certainty | undefined {
  const isNear = (phrases: string[]): boolean => anyOccurs(phrases, text, match, NEAR, (a, b) => !overlaps(a, b));
  if (rule.notNear && isNear(rule.notNear)) return undefined;
  return !rule.near?.length || isNear(rule.near) ? (rule.certainty ?? 'certain') : rule.otherwise;
}
