/** A stretch of text. Offsets are UTF-16 code units, and `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** An empty span overlaps only a span that it stands strictly inside. */
export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function shifted<T extends Span>(span: T, by: number): T {
  return by === 0 ? span : { ...span, start: span.start + by, end: span.end + by };
}

export function byPosition(a: Span, b: Span): number {
  return a.start - b.start || a.end - b.end;
}

/** Sorts in place. Spans mostly come in order, and to see that is much quicker than to sort them. */
export function inOrder<T extends Span>(spans: T[]): T[] {
  for (let index = 1; index < spans.length; index++) {
    if (byPosition(spans[index - 1], spans[index]) > 0) return spans.sort(byPosition);
  }
  return spans;
}

/** The index of the first span that ends after `offset`, in spans that are sorted and disjoint. */
export function firstEndingAfter(spans: readonly Span[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (spans[middle].end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The parts of `spans` inside `window`, counted from its start. */
export function clipped<T extends Span>(spans: readonly T[], window: Span): T[] {
  return spans
    .filter((span) => overlaps(span, window))
    .map((span) => ({
      ...span,
      start: Math.max(span.start, window.start) - window.start,
      end: Math.min(span.end, window.end) - window.start,
    }));
}

/** Gathers spans that overlap. An empty span joins whatever it touches. */
export function groupOverlapping<T extends Span>(spans: readonly T[]): (Span & { members: T[] })[] {
  const groups: (Span & { members: T[] })[] = [];
  for (const span of inOrder(spans.slice())) {
    const last = groups.at(-1);
    const touchesEmpty =
      last?.end === span.start && (span.start === span.end || last.members.at(-1)?.start === last.end);
    if (last && (span.start < last.end || touchesEmpty)) {
      last.end = Math.max(last.end, span.end);
      last.members.push(span);
    } else {
      groups.push({ start: span.start, end: span.end, members: [span] });
    }
  }
  return groups;
}
