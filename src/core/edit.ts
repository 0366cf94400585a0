import { type Paragraph, PARAGRAPH_BREAK } from './paragraph';
import {
  copyFormats,
  type Format,
  formatAt,
  formatDifference,
  formatRuns,
  type FormatSpan,
  inFull,
  pushFormat,
  type RichText,
  withFormat,
} from './rich-text';
import { shifted, type Span } from './span';

export interface FormatEdit extends Span {
  kind: 'format';
  expected: string;
  format: Format;
}

/**
 * The new text takes the formatting of the character at `inheritsFrom(edit)`, and then `formats`.
 * An empty span inserts, and empty text deletes.
 */
export interface ReplaceEdit extends Span {
  kind: 'replace';
  expected: string;
  text: string;
  /** Sorted and disjoint, counted from the start of `text`. */
  formats?: FormatSpan[];
}

export type Edit = FormatEdit | ReplaceEdit;

export function formatEdit(source: string, start: number, end: number, format: Format): FormatEdit {
  return { kind: 'format', start, end, expected: source.slice(start, end), format };
}

export function replaceEdit(
  source: string,
  start: number,
  end: number,
  text: string,
  formats?: FormatSpan[],
): ReplaceEdit {
  const edit: ReplaceEdit = { kind: 'replace', start, end, expected: source.slice(start, end), text };
  if (formats?.length) edit.formats = formats;
  return edit;
}

/** `shifted` for edits, which are too many for its slow way of copying. */
export function movedEdit(edit: Edit, by: number): Edit {
  if (by === 0) return edit;
  const start = edit.start + by;
  const end = edit.end + by;
  if (edit.kind === 'format') return { kind: 'format', start, end, expected: edit.expected, format: edit.format };
  const moved: ReplaceEdit = { kind: 'replace', start, end, expected: edit.expected, text: edit.text };
  if (edit.formats) moved.formats = edit.formats;
  return moved;
}

/** The first character replaced. For an insertion, the one before it, or the paragraph's first. */
export function inheritsFrom({ start, end }: Span): number {
  return start < end ? start : Math.max(0, start - 1);
}

/** How much longer the edits make the text. */
export function growth(edits: readonly Edit[]): number {
  let total = 0;
  for (const edit of edits) if (edit.kind === 'replace') total += edit.text.length - (edit.end - edit.start);
  return total;
}

export function fits(text: string, edit: Edit): boolean {
  return edit.start >= 0 && edit.end <= text.length && text.slice(edit.start, edit.end) === edit.expected;
}

/** The text that a replacement leaves, with the formatting that it ends up with. */
export function insertedText(source: RichText, edit: ReplaceEdit): RichText {
  const inherited = formatAt(source, inheritsFrom(edit));
  const formats: FormatSpan[] = [];
  const own = { text: edit.text, formats: edit.formats ?? [] };
  for (const run of formatRuns(own, { start: 0, end: edit.text.length })) {
    pushFormat(formats, run.start, run.end, withFormat(inherited, run.format));
  }
  return { text: edit.text, formats };
}

/** A replacement that leaves exactly `wanted`, whatever it would inherit. */
export function exactReplacement(source: RichText, span: Span, wanted: RichText): ReplaceEdit {
  const inherited = formatAt(source, inheritsFrom(span));
  // What a paragraph break hands on differs from host to host.
  const isUnknown = source.text[inheritsFrom(span)] === PARAGRAPH_BREAK;
  const formats: FormatSpan[] = [];
  for (const { start, end, format } of formatRuns(wanted, { start: 0, end: wanted.text.length })) {
    pushFormat(formats, start, end, isUnknown ? inFull(format) : formatDifference(inherited, format));
  }
  return replaceEdit(source.text, span.start, span.end, wanted.text, formats);
}

