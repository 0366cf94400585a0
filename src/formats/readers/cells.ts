import { lineCounter, type Line } from './lines';

export interface Row extends Line {
  cells: string[];
  /** The line on which the row ends, if a quoted cell holds line breaks. */
  lastLine?: number;
  hasOpenQuote?: boolean;
}

/**
 * Splits CSV or TSV into rows. Unlike a strict reader, it allows spaces around a quoted cell, and a stray quote
 * costs only its own line: lists are often typed by hand, or written by macros that escape nothing.
 */
export function* rowsOf(source: string, delimiter: string): Generator<Row> {
  const bare = new RegExp(`[^${delimiter}\\n]*`, 'y');
  const lineAt = lineCounter(source);
  for (let start = 0; start < source.length;) {
    const row: Row = { line: lineAt(start), text: '', cells: [] };
    let end = start - 1;
    do {
      const cellStart = end + 1;
      bare.lastIndex = cellStart;
      const text = bare.exec(source)?.[0] ?? '';
      const isComment = cellStart === start && text.trimStart().startsWith('#');
      const opens = text.trimStart().startsWith('"');
      const quoted = opens ? quotedCell(source, cellStart + text.indexOf('"'), delimiter) : undefined;
      if (opens && !quoted && text.split('"').length === 2) row.hasOpenQuote = true;
      if (isComment && isCommentLine(text, source[cellStart + text.length] === delimiter)) {
        end = endOfLine(source, start);
        break;
      }
      row.cells.push(quoted?.text ?? text);
      end = quoted?.end ?? cellStart + text.length;
    } while (source[end] === delimiter);
    row.text = source.slice(start, end);
    if (lineAt(end) > row.line) row.lastLine = lineAt(end);
    if (row.cells.some((cell) => cell.trim())) yield row;
    start = end + 1;
  }
}

/** `#1,first` is an entry. `# units, lengths` is a comment. */
const isCommentLine = (firstCell: string, hasMoreCells: boolean): boolean =>
  !hasMoreCells || /^\s*#+\s+\S/.test(firstCell);

function endOfLine(source: string, from: number): number {
  const end = source.indexOf('\n', from);
  return end < 0 ? source.length : end;
}

function quotedCell(source: string, open: number, delimiter: string): { text: string; end: number } | undefined {
  let close = source.indexOf('"', open + 1);
  while (close >= 0 && source[close + 1] === '"') close = source.indexOf('"', close + 2);
  if (close < 0) return undefined;
  let end = close + 1;
  while (source[end] === ' ' || source[end] === '\u00A0') end++;
  if (end < source.length && source[end] !== delimiter && source[end] !== '\n') return undefined;
  return { text: source.slice(open + 1, close).replaceAll('""', '"'), end };
}
