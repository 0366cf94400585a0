import { firstEndingAfter, type Span } from './span';

export type Script = 'sub' | 'sup' | 'none';

/** In an edit, an absent key is left as it is. In existing text, an absent key is off. */
export interface Format {
  script?: Script;
  bold?: boolean;
  italic?: boolean;
  /** An OOXML colour name such as `yellow`, or `none`. */
  highlight?: string;
}

export interface FormatSpan extends Span {
  format: Format;
}

export interface RichText {
  text: string;
  /** Sorted and disjoint. Plain text has no span. */
  formats: FormatSpan[];
}

export const PLAIN: Readonly<Required<Format>> = { script: 'none', bold: false, italic: false, highlight: 'none' };
const KEYS = Object.keys(PLAIN) as (keyof Format)[];

export function formatAt({ formats }: RichText, offset: number): Format {
  const span = formats[firstEndingAfter(formats, offset)];
  return span && span.start <= offset ? span.format : {};
}

export function scriptAt(text: RichText, offset: number): Script {
  return formatAt(text, offset).script ?? 'none';
}

/** The keys of `wanted` that `existing` does not have already, or undefined if there are none. */
export function formatChange(existing: Format, wanted: Format): Format | undefined {
  let change: Format | undefined;
  for (const key of KEYS) {
    const value = wanted[key];
    if (value !== undefined && value !== (existing[key] ?? PLAIN[key])) change = { ...change, [key]: value };
  }
  return change;
}

/** What an edit must set to turn one existing format into another. */
export function formatDifference(from: Format, to: Format): Format | undefined {
  return formatChange(from, { ...PLAIN, ...to });
}

/** The existing format that results from setting `change`. */
export function withFormat(existing: Format, change: Format): Format {
  return formatChange(PLAIN, { ...existing, ...change }) ?? {};
}

export function sameFormat(a: Format, b: Format): boolean {
  return KEYS.every((key) => a[key] === b[key]);
}

/** Adds a span at the end of sorted spans, joining equal neighbours and leaving out empty ones. */
export function pushFormat(spans: FormatSpan[], start: number, end: number, format: Format | undefined): void {
  if (start >= end || !format || sameFormat(format, {})) return;
  const last = spans.at(-1);
  if (last?.end === start && sameFormat(last.format, format)) spans[spans.length - 1] = { ...last, end };
  else spans.push({ start, end, format });
}

/** Cuts `span` into stretches of one format each, plain ones included. */
export function formatRuns({ formats }: RichText, span: Span): FormatSpan[] {
  const runs: FormatSpan[] = [];
  let index = firstEndingAfter(formats, span.start);
  for (let start = span.start; start < span.end;) {
    const next = formats[index];
    const isInside = next !== undefined && next.start <= start;
    const end = Math.min(span.end, isInside ? next.end : (next?.start ?? span.end));
    runs.push({ start, end, format: isInside ? next.format : {} });
    if (isInside) index++;
    start = end;
  }
  return runs;
}

export function sliceRichText(source: RichText, span: Span): RichText {
  const formats: FormatSpan[] = [];
  for (const run of formatRuns(source, span)) {
    pushFormat(formats, run.start - span.start, run.end - span.start, run.format);
  }
  return { text: source.text.slice(span.start, span.end), formats };
}

/** Paragraph breaks have no formatting to compare. */
export function sameRichText(a: RichText, b: RichText): boolean {
  if (a.text !== b.text) return false;
  return formatRuns(a, { start: 0, end: a.text.length }).every((run) =>
    formatRuns(b, run).every(
      (other) => !formatDifference(run.format, other.format) || /^\n+$/.test(a.text.slice(other.start, other.end)),
    ),
  );
}
