import { diffSequences, followIndex, type Span } from '../../core';
import { type FlatOpcParagraph, readFlatOpc } from '../ooxml';
import type { LoadedStory } from './stories';

/** A paragraph as its OOXML shows it, with the tracked deletions that Word's search may or may not see. */
export type DetailedParagraph = FlatOpcParagraph;

export interface Place {
  story: LoadedStory;
  index: number;
}

/** Each `getOoxml()` carries all the document's styles, so reading across a gap is cheaper than another call. */
const MAX_GAP = 25;
const MAX_STRETCH = 400;
/** An entry of such a list holds a year, starts with its number or ends with a page number. Blank lines may part them. */
const LIST_ENTRY = /\b(19|20)\d\d|^\[?\d+[.\]]|(\t|, )[\divx]+$|^\s*$/;

/**
 * Queues `getOoxml()` for a few ranges that cover the places. Returns a function that gives a place's paragraph after
 * the next sync, or undefined where the OOXML cannot be matched with it.
 */
export function queueDetails(places: readonly Place[]): (place: Place) => DetailedParagraph | undefined {
  const stretches = new Map<LoadedStory, (Span & { read(): (DetailedParagraph | undefined)[] })[]>();
  for (const story of new Set(places.map((place) => place.story))) {
    const indexes = places.filter((place) => place.story === story).map(({ index }) => index);
    const readers = stretchesOver(story.paragraphs, indexes).map((span) => {
      const paragraphs = story.paragraphs.slice(span.start, span.end);
      const [first, last] = [paragraphs[0], paragraphs[paragraphs.length - 1]];
      const ooxml =
        first === last ? first.getOoxml() : first.getRange('Whole').expandTo(last.getRange('Whole')).getOoxml();
      let details: (DetailedParagraph | undefined)[] | undefined;
      return {
        ...span,
        read: () =>
          (details ??= matchDetails(
            paragraphs.map(({ text }) => text),
            ooxml.value,
          )),
      };
    });
    stretches.set(story, readers);
  }
  return ({ story, index }) => {
    const stretch = stretches.get(story)?.find(({ start, end }) => start <= index && index < end);
    return stretch?.read()[index - stretch.start];
  };
}

/**
 * A stretch never starts or ends inside a table, where Word would return whole rows. Nor does it start inside what
 * looks like a bibliography or a table of contents: that may be one field, which only its first paragraph shows.
 */
function stretchesOver(paragraphs: Word.Paragraph[], indexes: number[]): Span[] {
  const stretches: Span[] = [];
  for (const index of [...indexes].sort((a, b) => a - b)) {
    const previous = stretches.at(-1);
    if (previous && index < previous.end) continue;
    let [first, last] = [index, index];
    const floor = previous?.end ?? 0;
    const isInside = ({ text, tableNestingLevel }: Word.Paragraph): boolean =>
      tableNestingLevel > 0 || LIST_ENTRY.test(text);
    while (first > 0 && first >= floor && isInside(paragraphs[first])) first--;
    while (last < paragraphs.length - 1 && paragraphs[last].tableNestingLevel > 0) last++;
    const isNear = previous && first - floor <= MAX_GAP && last - previous.start < MAX_STRETCH;
    if (previous && (isNear || first < floor)) previous.end = last + 1;
    else stretches.push({ start: first, end: last + 1 });
  }
  return stretches;
}

/** For each paragraph's `text`, its paragraph in the OOXML of the range that covers them all. */
export function matchDetails(texts: string[], ooxml: string): (DetailedParagraph | undefined)[] {
  const details: DetailedParagraph[] = readFlatOpc(ooxml);
  // Word ends the OOXML of a range with one more, empty, paragraph.
  if (details.length > texts.length && details.at(-1)?.text === '') details.pop();
  const [keys, detailKeys] = [texts.map(lettersOf), details.map(({ text }) => lettersOf(text))];
  const differences = details.length === texts.length ? [] : diffSequences(keys, detailKeys);
  return keys.map((key, index) => {
    const gap = differences.find(({ from }) => from.start <= index && index < from.end);
    if (gap && gap.from.end - gap.from.start !== gap.to.end - gap.to.start) return undefined;
    const match = gap ? gap.to.start + index - gap.from.start : followIndex(index, differences)!;
    // `text` may hold deleted text and equations that the OOXML reader leaves out, or lack hidden text.
    const agrees = isSubsequence(detailKeys[match], key) || isSubsequence(key, detailKeys[match]);
    const hasHiddenText = details[match].protectedSpans.some(({ reason }) => reason === 'hidden');
    return agrees || hasHiddenText ? details[match] : undefined;
  });
}

function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]+/gu, '');
}

function isSubsequence(short: string, long: string): boolean {
  if (short === long) return true;
  let found = 0;
  for (let index = 0; index < long.length && found < short.length; index++) if (long[index] === short[found]) found++;
  return found === short.length;
}
