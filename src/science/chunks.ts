import type { Span } from '../core';
import { hashOf, tokensOf, watchFor } from '../core/tokens';
import { fixedNotations } from './chemistry/notations';
import { rightSpellings } from './chemistry/wrong-case';
import { anyOf, lazy } from './tables';

/** No formula is longer, and the bound keeps the time linear in text with no spaces. */
const MAX_CHUNK = 160;

const CLUE_CHARACTERS = String.raw`[\d+−/]|[-–‑‐](?![a-z])|[xyz](?<=[A-Z][a-z]?.)|I(?<=[a-z].)[IV]|\)n|\((?:[kKmMA][A-Za-z]{0,3}|oC)\)`;

/** Whatever a reader can correct holds a clue: one of the characters, a salt in any case, or a parameter. */
const clueBeforeSpace = lazy(() => {
  const hasNoDigit = (word: string): boolean => !/\d/.test(word);
  const anyCase = (word: string): string => word.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  const salts = [...rightSpellings().keys()].filter(hasNoDigit);
  const parameters = [...fixedNotations().table.keys()]
    .filter(hasNoDigit)
    .map((word) => word.replace(/^[^A-Za-z]/, ''));
  const words = `\\b(?:${[...salts.map(anyCase), anyOf(parameters)].join('|')})\\b`;
  for (const word of [...salts, ...parameters]) watchFor(hashOf(word));
  return new RegExp(`[^ ]*?(?:${CLUE_CHARACTERS}|${words})`, 'y');
});

function isSeparator(code: number): boolean {
  if (code < 0x2000) return code <= 0x20 || code === 0xa0;
  // The Japanese middle dot also joins hydrates.
  return code <= 0x200b || code === 0x202f || (code >= 0x2e80 && code !== 0x30fb);
}

function endOfChunk(text: string, offset: number): number {
  while (offset < text.length && !isSeparator(text.charCodeAt(offset))) offset++;
  return offset;
}

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
const isPunctuation = (code: number): boolean => code === 0x2c || code === 0x2e || code === 0x3a || code === 0x3b;

/** Most numbers can be nothing else, and hardly any two are alike, so they are kept out of the cache. */
function isPlainNumber(text: string, start: number, end: number): boolean {
  for (let offset = start; offset < end; offset++) {
    const code = text.charCodeAt(offset);
    const mayBePower = code === 0x30 && offset > start && text.charCodeAt(offset - 1) === 0x31;
    const mayBeNegative = (code === 0x2d || code === 0x2013) && (offset === 0 || !isDigit(text.charCodeAt(offset - 1)));
    const mayBeSymbol = code === 0x2b || (code > 0x40 && code !== 0x5b && code !== 0x5d && code !== 0x2013);
    if (mayBePower || mayBeNegative || mayBeSymbol) return false;
  }
  return true;
}

/**
 * The stretches between spaces that may hold a formula or a unit, in order, less their closing punctuation.
 * `written` is the text before it was flattened, whose tokens the stages share.
 */
export function candidateChunks(text: string, written: string): Span[] {
  const chunks: Span[] = [];
  const clue = clueBeforeSpace();
  const { starts, count } = tokensOf(written);
  let done = 0;
  for (let index = 0; index < count; index++) {
    const start = starts[index];
    if (start < done || !mayBeginClue(text, start)) continue;
    clue.lastIndex = start;
    if (isDigit(text.charCodeAt(start))) done = addChunks(chunks, text, start + 1);
    else done = clue.test(text) ? addChunks(chunks, text, clue.lastIndex) : nextSpace(text, start);
  }
  return chunks;
}

/** Spares the commonest tokens a search. */
function mayBeginClue(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  if (code === 0x29) return text.startsWith('n', offset + 1);
  return !isPunctuation(code) && code !== 0x5b && code !== 0x5d;
}

function nextSpace(text: string, offset: number): number {
  while (offset < text.length && text.charCodeAt(offset) !== 0x20) offset++;
  return offset;
}

/** Adds the chunk of a clue, and returns where it stopped. */
function addChunks(chunks: Span[], text: string, endOfClue: number): number {
  let start = endOfClue - 1;
  while (start > 0 && !isSeparator(text.charCodeAt(start - 1))) start--;
  let stop = endOfChunk(text, endOfClue);
  for (;;) {
    const end = isPunctuation(text.charCodeAt(stop - 1)) ? stop - 1 : stop;
    if (end - start <= MAX_CHUNK && !isPlainNumber(text, start, end)) chunks.push({ start, end });
    // The word after a number may be its unit.
    if (stop >= text.length || !isDigit(text.charCodeAt(stop - 1))) return stop;
    start = stop + 1;
    stop = endOfChunk(text, start);
  }
}
