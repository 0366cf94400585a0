import { formatRuns, oncePerScan, type Paragraph, type ScanContext, shifted, type Span, SpanSet } from '../core';
import { agreement } from './marks';
import { type Accepted, type Mark, movedMarks, spanOf } from './reading';
import { anyOf, matchesOf } from './tables';

const LETTER = 'A-Za-zΑ-Ωα-ωµ';

const TOKEN_CHARACTER = new RegExp(`[${LETTER}\\d]`);
const MAX_TOKEN = 16;
const MAX_LEARNED = 2000;
/** Short words that a symbol with a subscript happens to spell. */
const ENGLISH =
  /^(?:A[mnst]|B[ey]|Do|Go|He|I[fnst]|M[ery]|No|O[fnr]|So|To|U[ps]|We|All|And|Are|But|Can|For|Her|His|How|Its|May|Not|One|Our|Sin|Ten|The|Tin|Two|Was|Win|Pin|Fin|Bin|a[mnst]|i[fnst]|o[fnr]|[bhmw]e|[dgnst]o|[bm]y|u[ps]|the|and|are|for|tin|min|max|pi|mi|et|al)$/;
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
      if (marks[0].start > 0 && !isCitation && !/^\d/.test(token) && tokens.size < MAX_LEARNED)
        tokens.set(token, marks);
    }
  }
  return tokens;
});

const learnedPattern = oncePerScan((context) => {
  const tokens = [...formattedTokens(context).keys()];
  return tokens.length > 0 ? new RegExp(`(?<![${LETTER}\\d])${anyOf(tokens)}(?![${LETTER}\\d])`, 'g') : undefined;
});

/** Suggests the author's own formatting wherever the same token stands flat, and the grammar has nothing to say. */
export function learnedReadings(paragraph: Paragraph, context: ScanContext, corrections: readonly Span[]): Accepted[] {
  const pattern = learnedPattern(context);
  const matches = pattern ? matchesOf(pattern, paragraph.text) : [];
  if (matches.length === 0) return [];
  const taken = new SpanSet();
  for (const correction of corrections) taken.add(correction);
  return matches.flatMap((match): Accepted | [] => {
    const span = spanOf(match);
    const marks = movedMarks(formattedTokens(context).get(match[0]) ?? [], span.start);
    const isFree = !taken.touches(span) && agreement(paragraph, span, marks) === 'flat';
    return isFree ? { ...span, rule: 'learned', marks, certainty: 'suggested' } : [];
  });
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
