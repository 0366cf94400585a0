import { formatRuns, oncePerScan, type Paragraph, type ScanContext, shifted } from '../core';
import type { Mark, Reading } from './reading';

const LETTER = 'A-Za-zΑ-Ωα-ωµ';
const TOKEN = new RegExp(`[${LETTER}][${LETTER}\\d]*`, 'g');
const TOKEN_CHARACTER = new RegExp(`[${LETTER}\\d]`);
const MAX_TOKEN = 16;
/** Short words that a symbol with a subscript happens to spell. */
const ENGLISH =
  /^(?:A[mnst]|B[ey]|Do|Go|He|I[fnst]|M[ery]|No|O[fnr]|So|To|U[ps]|We|All|And|Are|But|Can|For|Her|His|How|Its|May|Not|One|Our|Sin|Ten|The|Tin|Two|Was|Win|Pin|Fin|Bin|[a-z]{2,})$/;
/** Tokens that could be a symbol with a script: Kd, Vmax, T1, σy. A longer capitalised word is just a word. */
const COULD_BE_SYMBOL =
  /(?<![A-Za-z\d])(?:[A-Z]{1,4}(?:[a-z]{1,2}|max|min|eff|avg|tot|obs|exp|ref|out|sat|app|cat)|[A-Za-z]{1,3}\d{1,3}|[Α-Ωα-ω][A-Za-z\d]{1,4})(?![A-Za-z\d])/g;

/** The tokens that the author has given a script, with their marks counted from the token's start. */
const formattedTokens = oncePerScan(({ paragraphs }) => {
  const tokens = new Map<string, Mark[]>();
  for (const paragraph of paragraphs) {
    const { text, formats } = paragraph;
    for (const { start: offset, format } of formats) {
      if (format.script !== 'sub' && format.script !== 'sup') continue;
      let [start, end] = [offset, offset];
      while (start > offset - MAX_TOKEN && TOKEN_CHARACTER.test(text[start - 1] ?? '')) start--;
      while (end < offset + MAX_TOKEN && TOKEN_CHARACTER.test(text[end] ?? '')) end++;
      const token = text.slice(start, end);
      if (end === offset || token.length >= MAX_TOKEN || tokens.has(token) || ENGLISH.test(token)) continue;
      const marks = formatRuns(paragraph, { start, end }).flatMap(({ format: { script }, ...span }) =>
        script === 'sub' || script === 'sup' ? { ...shifted(span, -start), script } : [],
      );
      // A raised number after a word is a citation or an affiliation.
      const isCitation = marks.some((mark) => mark.script === 'sup' && mark.start > 2);
      if (marks[0].start > 0 && !isCitation) tokens.set(token, marks);
    }
  }
  return tokens;
});

/** Suggests the author's own formatting wherever the same token stands flat. */
export function readLearned({ text }: Paragraph, context: ScanContext): Reading[] {
  const tokens = formattedTokens(context);
  if (tokens.size === 0) return [];
  const readings: Reading[] = [];
  for (const { 0: token, index: start } of text.matchAll(TOKEN)) {
    const marks = tokens.get(token)?.map((mark) => shifted(mark, start));
    if (marks) readings.push({ start, end: start + token.length, rule: 'learned', marks, judge: () => 'suggested' });
  }
  return readings;
}

const recurringSymbols = oncePerScan(({ paragraphs }) => {
  const seen = new Set<string>();
  const recurring = new Set<string>();
  for (const { text } of paragraphs) {
    for (const token of text.match(COULD_BE_SYMBOL) ?? [])
      if (!ENGLISH.test(token)) (seen.has(token) ? recurring : seen).add(token);
  }
  return recurring;
});

/** Whether the bare paragraph has a recurring token that the author could have formatted, here or elsewhere. */
export function couldTeach({ text }: Paragraph, context: ScanContext): boolean {
  return (text.match(COULD_BE_SYMBOL) ?? []).some((token) => recurringSymbols(context).has(token));
}
