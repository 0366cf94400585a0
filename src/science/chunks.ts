import type { Span } from '../core';
import { fixedNotations } from './chemistry/notations';
import { rightSpellings } from './chemistry/wrong-case';
import { anyOf, lazy } from './tables';

/** No formula is longer, and the bound keeps the time linear in text with no spaces. */
const MAX_CHUNK = 160;

/** One native pass skips ordinary words. Whatever a reader can correct holds one of these. */
const clues = lazy(() => {
  const hasNoDigit = (word: string): boolean => !/\d/.test(word);
  const anyCase = (word: string): string => word.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  const salts = [...rightSpellings().keys()].filter(hasNoDigit).map(anyCase);
  const parameters = anyOf(
    [...fixedNotations().table.keys()].filter(hasNoDigit).map((word) => word.replace(/^[^A-Za-z]/, '')),
  );
  const characters = String.raw`[\d+−/²³¹⁰-₉]|[-–‑‐](?![a-z])|[xyz](?<=[A-Z][a-z]?.)|I(?<=[a-z].)[IV]|\)n|\((?:[kKmMA][A-Za-z]{0,3}|oC)\)`;
  return new RegExp(`${characters}|\\b(?:${[...salts, parameters].join('|')})\\b`, 'g');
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

/** The stretches between spaces that may hold a formula or a unit, in order. */
export function candidateChunks(text: string): Span[] {
  const chunks: Span[] = [];
  const pattern = clues();
  pattern.lastIndex = 0;
  while (pattern.test(text)) {
    let start = pattern.lastIndex - 1;
    while (start > 0 && !isSeparator(text.charCodeAt(start - 1))) start--;
    let end = endOfChunk(text, pattern.lastIndex);
    for (;;) {
      if (end > start && end - start <= MAX_CHUNK) chunks.push({ start, end });
      // The word after a number may be its unit.
      const last = text.charCodeAt(end - 1);
      if (end >= text.length || last < 0x30 || last > 0x39) break;
      start = end + 1;
      end = endOfChunk(text, start);
    }
    pattern.lastIndex = end;
  }
  return chunks;
}
