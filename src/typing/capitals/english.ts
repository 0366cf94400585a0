/** The words that English, unlike its neighbours, writes with a capital: I, and the days. */
import { formatAt, type Paragraph, type Proposal } from '../../core';
import { englishness } from '../../typos';
import { capitalised, isDayName } from './slipped-shift';
import { reword, type Word, wordsMatching } from './word';

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;

/** After these, `i` is an index or a label. */
const NAMES_A_VARIABLE = anyOf(`the an each every any all some of for to at in on from over by with per between let
  given fixed press key
  index subscript variable value integer unit number letter step stage phase part case type class group item element
  entry row column line node vertex edge cell site point layer level state mode species component compound sample
  gene particle atom ion agent subject individual patient observation iteration period year day time position rank slot
  bin channel region zone country firm player task job feature vector term current angle section figure table panel`);
const FOLLOWS_A_VARIABLE = anyOf(`is be has does equals denotes represents indicates stands refers runs ranges varies
  goes takes gives indexes labels counts th in from of at with modulo`);
const FOLLOWS_THE_PRONOUN = anyOf(`am have had think thought want wanted know knew took made went got saw did do like
  love need believe feel felt hope used tried found said wrote met`);

const VARIABLE_BEFORE = new RegExp(
  String.raw`(?:\b${NAMES_A_VARIABLE}|[=<>≤≥≠+×*∈∑]|\b[b-hj-z](?<!['’].),?|\d) $`,
  'i',
);
const VARIABLE_AFTER = new RegExp(
  String.raw`^(?: ?[=<>≤≥≠+−×*/^∈]| [-–] \d| ${FOLLOWS_A_VARIABLE}\b|(?:,| and| or| to) (?:[b-hj-z]|ii)\b|\. ?e\.)`,
);
const DATE_BEFORE = /\b(?:(?:the|one|this|that|last|next|first) (?:time|day|year)|in (?:19|20)\d\d,?) $/i;
const PRONOUN_AFTER = new RegExp(String.raw`^(?:['’](?:m|d|ll|ve)\b| ${FOLLOWS_THE_PRONOUN}\b)`, 'i');

export function loneI(paragraph: Paragraph): Proposal[] {
  return wordsMatching(paragraph, /\bi\b/g)
    .filter((word) => isPronoun(word) && englishness(paragraph, word) === 'english')
    .map((word) => reword(word, 'I', 'loneI', 'The pronoun I is a capital.'));
}

export function readsAsVariable({ after }: Word): boolean {
  return VARIABLE_AFTER.test(after);
}

/** Whether a letter that stands alone is a word, and no variable or list label. */
export function isLetterAWord({ before, after, start, paragraph }: Word): boolean {
  const isSetApart = formatAt(paragraph, start).italic && !formatAt(paragraph, start + 2).italic;
  const isLabel = /^\.(?:\s|$)/.test(after) && /(?:^|[\t\v\n:;.]\s*)$/.test(before);
  const isLoose = /^(?:[\s,;!?]|\.(?![\p{L}\d])|['’](?:m|d|ll|ve)\b|$)/u.test(after);
  return isLoose && !isSetApart && !isLabel && !VARIABLE_AFTER.test(after);
}

function isPronoun(word: Word): boolean {
  const { before, after } = word;
  if (!/(?:^|[\s"“‘—]|(?:^|\s)['(])$/.test(before) || !isLetterAWord(word)) return false;
  return (
    PRONOUN_AFTER.test(after) || DATE_BEFORE.test(before) || !(VARIABLE_BEFORE.test(before) || before.endsWith('('))
  );
}

export function dayNames(paragraph: Paragraph): Proposal[] {
  return wordsMatching(paragraph, /\b[a-z]{3,6}days?/g)
    .filter((word) => isDayName(word.text) && englishness(paragraph, word) !== 'foreign')
    .map((word) => reword(word, capitalised(word.text), 'dayNames', 'The name of a day has a capital.'));
}
