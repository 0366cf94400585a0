import { formatRuns, type Paragraph } from '../../core';
import { normalise, startsWithCapital } from '../letters';
import type { Suggestion } from '../lookup';
import { isProse, startsSentence, type Token } from '../text/tokenizer';
import type { Vocabulary } from '../vocabulary';
import { isCoinage } from './coinages';

const SHORTEST_WORD = 3;
const LONGEST_ABBREVIATION = 4;
/** A short stretch in italics is a species, a gene or a foreign phrase. */
const LONGEST_ITALIC_TERM = 40;
/** What follows an author's name: `et al`, initials, a year, or another name. */
const AFTER_NAME = /^(?:,? (?:et al|\(?\d{4}|\p{Lu})| (?:and|&) \p{Lu}|['’]s\b)/u;
/** As in `E. coli` and `Arabidopsis thaliana`. */
const GENUS = /(?:\b\p{Lu}\.\s?|\p{Lu}\p{Ll}{2,}(?:a|us|um|is|es|as|on|er|o|e|x) )$/u;
const SPECIES = /^[a-z]{2,}(?:a|ae|i|um|us|is|ense|ens|ans|oides)$/;
const PROBABILITY = { everyday: 2e-6, veryCommon: 1e-4 };
const LONGEST_SHORT_NAME = 5;
const FAR = { distance: 3, leastScore: 0.4, fromLength: 8 };

/** Whether its shape or its place shows that an unknown token is no misspelling. */
export function isNoWord(paragraph: Paragraph, token: Token): boolean {
  const { text } = paragraph;
  return (
    token.text.length < SHORTEST_WORD ||
    !isProse(text, token) ||
    isName(text, token) ||
    isAbbreviation(text, token) ||
    isSetApart(paragraph, token)
  );
}

function isName(text: string, token: Token): boolean {
  if (!startsWithCapital(token.text)) return false;
  return !startsSentence(text, token) || AFTER_NAME.test(text.slice(token.end, token.end + 12));
}

/** As in `5 mmhg`, `(aq)`, `rpm/s`, `tert-butyl`, `max = 3` and `resp. the`. */
function isAbbreviation(text: string, { start, end }: Token): boolean {
  if (end - start > LONGEST_ABBREVIATION) return false;
  const [before, after] = [text.slice(Math.max(0, start - 2), start), text.slice(end, end + 3)];
  const isBracketed = /[([]$/.test(before) && /^[)\]]/.test(after);
  return isBracketed || /\d\s$|[-‐‑–/=·.]$/.test(before) || /^(?:[-‐‑–/(·]|\s?[=<>]|\.\s?[\p{Ll}\d,)])/u.test(after);
}

function isSetApart(paragraph: Paragraph, token: Token): boolean {
  const runs = formatRuns(paragraph, token);
  if (runs.some(({ format }) => (format.script ?? 'none') !== 'none')) return true;
  if (!runs.some(({ format }) => format.italic)) return false;
  const around = { start: Math.max(0, token.start - LONGEST_ITALIC_TERM), end: token.end + LONGEST_ITALIC_TERM };
  const italics = formatRuns(paragraph, { ...around, end: Math.min(around.end, paragraph.text.length) })
    .filter(({ format }) => format.italic)
    .reduce((length, { start, end }) => length + end - start, 0);
  return italics <= LONGEST_ITALIC_TERM && italics < paragraph.text.length;
}

export interface Doubt {
  text: string;
  token: Token;
  best: Suggestion;
  vocabulary: Vocabulary;
  /** Whether the document has few unknown words. */
  isWellSpelt: boolean;
}

/** Whether the best suggestion is too weak a reason to doubt a word that may be a name or a technical term. */
export function deservesBenefitOfDoubt({ text, token, best, vocabulary, isWellSpelt }: Doubt): boolean {
  const [word, term] = [normalise(token.text), normalise(best.term)];
  const probability = vocabulary.probability(term);
  const isEveryday = probability > PROBABILITY.everyday;
  if (startsWithCapital(token.text)) {
    if (word.length <= LONGEST_SHORT_NAME && probability < PROBABILITY.veryCommon) return true;
    if (best.distance > 1 && !(isEveryday && best.score > 0.5)) return true;
  }
  if (isEveryday && best.distance <= 1) return false;
  if (SPECIES.test(word) && GENUS.test(text.slice(Math.max(0, token.start - 30), token.start))) return true;
  // From a good speller, a long word that is far from any everyday one is a term that the dictionary lacks.
  const isFar = best.distance >= FAR.distance && word.length >= FAR.fromLength;
  if (isWellSpelt && isFar && !(isEveryday && best.score >= FAR.leastScore)) return true;
  const isOtherForm = word.includes(term) || term.includes(word) || best.frequency === 0;
  const isConvincing = !isOtherForm && best.score > (isWellSpelt ? 0.9 : 0.5) && word[0] === term[0];
  return !isConvincing && isCoinage(word, vocabulary);
}
