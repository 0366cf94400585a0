import { firstEndingAfter, type Span } from './span';

/** Stretches of text that are spoken for. */
export class SpanSet {
  /** In half characters, so that an empty span has a width: 2n is the gap before character n, and 2n + 1 is that character. */
  private readonly spans: Span[] = [];

  add(span: Span): void {
    const added = inHalves(span);
    const first = firstEndingAfter(this.spans, added.start);
    if (first === this.spans.length) return void this.spans.push(added);
    let last = first;
    for (; last < this.spans.length && this.spans[last].start < added.end; last++) {
      added.start = Math.min(added.start, this.spans[last].start);
      added.end = Math.max(added.end, this.spans[last].end);
    }
    this.spans.splice(first, last - first, added);
  }

  /** Whether the span overlaps one of the set, or both are empty and in the same place. */
  touches(span: Span): boolean {
    if (this.spans.length === 0) return false;
    const { start, end } = inHalves(span);
    const next = firstEndingAfter(this.spans, start);
    return next < this.spans.length && this.spans[next].start < end;
  }
}

function inHalves({ start, end }: Span): Span {
  return start === end ? { start: 2 * start, end: 2 * start + 1 } : { start: 2 * start + 1, end: 2 * end };
}
