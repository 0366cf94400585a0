import {
  applyEdits,
  clipped,
  contains,
  exactReplacement,
  growth,
  mapOffset,
  type Paragraph,
  type ProtectedSpan,
  type ReplaceEdit,
  shifted,
  sliceRichText,
  type Span,
} from '../core';
import type { PastCorrection } from './correction';
import { SEPARATOR } from './finished';

/** Text without spaces counts as a word for each so many characters. */
const LONGEST_WORD = 40;

/** The offset so many typed words before `offset`. An expansion counts as one, and is never cut. */
export function wordsBack(text: string, offset: number, count: number, past: readonly Span[]): number {
  let start = offset;
  let index = past.length - 1;
  for (let words = 0; words < count && start > 0; words++) {
    const limit = Math.max(0, start - LONGEST_WORD);
    while (start > limit && SEPARATOR.test(text[start - 1])) start--;
    while (start > limit && !SEPARATOR.test(text[start - 1])) start--;
    while (index >= 0 && past[index].start >= start) index--;
    if (index >= 0 && past[index].end > start) start = past[index].start;
  }
  return start;
}

/** A stretch of a paragraph as the writer typed it: with the past corrections taken back. */
export class TypedWindow {
  readonly paragraph: Paragraph;
  /** Each puts a past correction back into `paragraph`. */
  readonly redo: ReplaceEdit[] = [];

  constructor(
    source: Paragraph,
    private readonly span: Span,
    past: readonly PastCorrection[],
  ) {
    // Where the window cuts a paragraph, it only seems to start a sentence.
    const cut: ProtectedSpan[] = span.start > 0 ? [{ start: 0, end: 1, reason: 'outOfScope' }] : [];
    const standing: Paragraph = {
      ...source,
      ...sliceRichText(source, span),
      protectedSpans: [...cut, ...clipped(source.protectedSpans, span)],
      languages: clipped(source.languages, span),
    };
    const inside = past.filter((correction) => contains(span, correction));
    const undo = inside.map((correction) =>
      exactReplacement(standing, shifted(correction, -span.start), correction.typed),
    );
    this.paragraph = undo.length > 0 ? applyEdits(standing, undo) : standing;
    let shift = 0;
    for (const [index, { typed, result }] of inside.entries()) {
      const start = undo[index].start + shift;
      this.redo.push(exactReplacement(this.paragraph, { start, end: start + typed.text.length }, result));
      shift += growth([undo[index]]);
    }
  }

  /** Where a span of the window that cuts no past correction stands in the source. */
  toSource({ start, end }: Span): Span {
    return {
      start: this.span.start + mapOffset(start, this.redo, 'start'),
      end: this.span.start + mapOffset(end, this.redo, 'end'),
    };
  }
}
