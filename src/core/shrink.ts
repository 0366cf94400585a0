import { diffText } from './diff';
import { type Edit, formatEdit, inheritsFrom, replaceEdit, type ReplaceEdit } from './edit';
import {
  type Format,
  formatAt,
  formatChange,
  formatRuns,
  type FormatSpan,
  inFull,
  pushFormat,
  type RichText,
} from './rich-text';
import type { Span } from './span';

/** Cuts edits down to the characters that change. What is right already gives no edit. */
export function shrinkEdits(source: RichText, edits: readonly Edit[]): Edit[] {
  if (source.formats.length === 0 && edits.every(isSmallestOnPlainText)) return edits.slice();
  const shrunk: Edit[] = [];
  for (const edit of edits) {
    if (edit.kind === 'format') addFormatEdits(shrunk, source, edit, edit.format);
    else addReplaceEdits(shrunk, source, edit);
  }
  return shrunk;
}

/** Nearly every edit sets a script, or changes a single character. */
function isSmallestOnPlainText(edit: Edit): boolean {
  if (edit.kind === 'replace') {
    return !edit.formats && edit.text.length <= 1 && edit.expected.length <= 1 && edit.text !== edit.expected;
  }
  const { script, bold, italic, highlight } = edit.format;
  return edit.start < edit.end && (script === 'sub' || script === 'sup') && (bold ?? italic ?? highlight) === undefined;
}

/** The fewest edits that make a span read exactly as `wanted`, formatting included. */
export function editsToMake(source: RichText, span: Span, wanted: RichText): Edit[] {
  const runs = formatRuns(wanted, { start: 0, end: wanted.text.length });
  const formats = runs.map((run) => ({ ...run, format: inFull(run.format) }));
  return shrinkEdits(source, [replaceEdit(source.text, span.start, span.end, wanted.text, formats)]);
}

function addFormatEdits(edits: Edit[], source: RichText, span: Span, wanted: Format): void {
  const changes: FormatSpan[] = [];
  for (const run of formatRuns(source, span)) pushFormat(changes, run.start, run.end, formatChange(run.format, wanted));
  for (const { start, end, format } of changes) edits.push(formatEdit(source.text, start, end, format));
}

function addReplaceEdits(edits: Edit[], source: RichText, edit: ReplaceEdit): void {
  if (edit.formats) return addFormattedReplaceEdits(edits, source, edit, edit.formats);
  for (const { from, to } of diffText(edit.expected, edit.text)) {
    edits.push(
      replaceEdit(source.text, edit.start + from.start, edit.start + from.end, edit.text.slice(to.start, to.end)),
    );
  }
}

function addFormattedReplaceEdits(edits: Edit[], source: RichText, edit: ReplaceEdit, formats: FormatSpan[]): void {
  const wanted = { text: edit.text, formats };
  let kept = 0;
  let shift = edit.start;
  const keepUpTo = (end: number): void => {
    for (const run of formatRuns(wanted, { start: kept, end })) {
      addFormatEdits(edits, source, { start: run.start + shift, end: run.end + shift }, run.format);
    }
  };
  for (const { from, to } of diffText(edit.expected, edit.text)) {
    keepUpTo(to.start);
    const span = { start: edit.start + from.start, end: edit.start + from.end };
    const inherited = formatAt(source, inheritsFrom(span));
    const own: FormatSpan[] = [];
    for (const run of formatRuns(wanted, to)) {
      pushFormat(own, run.start - to.start, run.end - to.start, formatChange(inherited, run.format));
    }
    edits.push(replaceEdit(source.text, span.start, span.end, edit.text.slice(to.start, to.end), own));
    kept = to.end;
    shift = span.end - to.end;
  }
  keepUpTo(edit.text.length);
}
