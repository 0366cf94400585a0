import { overlaps, type Paragraph, scriptAt, type Span } from '../core';
import { tokensOf } from '../core/tokens';
import { candidateChunks } from './chunks';
import type { DocumentFacts } from './document-facts';
import { agreement } from './marks';
import { type Accepted, isStyle, movedMarks, type Reader, type Reading } from './reading';
import { flattened, unicodeScriptOf } from './unicode-scripts';

/** How many characters on each side count as a token's context. */
const REACH = 60;
const SPECIAL_SPACE = /[\u00a0\u2000-\u200a\u202f]/g;

/** The readings of a paragraph that their context and the author's own scripts allow. */
export function acceptedReadings(read: Reader, paragraph: Paragraph, document: DocumentFacts): Accepted[] {
  const symbols = symbolsIn(paragraph.text);
  // The lowered x is a letter, and so no token of its own.
  const flat =
    flattened(symbols) !== symbols || paragraph.text.includes('ₓ') ? flattened(paragraph.text) : paragraph.text;
  const hasScripts = paragraph.formats.length > 0 || flat !== paragraph.text;
  const text = symbols.search(SPECIAL_SPACE) < 0 ? flat : flat.replace(SPECIAL_SPACE, ' ');
  const accepted: Accepted[] = [];

  const readChunk = (start: number, end: number): boolean => {
    const first = accepted.length;
    for (const reading of read(text.slice(start, end))) {
      // A reading may take in the space before its chunk, but only an ordinary one.
      if (reading.start < 0 && flat[start - 1] !== ' ') continue;
      let found = judged(reading, start, text, document);
      if (found && hasScripts) found = reconciled(found, paragraph);
      if (found && !hasRival(found, accepted, first)) accepted.push(found);
    }
    return accepted.length > first;
  };

  for (const chunk of candidateChunks(text, paragraph.text)) {
    if (readChunk(chunk.start, chunk.end) || !hasScripts) continue;
    // A raised citation may stand joined to a formula, which then has to be read without it.
    const citation = firstRaised(paragraph, chunk);
    if (citation) readChunk(chunk.start, citation);
  }
  return accepted;
}

/** The tokens from the no-break space to the last Unicode script. They are quicker to search than the whole text. */
function symbolsIn(text: string): string {
  const { hashes, count } = tokensOf(text);
  let symbols = '';
  for (let index = 0; index < count; index++) {
    if (hashes[index] >= 0xa0 && hashes[index] <= 0x208b) symbols += String.fromCharCode(hashes[index]);
  }
  return symbols;
}

function judged(reading: Reading, offset: number, text: string, document: DocumentFacts): Accepted | undefined {
  const start = reading.start + offset;
  const end = reading.end + offset;

  const before = text.slice(Math.max(0, start - REACH), start);
  const certainty = reading.judge({ before, after: text.slice(end, end + REACH), document });
  if (!certainty) return undefined;
  const alternative = reading.alternative && movedMarks(reading.alternative, offset);
  return { start, end, rule: reading.rule, marks: movedMarks(reading.marks, offset), alternative, certainty };
}

/** Of two readings of one token the first wins, except that a unit's letter case, exponent and style go together. */
function hasRival(reading: Accepted, accepted: readonly Accepted[], first: number): boolean {
  for (let index = first; index < accepted.length; index++) {
    const other = accepted[index];
    const goTogether =
      isStyle(reading) || isStyle(other) || (other.rule === 'exponent' && reading.rule === 'unit-case');
    if (!goTogether && overlaps(other, reading)) return true;
  }
  return false;
}

function firstRaised(paragraph: Paragraph, { start, end }: Span): number | undefined {
  for (let offset = start + 2; offset < end; offset++) {
    if ((unicodeScriptOf(paragraph.text[offset]) ?? scriptAt(paragraph, offset)) === 'sup') return offset;
  }
  return undefined;
}

/** The author's scripts overrule a reading, and choose between two. */
function reconciled(reading: Accepted, paragraph: Paragraph): Accepted | undefined {
  const { marks, alternative, rule } = reading;
  const state = agreement(paragraph, reading, marks);
  if (state === 'flat' || marks.every((mark) => 'text' in mark)) return reading;
  if (state === 'agrees') return alternative ? { ...reading, alternative: undefined } : reading;
  if (alternative) return reconciled({ ...reading, marks: alternative, alternative: undefined }, paragraph);
  if (state === 'conflicts') return undefined;
  // SO² cannot be right, but H² can, and so can the citation in H2O².
  const token = paragraph.text.slice(reading.start, reading.end);
  const cannotBeRight = rule === 'formula' ? /^[^\d₀-₉]*$/.test(token) && token.length > 2 : rule === 'exponent';
  return cannotBeRight ? reading : undefined;
}
