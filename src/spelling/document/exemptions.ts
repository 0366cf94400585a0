import { formatRuns, type Paragraph } from '../../core';
import { normalise, startsWithCapital } from '../letters';
import type { Suggestion } from '../lookup';
import { isProse, startsSentence, type Token } from '../text/tokenizer';
import { RARE_PROBABILITY, type Vocabulary } from '../vocabulary';

const SHORTEST_WORD = 3;
const LONGEST_ABBREVIATION = 4;
/** A short stretch in italics is a species, a gene or a foreign phrase. */
const LONGEST_ITALIC_TERM = 40;
/** What follows an author's name: `et al`, initials, a year, or another name. */
const AFTER_NAME = /^(?:,? (?:et al|\(?\d{4}|\p{Lu})| (?:and|&) \p{Lu}|['’]s\b)/u;
const PREFIX = new RegExp(
  '^(?:anti|auto|bio|co|counter|cyto|de|eco|electro|geo|hetero|hydro|hyper|hypo|immuno|inter|intra|macro|meso|meta|' +
    'micro|mono|multi|nano|neuro|non|over|photo|poly|post|pre|pseudo|quasi|re|semi|sub|super|thermo|ultra|un|under)',
);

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

/** Whether the best suggestion is too weak a reason to doubt a word that may be a name, or newly coined. */
export function deservesBenefitOfDoubt(token: Token, best: Suggestion, vocabulary: Vocabulary): boolean {
  const word = normalise(token.text);
  const isClose = best.distance <= 1 && best.frequency > 0;
  if (isClose) return false;
  const base = word.replace(PREFIX, '');
  if (base !== word && base.length > 3 && vocabulary.probability(base) > RARE_PROBABILITY) return true;
  return startsWithCapital(token.text) && (best.distance > 2 || best.frequency === 0 || best.score < 0.5);
}