/** Where an offset stands after sorted edits. Inside replaced text it goes to the given side of the new text. */
export function mapOffset(offset: number, edits: readonly Edit[], side: 'start' | 'end'): number {
  let shift = 0;
  for (const edit of edits) {
    if (edit.kind !== 'replace') continue;
    const isBefore = edit.end < offset || (edit.end === offset && (edit.start < offset || side === 'end'));
    if (isBefore) shift += edit.text.length - (edit.end - edit.start);
    else if (edit.start < offset) return edit.start + shift + (side === 'end' ? edit.text.length : 0);
    else break;
  }
  return offset + shift;
}

/** Applies edits that are sorted and disjoint. With a `span`, which must hold them all, gives only what that becomes. */
export function applyToRichText(source: RichText, edits: readonly Edit[], span?: Span): RichText {
  const { start, end } = span ?? { start: 0, end: source.text.length };
  const formats: FormatSpan[] = [];
  let position = start;
  let shift = 0 - start;
  for (const edit of edits) {
    if (edit.start < position || !fits(source.text, edit)) {
      throw new Error(`The edit of "${edit.expected}" at ${edit.start} does not fit the text.`);
    }
    copyFormats(formats, source, { start: position, end: edit.start }, shift);
    if (edit.kind === 'format') {
      for (const run of formatRuns(source, edit)) {
        pushFormat(formats, run.start + shift, run.end + shift, withFormat(run.format, edit.format));
      }
    } else {
      const isPlain = source.formats.length === 0 && !edit.formats;
      if (!isPlain)
        copyFormats(formats, insertedText(source, edit), { start: 0, end: edit.text.length }, edit.start + shift);
      shift += edit.text.length - (edit.end - edit.start);
    }
    position = edit.end;
  }
  copyFormats(formats, source, { start: position, end }, shift);
  return { text: textAfter(source.text, edits, start, end), formats };
}

function textAfter(text: string, edits: readonly Edit[], start: number, end: number): string {
  let result = '';
  let position = start;
  for (const edit of edits) {
    if (edit.kind === 'format') continue;
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position, end);
}

/** Applies edits that are sorted and disjoint, and moves the paragraph's other spans along. */
export function applyEdits(paragraph: Paragraph, edits: readonly Edit[]): Paragraph {
  const { text, formats } = applyToRichText(paragraph, edits);
  const { id, story } = paragraph;
  let { protectedSpans, languages } = paragraph;
  if (edits.some((edit) => edit.kind === 'replace')) {
    const replacements = edits.filter((edit) => edit.kind === 'replace');
    protectedSpans = protectedSpans.map(({ start, end, reason }) => ({
      start: mapOffset(start, replacements, 'end'),
      end: mapOffset(end, replacements, 'start'),
      reason,
    }));
    languages = languages.map(({ start, end, language }) => ({
      start: start === 0 ? 0 : mapOffset(start, replacements, 'end'),
      end: mapOffset(end, replacements, 'end'),
      language,
    }));
  }
  return { id, story, text, formats, protectedSpans, languages };
}

/** The edits that turn the result of `edits` back into `source`. */
export function invertEdits(source: RichText, edits: readonly Edit[]): Edit[] {
  return invertEach(source, edits).flat();
}

/** For each edit, its inverse in the text that all of them leave. */
export function invertEach(source: RichText, edits: readonly Edit[]): Edit[][] {
  const result = applyToRichText(source, edits);
  let shift = 0;
  return edits.map((edit): Edit[] => {
    const runs = formatRuns(source, edit);
    if (edit.kind === 'format') {
      return runs.flatMap((run) => {
        const format = formatDifference(withFormat(run.format, edit.format), run.format);
        return format ? [formatEdit(result.text, run.start + shift, run.end + shift, format)] : [];
      });
    }
    const written = { start: edit.start + shift, end: edit.start + shift + edit.text.length };
    const formats = runs.map((run) => shifted(run, -edit.start));
    shift += growth([edit]);
    return [exactReplacement(result, written, { text: edit.expected, formats })];
  });
}
