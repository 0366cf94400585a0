import type { Span } from '../../core';
import type { DetailedParagraph } from './details';
import { occurrences, pickHit, queueSearch, viewsOf } from './hits';

/** Word refuses a search string over 255 characters, and each `^` counts twice. */
const MAX_LITERAL = 120;
const WORD_CHARACTER = /[\p{Script=Latin}\p{N}]/u;

/** Gives the range after two more syncs, or undefined if it cannot be told safely. */
export type Located = () => Word.Range | undefined;

/** Cuts a span where Word's search could not cross: at deletions, and at its length limit. */
export function searchablePieces({ text, deletions = [] }: DetailedParagraph, span: Span): Span[] {
  const pieces: Span[] = [];
  for (let start = span.start; start < span.end;) {
    let end = Math.min(
      span.end,
      start + MAX_LITERAL,
      deletions.find(({ offset }) => offset > start)?.offset ?? Infinity,
    );
    if (end < span.end && /[\ud800-\udbff]/.test(text[end - 1])) end++;
    pieces.push({ start, end });
    start = end;
  }
  return pieces;
}

/**
 * Turns spans of one paragraph into ranges. It finds the word around a span first, and the span inside that, because
 * a lone `2` also stands in equations and field codes, where we cannot count it.
 * Call `locate`, sync, call `narrow`, and sync again.
 */
export class ParagraphLocator {
  private readonly searches = new Map<string, Word.RangeCollection>();
  private readonly narrowings: (() => void)[] = [];

  constructor(
    readonly proxy: Word.Paragraph,
    readonly paragraph: DetailedParagraph,
  ) {}

  /** The span must be one of `searchablePieces`. */
  locate(span: Span): Located {
    const literal = this.textOf(span);
    const word = this.wordAround(span);
    const wordLiteral = this.textOf(word);
    const wordHits = this.search(wordLiteral);
    let located: Located = () => undefined;
    this.narrowings.push(() => {
      const wordRange = pickHit(wordHits, wordLiteral, viewsOf(this.paragraph, word));
      if (wordLiteral === literal) {
        located = () => wordRange;
      } else if (wordRange) {
        const hits = queueSearch(wordRange, literal);
        located = () => pickHit(hits, literal, [{ text: wordLiteral, offset: span.start - word.start }]);
      } else {
        const hits = this.search(literal);
        located = () => pickHit(hits, literal, viewsOf(this.paragraph, span));
      }
    });
    return () => located();
  }

  /** As `locate`, for any span. One that overlaps an earlier twin (the last `aa` of `aaa`) is found letter by letter. */
  locatePieces(span: Span): Located[] {
    return searchablePieces(this.paragraph, span)
      .flatMap((piece) => (this.hasOwnHit(piece) ? [piece] : this.characters(piece)))
      .map((piece) => this.locate(piece));
  }

  narrow(): void {
    for (const narrowing of this.narrowings.splice(0)) narrowing();
  }

  private search(literal: string): Word.RangeCollection {
    const hits = this.searches.get(literal) ?? queueSearch(this.proxy, literal);
    this.searches.set(literal, hits);
    return hits;
  }

  private textOf({ start, end }: Span): string {
    return this.paragraph.text.slice(start, end);
  }

  private hasOwnHit(span: Span): boolean {
    const literal = this.textOf(span);
    return (
      literal.length === 1 ||
      viewsOf(this.paragraph, span).every(({ text, offset }) => occurrences(text, literal).includes(offset))
    );
  }

  private characters(span: Span): Span[] {
    let end = span.start;
    return [...this.textOf(span)].map((character) => ({ start: end, end: (end += character.length) }));
  }

  private wordAround(span: Span): Span {
    const { text, deletions = [], protectedSpans } = this.paragraph;
    const canCross = (offset: number): boolean =>
      !deletions.some((deletion) => deletion.offset === offset) &&
      !protectedSpans.some(({ start, end }) => start === offset || end === offset);
    let { start, end } = span;
    while (end - start < MAX_LITERAL && WORD_CHARACTER.test(text[start - 1] ?? '') && canCross(start)) start--;
    while (end - start < MAX_LITERAL && WORD_CHARACTER.test(text[end] ?? '') && canCross(end)) end++;
    const word = { start, end };
    const isInWord = occurrences(this.textOf(word), this.textOf(span)).includes(span.start - start);
    return isInWord && this.hasOwnHit(word) ? word : span;
  }
}
