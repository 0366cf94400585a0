/** Capitals that a slow finger on Shift, or Caps Lock, has put in the wrong place. */
import { type Paragraph, type Proposal } from '../../core';
import { reword, type Vocabulary, type Word, wordsMatching } from './word';

const PLURAL_ACRONYM = /^(?!WAs|HAs|HIs|ITs|YEs)[A-Z]{2}s$/;
const CONTRACTED = /^(?:is|are|was|were|do|does|did|has|have|had|wo|could|would|should|must)n$/;
const DAY_OR_MONTH = /^(?:january|february|april|june|july|september|october|november|december)$/;
/** With the words that stay open, this fits into the context that the typist reads. */
const LOCKED_WORDS = 30;

export function twoInitialCapitals(paragraph: Paragraph, vocabulary: Vocabulary): Proposal[] {
  return wordsMatching(paragraph, /[A-Z]{2}[a-z]+|[HW]E['’](?:s|d|re|ll|ve)/g)
    .filter((word) => !PLURAL_ACRONYM.test(word.text) && isOrdinaryHere(word, vocabulary))
    .map((word) => reword(word, capitalised(word.text), 'twoInitialCapitals', 'Only the first letter is a capital.'));
}

export function capsLock(paragraph: Paragraph, vocabulary: Vocabulary): Proposal[] {
  if (!/\b[a-z][A-Z]/.test(paragraph.text)) return [];
  let wordsLeft = 0;
  return wordsMatching(paragraph, /\p{L}+(?:['’][A-Z]{1,2})?/gu).flatMap((word) => {
    const isInverted = /^[a-z][A-Z][A-Z'’]*$/.test(word.text);
    const isSign = isInverted && isOrdinaryHere(word, vocabulary) && isLikelyCapsLock(word, vocabulary);
    // We cannot switch Caps Lock off, so it counts as on until a word has small letters in their usual place.
    wordsLeft = isSign ? LOCKED_WORDS : /.\p{Ll}/u.test(word.text) ? 0 : wordsLeft - 1;
    const meant = isSign ? capitalised(word.text) : wordsLeft > 0 && unlocked(word, vocabulary);
    return meant ? reword(word, meant, 'capsLock', 'Caps Lock was on.') : [];
  });
}

/** What a word stands for while Caps Lock is known to be on. A short one that is not common may be an acronym. */
function unlocked(word: Word, vocabulary: Vocabulary): string | undefined {
  const { text, before } = word;
  const lower = text.toLowerCase();
  if (/^i['’]/.test(lower) || isDayName(lower)) return capitalised(text);
  if (text === 'A') return /\d\s?$/.test(before) ? undefined : lower;
  if (text !== text.toUpperCase() || !isOrdinaryHere(word, vocabulary)) return undefined;
  return text.length > 3 || vocabulary.isCommon(lower) ? lower : undefined;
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
