import type { RichText } from './rich-text';
import type { Span } from './span';

/** Stands in the text for something that is not text: a note mark, picture, equation, symbol or page break. */
export const OBJECT_MARK = '\uFFFC';
export const LINE_BREAK = '\v';
/** Occurs only in edits, and in the paragraphs that they leave. */
export const PARAGRAPH_BREAK = '\n';

/** No edit of any kind touches these. */
export type HardProtection = 'object' | 'field' | 'locked' | 'hidden' | 'outOfScope';
/** Built-in finders leave these alone. A user's rule may change them. */
export type SoftProtection = 'code' | 'address' | 'citation';

export interface ProtectedSpan extends Span {
  reason: HardProtection | SoftProtection;
}

export interface LanguageSpan extends Span {
  /** A BCP 47 tag such as `en-GB`. */
  language: string;
}

export type Story = 'body' | 'header' | 'footer' | 'footnote' | 'endnote' | 'comment' | 'textBox';

/**
 * What a reader sees of one paragraph: deleted text and field code are not in it.
 * It is plain data, so that it can be sent to a worker.
 */
export interface Paragraph extends RichText {
  /** Means something only to the host that read it, and only until the next read. */
  id: string;
  story: Story;
  /** What the host knows to be protected. The resolver finds addresses in the text itself. */
  protectedSpans: ProtectedSpan[];
  /** Sorted and disjoint. Text with no language mark has no span. */
  languages: LanguageSpan[];
}

export function createParagraph(text: string, rest: Partial<Paragraph> = {}): Paragraph {
  // No spread: finders read paragraphs faster where all have the same shape.
  const { id = '0', story = 'body', formats = [], protectedSpans = [], languages = [] } = rest;
  return { id, story, text: rest.text ?? text, formats, protectedSpans, languages };
}

export function isHard({ reason }: ProtectedSpan): boolean {
  return reason !== 'code' && reason !== 'address' && reason !== 'citation';
}

export function languageAt({ languages }: Paragraph, offset: number): string | undefined {
  return languages.find((span) => span.start <= offset && offset < span.end)?.language;
}

/** The part of a paragraph that the scope of the read covers, or undefined if it covers none. */
export function spanInScope({ text, protectedSpans }: Paragraph): Span | undefined {
  const span = { start: 0, end: text.length };
  for (const { start, end, reason } of protectedSpans) {
    if (reason !== 'outOfScope') continue;
    if (start === 0 && end >= text.length) return undefined;
    if (start === 0) span.start = end;
    else span.end = start;
  }
  return span.start < span.end || text === '' ? span : undefined;
}
