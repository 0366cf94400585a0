import {
  applyToRichText,
  type FormatSpan,
  mapOffset,
  type Edit,
  type Format,
  formatRuns,
  insertedText,
  inFull,
  type ReplaceEdit,
  type RichText,
  type Script,
} from '../../core';

const HIGHLIGHTS = new Map(
  Object.entries({
    yellow: '#FFFF00',
    green: '#00FF00',
    cyan: '#00FFFF',
    magenta: '#FF00FF',
    blue: '#0000FF',
    red: '#FF0000',
    darkBlue: '#000080',
    darkCyan: '#008080',
    darkGreen: '#008000',
    darkMagenta: '#800080',
    darkRed: '#800000',
    darkYellow: '#808000',
    darkGray: '#808080',
    lightGray: '#C0C0C0',
    black: '#000000',
    white: '#FFFFFF',
  }),
);

type Target = Word.Range | Word.Paragraph;

/**
 * Queues a paragraph's edits, from right to left. Each edit's targets are the pieces of its span, in order. An insertion
 * has the character before it instead, or at the start of a paragraph, that paragraph.
 */
export function writeEdits(source: RichText, edits: readonly Edit[], targets: Target[][]): void {
  const result = applyToRichText(source, edits);
  for (let index = edits.length - 1; index >= 0; index--) {
    const edit = edits[index];
    const end = mapOffset(edit.end, edits, 'end');
    // What new text inherits varies from host to host. The character after it may have been edited already.
    const neighbours = [
      ...formatRuns(source, { start: Math.max(0, edit.start - 1), end: edit.end + 1 }),
      ...formatRuns(result, { start: Math.max(0, end - 1), end: end + 1 }),
    ];
    writeEdit(source, edit, targets[index], neighbours);
  }
}

function writeEdit(source: RichText, edit: Edit, ranges: Target[], neighbours: FormatSpan[]): void {
  if (edit.kind === 'format') {
    const scripts = formatRuns(source, edit).map(({ format }) => format.script ?? 'none');
    for (const range of ranges) setFormat(range.font, edit.format, scripts);
    return;
  }
  const [first, ...rest] = ranges;
  for (const range of rest.reverse()) range.delete();
  if (edit.text === '') first.delete();
  else insertFormatted(source, edit, first, neighbours);
}

/** All that the text might take from a neighbour is set outright. */
function insertFormatted(source: RichText, edit: ReplaceEdit, target: Target, neighbours: FormatSpan[]): void {
  const inserted = insertedText(source, edit);
  const keys = new Set([
    'script',
    ...[...neighbours, ...(edit.formats ?? [])].flatMap(({ format }) => Object.keys(format)),
  ]);
  let previous: Word.Range | undefined;
  for (const run of formatRuns(inserted, { start: 0, end: inserted.text.length })) {
    const text = inserted.text.slice(run.start, run.end);
    if (previous) previous = previous.insertText(text, 'After');
    else if (edit.start < edit.end) previous = target.insertText(text, 'Replace');
    else if (edit.start === 0 || source.text[edit.start - 1] === '\n') previous = target.insertText(text, 'Start');
    else previous = (target as Word.Range).insertText(text, 'After');
    const wanted = Object.entries(inFull(run.format)).filter(([key]) => keys.has(key));
    setFormat(previous.font, Object.fromEntries(wanted), ['sub', 'sup']);
  }
}

/** `existing` are the scripts that the text may have. Nothing says that setting one clears the other. */
function setFormat(font: Word.Font, { script, bold, italic, highlight }: Format, existing: Script[]): void {
  if (script) {
    if (script !== 'sub' && existing.includes('sub')) font.subscript = false;
    if (script !== 'sup' && existing.includes('sup')) font.superscript = false;
    if (script === 'sub') font.subscript = true;
    if (script === 'sup') font.superscript = true;
  }
  if (bold !== undefined) font.bold = bold;
  if (italic !== undefined) font.italic = italic;
  // null takes a highlight off, though the typings don't allow it.
  if (highlight !== undefined) font.highlightColor = (HIGHLIGHTS.get(highlight) ?? null) as string;
}
