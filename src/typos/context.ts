/** Judges, from what stands around a listed typo, whether it is a typo here. */
import { type Certainty, formatRuns, type Paragraph, type Span } from '../core';

export type Verdict = Certainty | 'leave';

/** A listed word in its place. */
export interface Occurrence {
  word: string;
  fix: string;
  /** A few words of text on each side. */
  before: string;
  after: string;
  isItalic: boolean;
  isScripted: boolean;
}

const REACH = 48;
/** Few names, prefixes or abbreviations this long are also listed typos. */
const LONG = 7;
const HYPHEN = '[-\\u2010\\u2011]';
const JOINED_BEFORE = /(?:[\p{Script=Latin}\p{Script=Greek}\p{M}\d_\u00ad#@$%&]|\p{Script=Latin}['’.)\]([])$/u;
const JOINED_AFTER =
  /^(?:[\p{Script=Latin}\p{Script=Greek}\p{M}\d_\u00ad@=]|['’](?!s\b)\p{L}|[([]\p{Ll}*[)\]]|\.[a-z])/u;
const BROKEN_BEFORE = new RegExp(`(?:\\p{L}${HYPHEN}\\s+|(?:^|[\\s(])${HYPHEN})$`, 'u');
const BROKEN_AFTER = new RegExp(`^${HYPHEN}(?:[\\s,]|$)`);
const COMPOUND_BEFORE = new RegExp(`${HYPHEN}$`);
const COMPOUND_AFTER = new RegExp(`^${HYPHEN}`);
const LATIN_ENDING = /(?:[aio]|us|is|um|ae|[ae]ns|es|er|ex|ix|or|on|[aeo]l[ei]|ense|are)$/;
const GENUS_BEFORE = /(?:\b[A-Z]\.|\b[A-Z][a-z]{2,}(?:a|us|um|is|es|on|as|ix|ex|o|er)|\b(?:var|subsp|ssp)\.)\s$/;
const SENTENCE_START = /(?:^|(?:[a-z]{2}|[\d)\]%A-Z]{2}|\s\d)[.!?]['"’”)]*\s|[\v\n\t]|[:,]\s['"‘“])[\s'"‘“([•*–—-]*$/;
const TITLE_BEFORE = /\b(?:Mrs?|Ms|Dr|Prof|St|Mt|vs|cf|al)\.\s+$/;
const AUTHOR_AFTER = /^(?:\s(?:et\b|&)|,?\s[A-Z]{1,2}[.,]|,?\s\(?\d{4})/;
const NAME_AFTER = /^(?:(?:,|\sand)?\s[A-Z][a-z]|['’]s)/;
const CALENDAR = /^(?:\w+days?|January|February|August|September|October|November|December)$/;

export function occurrenceAt(paragraph: Paragraph, span: Span, fix: string): Occurrence {
  const { text } = paragraph;
  const formats = formatRuns(paragraph, span).map((run) => run.format);
  return {
    word: text.slice(span.start, span.end),
    fix,
    before: text.slice(Math.max(0, span.start - REACH), span.start),
    after: text.slice(span.end, span.end + REACH),
    isItalic: formats.some((format) => format.italic),
    isScripted: formats.some((format) => (format.script ?? 'none') !== 'none'),
  };
}

/** The most cautious of all the verdicts. */
export function judge(occurrence: Occurrence): Verdict {
  const verdicts = [asFragment, asQuoted, asLatin, byCapitals].map((test) => test(occurrence));
  return verdicts.includes('leave') ? 'leave' : verdicts.includes('suggested') ? 'suggested' : 'certain';
}

function asFragment({ word, fix, before, after, isScripted }: Occurrence): Verdict {
  if (isScripted || JOINED_BEFORE.test(before.slice(-2)) || JOINED_AFTER.test(after)) return 'leave';
  if (BROKEN_BEFORE.test(before) || BROKEN_AFTER.test(after)) return 'leave';
  const lower = word.toLowerCase();
  const isCutShort = fix.toLowerCase().startsWith(lower);
  if (COMPOUND_AFTER.test(after) && (isCutShort || word.length < LONG || /[aio]$/.test(lower))) return 'suggested';
  if (COMPOUND_BEFORE.test(before) && (fix.endsWith(lower) || word.length < LONG - 1)) return 'suggested';
  // A word that lacks only its last letters and has a full stop is likely an abbreviation.
  return isCutShort && after.startsWith('.') ? 'suggested' : 'certain';
}

/** The writer has kept somebody's mistake on purpose. */
function asQuoted({ after }: Occurrence): Verdict {
  return /^['"’”,.]{0,2}\s?[[(]sic\b/i.test(after) ? 'leave' : 'certain';
}

function asLatin({ word, fix, before, isItalic }: Occurrence): Verdict {
  if (!LATIN_ENDING.test(word)) return 'certain';
  const followsGenus = GENUS_BEFORE.test(before);
  if (followsGenus && isItalic) return 'leave';
  const endsAsItsFix = word.slice(-3) === fix.slice(-3);
  return isItalic || (followsGenus && !endsAsItsFix && !isSlip(word, fix)) ? 'suggested' : 'certain';
}

function byCapitals(occurrence: Occurrence): Verdict {
  const { word } = occurrence;
  if (/^[a-z]+$/.test(word)) return 'certain';
  if (/^[A-Z][a-z]+$/.test(word)) return asName(occurrence);
  if (!/^[A-Z]+$/.test(word)) return 'leave';
  if (standsAmongCapitals(occurrence)) return 'certain';
  return word.length >= LONG ? 'suggested' : 'leave';
}

function asName({ word, fix, before, after }: Occurrence): Verdict {
  if (TITLE_BEFORE.test(before)) return 'leave';
  // French and German month names differ from ours at their ends only.
  if (word.length >= LONG && (isSlip(word, fix) || (CALENDAR.test(fix) && fix.endsWith(word.slice(-2)))))
    return 'certain';
  if (AUTHOR_AFTER.test(after)) return 'leave';
  if (SENTENCE_START.test(before) && !/^[A-Z]/.test(fix)) {
    const isScramble = [...word.toLowerCase()].sort().join() === [...fix].sort().join();
    return !NAME_AFTER.test(after) || (isScramble && /^\s[A-Z]/.test(after)) ? 'certain' : 'suggested';
  }
  return word.length >= LONG ? 'suggested' : 'leave';
}

/** Two letters inside the word have changed places, which makes no name and no word of another language. */
function isSlip(word: string, fix: string): boolean {
  const [typed, meant] = [word.toLowerCase(), fix.toLowerCase()];
  const at = [...typed].findIndex((letter, index) => letter !== meant[index]);
  return at < typed.length - 2 && typed.slice(0, at) + typed[at + 1] + typed[at] + typed.slice(at + 2) === meant;
}

function standsAmongCapitals({ before, after }: Occurrence): boolean {
  if (/\b[A-Z]{2,} $/.test(before) && /^ [A-Z]{2,}\b/.test(after)) return true;
  const wordsOf = (text: string): string[] => text.match(/\p{L}+/gu) ?? [];
  const near = [...wordsOf(before.split(/[.!?:]\s/).at(-1) ?? '').slice(-3), ...wordsOf(after).slice(0, 3)];
  const touchesWord = /[A-Z] $/.test(before) || /^ [A-Z]/.test(after);
  return touchesWord && near.some((word) => word.length > 1) && near.every((word) => word === word.toUpperCase());
}
