import type { Span } from '../../core';
import type { DetailedParagraph } from './details';
import { fromWordText, toSearchString } from './word-text';

/** Matches nothing, and so keeps a search from crossing it. */
const BARRIER = '\uffff';

/** A text as Word's search may see it, and where the wanted literal starts in it. */
export interface View {
  text: string;
  offset: number;
}

/** The only use of Word's search: a short literal, with no wildcards and no whole-word. */
export function queueSearch(scope: Word.Paragraph | Word.Range, literal: string): Word.RangeCollection {
  return scope.search(toSearchString(literal), { matchCase: true }).load('items/text');
}

/** Whether Word's search finds deleted or hidden text, or runs across it, depends on the build and on what is shown. */
export function viewsOf(paragraph: DetailedParagraph, { start }: Span): View[] {
  let masked = paragraph.text;
  for (const span of paragraph.protectedSpans) {
    if (span.reason !== 'hidden') continue;
    masked = masked.slice(0, span.start) + BARRIER.repeat(span.end - span.start) + masked.slice(span.end);
  }
  const texts = [...new Set([paragraph.text, masked])];
  const { deletions = [] } = paragraph;
  if (deletions.length === 0) return texts.map((text) => ({ text, offset: start }));

  const showings = [() => '', () => BARRIER, (text: string) => text, (text: string) => BARRIER + text + BARRIER];
  return texts.flatMap((text) =>
    showings.map((show) =>
      deletions.reduceRight(
        (view, deletion): View => {
          const shown = show(deletion.text);
          return {
            text: view.text.slice(0, deletion.offset) + shown + view.text.slice(deletion.offset),
            offset: view.offset + (deletion.offset <= start ? shown.length : 0),
          };
        },
        { text, offset: start },
      ),
    ),
  );
}

/** Where a literal stands, counted as Word counts: hits do not overlap. */
export function occurrences(text: string, literal: string): number[] {
  const offsets = [];
  for (let at = text.indexOf(literal); at >= 0; at = text.indexOf(literal, at + literal.length)) offsets.push(at);
  return offsets;
}

/** The wanted hit, but only if Word's count agrees with ours, and every view that agrees names the same hit. */
export function pickHit(results: Word.RangeCollection, literal: string, views: View[]): Word.Range | undefined {
  // Word may take a curly quote for a straight one, or a full-width digit for a narrow one.
  const hits = results.items.filter(({ text }) => fromWordText(text) === literal);
  const ranks = new Set<number>();
  for (const { text, offset } of views) {
    const offsets = occurrences(text, literal);
    if (offsets.length === hits.length) ranks.add(offsets.indexOf(offset));
  }
  return ranks.size === 1 ? hits[[...ranks][0]] : undefined;
}
