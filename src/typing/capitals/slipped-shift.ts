/** Capitals that a slow finger on Shift, or Caps Lock, has put in the wrong place. */
import { type Paragraph, type Proposal } from '../../core';
import { reword, type Vocabulary, type Word, wordsMatching } from './word';

const PLURAL_ACRONYM = /^(?!WAs|HAs|HIs|ITs|YEs)[A-Z]{2}s$/;
const CONTRACTED = /^(?:is|are|was|were|do|does|did|has|have|had|wo|could|would|should|must)n$/;
const DAY_OR_MONTH = /^(?:january|february|april|june|july|september|october|november|december)$/;

export function twoInitialCapitals(paragraph: Paragraph, vocabulary: Vocabulary): Proposal[] {
  return wordsMatching(paragraph, /[A-Z]{2}[a-z]+/g)
    .filter((word) => !PLURAL_ACRONYM.test(word.text) && isOrdinaryHere(word, vocabulary))
    .map((word) => reword(word, capitalised(word.text), 'twoInitialCapitals', 'Only the first letter is a capital.'));
}

export function capsLock(paragraph: Paragraph, vocabulary: Vocabulary): Proposal[] {
  return wordsMatching(paragraph, /[a-z][A-Z]+(?:['’][A-Z]{1,2})?/g)
    .filter((word) => isOrdinaryHere(word, vocabulary) && isLikelyCapsLock(word, vocabulary))
    .map((word) => reword(word, capitalised(word.text), 'capsLock', 'Caps Lock was on.'));
}

/** Many short symbols and acronyms have a small first letter: aM, tPA, pET. */
function isLikelyCapsLock({ text, before }: Word, vocabulary: Vocabulary): boolean {
  if (text.length === 2) return /(?:^|[.!?]\s+)$/.test(before);
  return text.length > 3 || vocabulary.isCommon(text.toLowerCase());
}

function isOrdinaryHere({ text, before, after }: Word, vocabulary: Vocabulary): boolean {
  if (vocabulary.initialCapitals.has(text)) return false;
  const word = text.toLowerCase().replace(/['’].*/, '');
  // WHo and ONe can be read as formulas, but are words unless a number or a bond says otherwise.
  if (vocabulary.isScientificToken(text)) {
    return vocabulary.isCommon(word) && !/(?:\d\s?|[-–=(/])$/.test(before) && !/^[-–=/(]/.test(after);
  }
  return vocabulary.isOrdinary(word) || DAY_OR_MONTH.test(word) || isDayName(word) || CONTRACTED.test(word);
}

export function isDayName(word: string): boolean {
  return /^(?:mon|tues|wednes|thurs|fri|satur|sun)days?$/.test(word);
}

export function capitalised(word: string): string {
  return word[0].toUpperCase() + word.slice(1).toLowerCase();
}
