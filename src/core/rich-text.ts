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
const UNFORMATTED: Readonly<Format> = Object.freeze({});

export function formatAt({ formats }: RichText, offset: number): Format {
  const index = firstEndingAfter(formats, offset);
  return index < formats.length && formats[index].start <= offset ? formats[index].format : UNFORMATTED;
}

export function scriptAt(text: RichText, offset: number): Script {
  return formatAt(text, offset).script ?? 'none';
}

/** The keys of `wanted` that `existing` does not have already, or undefined if there are none. */
export function formatChange(existing: Format, wanted: Format): Format | undefined {
  const { script, bold, italic, highlight } = wanted;
  let change: Format | undefined;
  if (script !== undefined && script !== (existing.script ?? 'none')) change = { script };
  if (bold !== undefined && bold !== (existing.bold ?? false)) (change ??= {}).bold = bold;
  if (italic !== undefined && italic !== (existing.italic ?? false)) (change ??= {}).italic = italic;
  if (highlight !== undefined && highlight !== (existing.highlight ?? 'none')) (change ??= {}).highlight = highlight;
  return change;
}

/** An existing format with every key stated, as an edit must state it to leave exactly that. */
export function inFull({
  script = 'none',
  bold = false,
  italic = false,
  highlight = 'none',
}: Format): Required<Format> {
  return { script, bold, italic, highlight };
}

/** What an edit must set to turn one existing format into another. */
export function formatDifference(from: Format, to: Format): Format | undefined {
  return formatChange(from, inFull(to));
}

/** The existing format that results from setting `change`. */
export function withFormat(existing: Format, change: Format): Format {
  const {
    script = existing.script,
    bold = existing.bold,
    italic = existing.italic,
    highlight = existing.highlight,
  } = change;
  return formatChange(UNFORMATTED, { script, bold, italic, highlight }) ?? UNFORMATTED;
}

export function sameFormat(a: Format, b: Format): boolean {
  return a.script === b.script && a.bold === b.bold && a.italic === b.italic && a.highlight === b.highlight;
}

/** Adds a span at the end of sorted spans, joining equal neighbours and leaving out empty ones. */
export function pushFormat(spans: FormatSpan[], start: number, end: number, format: Format | undefined): void {
  if (start >= end || !format || sameFormat(format, UNFORMATTED)) return;
  const last = spans.length > 0 ? spans[spans.length - 1] : undefined;
  if (last?.end === start && sameFormat(last.format, format))
    spans[spans.length - 1] = { start: last.start, end, format };
  else spans.push({ start, end, format });
}

/** Cuts `span` into stretches of one format each, plain ones included. */
export function formatRuns({ formats }: RichText, span: Span): FormatSpan[] {
  let index = firstEndingAfter(formats, span.start);
  const isPlain = index === formats.length || formats[index].start >= span.end;
  if (isPlain && span.start < span.end) return [{ start: span.start, end: span.end, format: UNFORMATTED }];
  const runs: FormatSpan[] = [];
  for (let start = span.start; start < span.end;) {
    const next = index < formats.length ? formats[index] : undefined;
    const isInside = next !== undefined && next.start <= start;
    const end = Math.min(span.end, isInside ? next.end : (next?.start ?? span.end));
    runs.push({ start, end, format: isInside ? next.format : UNFORMATTED });
    if (isInside) index++;
    start = end;
  }
  return runs;
}

/** Adds the formats that a span of the source has at the end of sorted spans, moved by `shift`. */
export function copyFormats(spans: FormatSpan[], { formats }: RichText, { start, end }: Span, shift: number): void {
  for (let index = firstEndingAfter(formats, start); index < formats.length && formats[index].start < end; index++) {
    const next = formats[index];
    pushFormat(spans, Math.max(start, next.start) + shift, Math.min(end, next.end) + shift, next.format);
  }
}

export function sliceRichText(source: RichText, span: Span): RichText {
  const formats: FormatSpan[] = [];
  copyFormats(formats, source, span, 0 - span.start);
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
