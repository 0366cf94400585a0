import { createParagraph, type Edit, LINE_BREAK, OBJECT_MARK, overlaps, type Span } from '../../../core';
import { handlesLineBreaks } from '../capabilities';
import { occurrences, pickHit, queueSearch } from '../hits';
import { searchablePieces } from '../locator';
import { toSearchString } from '../word-text';

const LONGEST_LITERAL = 120;

interface Anchor extends Span {
  literal: string;
  hits: Word.RangeCollection;
  range?: Word.Range;
}

/** Fails the batch, and so all that is queued after it, if the literal is not there. */
export function firstHit(scope: Word.Paragraph | Word.Range, literal: string): Word.Range {
  return scope.search(toSearchString(literal), { matchCase: true }).getFirst();
}

/** Word's search may take a curly quote for a straight one, or a full-width character for a narrow one. */
function fold(text: string): string {
  return text
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[\u00a0\u3000]/g, ' ')
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
}

function isSearchable(literal: string): boolean {
  const hasBreak = literal.includes(LINE_BREAK) && !handlesLineBreaks();
  return literal !== '' && !hasBreak && !literal.includes(OBJECT_MARK) && !/\p{Cs}/u.test(literal);
}

/** The shortest literal that ends at the offset and stands nowhere before it. */
export function literalEndingAt(text: string, end: number): string | undefined {
  const folded = fold(text);
  for (let start = end - 1; start >= Math.max(0, end - LONGEST_LITERAL); start--) {
    const literal = text.slice(start, end);
    if (folded.indexOf(folded.slice(start, end)) === start && isSearchable(literal)) return literal;
  }
  return undefined;
}

/**
 * Locates edits with a single sync before the write. That sync finds each word, with the character that finished it.
 * The batch that writes then searches inside those ranges first, and so fails whole if the writer has changed one.
 */
export class Anchors {
  private readonly anchors: Anchor[];

  constructor(
    private readonly paragraph: Word.Paragraph,
    text: string,
    spans: readonly Span[],
  ) {
    const hasOwnHit = ({ start, end }: Span): boolean => {
      const literal = text.slice(start, end);
      return start >= 0 && end <= text.length && isSearchable(literal) && occurrences(text, literal).includes(start);
    };
    this.anchors = spans
      .flatMap((span) => searchablePieces(createParagraph(text), span))
      .flatMap((piece) => widenings(piece).find(hasOwnHit) ?? [])
      .map(({ start, end }) => {
        const literal = text.slice(start, end);
        return { start, end, literal, hits: queueSearch(paragraph, literal) };
      });
  }

  /** Call it after the sync, with the text that the paragraph had in it. */
  resolve(text: string): void {
    for (const anchor of this.anchors) {
      const { hits, literal, start } = anchor;
      anchor.range = text.startsWith(literal, start) ? pickHit(hits, literal, [{ text, offset: start }]) : undefined;
    }
  }

  canLocate(edit: Edit): boolean {
    return this.routesTo(edit) !== undefined;
  }

  /** Queues the searches for what `writeEdits` takes. All must be queued before the first edit. */
  queueTargets(edit: Edit): (Word.Range | Word.Paragraph)[] {
    if (edit.end === 0) return [this.paragraph];
    return (this.routesTo(edit) ?? []).map(({ range, literals }) => literals.reduce(firstHit, range));
  }

  /** For each piece of the edit, a range and the searches that lead from it to that piece. */
  private routesTo(edit: Edit): { range: Word.Range; literals: string[] }[] | undefined {
    const wanted = {
      start: edit.start < edit.end ? edit.start : Math.max(0, edit.start - 1),
      end: Math.max(1, edit.end),
    };
    const routes = [];
    let start = wanted.start;
    for (const anchor of this.anchors) {
      if (!anchor.range || anchor.start > start || !overlaps(anchor, { start, end: wanted.end })) continue;
      const end = Math.min(wanted.end, anchor.end);
      const literals = narrowing(anchor.literal, start - anchor.start, end - anchor.start);
      if (!literals) return undefined;
      routes.push({ range: anchor.range, literals });
      start = end;
      if (start === wanted.end) return routes;
    }
    return undefined;
  }
}

/** With its neighbours if that can be searched for: the one before is where an insertion goes. */
function widenings({ start, end }: Span): Span[] {
  return [
    { start: start - 1, end: end + 1 },
    { start, end: end + 1 },
    { start: start - 1, end },
    { start, end },
  ];
}

/** Literals, each the first of its kind inside the one before, from the whole text down to the stretch. */
function narrowing(text: string, start: number, end: number): string[] | undefined {
  const folded = fold(text);
  const literals = [text];
  for (let from = 0; folded.indexOf(folded.slice(start, end), from) !== start;) {
    // An earlier twin stands in the way. Step to the shortest tail that can be told apart.
    let next = start;
    while (next > from && folded.indexOf(folded.slice(next), from) !== next) next--;
    if (next === from) return undefined;
    literals.push(text.slice((from = next)));
  }
  literals.push(text.slice(start, end));
  return literals.every(isSearchable) ? literals : undefined;
}
