/** CSV and TSV. */
import { type Entry, Reading } from '../entry';
import { type Setting, SETTING_COLUMNS, unguardCell } from '../table-columns';
import { type Row, rowsOf } from './cells';
import { type Columns, headerColumns, headerKey, looksLikeTitle } from './headers';

interface Layout extends Columns {
  /** How many rows stand above the entries. */
  headRows: number;
  /** How many cells a row may have. */
  width: number;
  settings: [Setting, number][];
  unused: string[];
}

export const DELIMITERS = { csv: ',', semicolon: ';', tsv: '\t' };

const SAMPLE_ROWS = 200;
const MOST_HEAD_ROWS = 6;

export function readTable(source: string, delimiter: string): Reading {
  const reading = new Reading();
  const sample: Row[] = [];
  for (const row of rowsOf(source, delimiter)) if (sample.push(row) === SAMPLE_ROWS) break;
  const layout = layoutOf(sample, delimiter);
  if (layout.unused.length > 0) reading.note('unusedColumns', {}, layout.unused.join(', '));
  const header = sample[layout.headRows - 1]?.text;
  let count = 0;
  for (const row of rowsOf(source, delimiter)) {
    if (/^\s*"?sep=.?"?\s*$/.test(row.text) && count === 0) count++;
    else if (count++ < layout.headRows || row.text === header) reading.note('title', row);
    else addRow(reading, row, layout, delimiter);
  }
  return reading;
}

const filledColumns = ({ cells }: Row): number[] => cells.flatMap((cell, index) => (cell.trim() ? [index] : []));
const widthOf = (row: Row): number => (filledColumns(row).at(-1) ?? -1) + 1;

function layoutOf(sample: readonly Row[], delimiter: string): Layout {
  const isTitle = (row: Row): boolean => filledColumns(row).length < 2 || /^\s*sep=/.test(row.text);
  const titleRows = Math.max(
    0,
    sample.slice(0, MOST_HEAD_ROWS).findIndex((row) => !isTitle(row)),
  );
  // A title can hold the delimiter too ("Exported on 3 May, 2025"), so the header may be one row further down.
  for (const index of [titleRows, titleRows + 1]) {
    const columns = sample[index] && headerColumns(sample[index].cells);
    if (!columns) continue;
    const isBelowTitle = index === titleRows || /\S\s+\S/.test(sample[titleRows].cells[0]);
    if (isBelowTitle) return namedLayout(sample[index], columns, index + 1);
  }
  return guessedLayout(sample, titleRows, delimiter);
}

function namedLayout(header: Row, columns: Columns, headRows: number): Layout {
  const keys = header.cells.map(headerKey);
  const settings = Object.entries(SETTING_COLUMNS)
    .map(([setting, { header }]): [Setting, number] => [setting as Setting, keys.indexOf(headerKey(header))])
    .filter(([, index]) => index >= 0);
  const used = [...Object.values(columns), ...settings.map(([, index]) => index)];
  const unused = filledColumns(header).filter((index) => !used.includes(index));
  return {
    ...columns,
    headRows,
    settings,
    width: widthOf(header),
    unused: unused.map((index) => header.cells[index].trim()),
  };
}

function guessedLayout(sample: readonly Row[], titleRows: number, delimiter: string): Layout {
  const rows = sample.slice(titleRows);
  const filled = [...new Set(rows.flatMap(filledColumns))].sort((a, b) => a - b);
  const body = rows.length > 1 ? rows.slice(1) : rows;
  const isNumbered = filled.length > 2 && body.every((row) => /^\s*\d+\s*$/.test(row.cells[filled[0]] ?? ''));
  const [typed = 0, replacement = typed + 1, ...rest] = filled.slice(isNumbered ? 1 : 0);
  // A further cell in a few rows is likelier the rest of a replacement with an unquoted comma than a column.
  const isColumn = (index: number): boolean =>
    delimiter === '\t' || rows.filter((row) => row.cells.length > index).length * 2 > Math.max(rows.length, 2);
  const unused = rest.filter(isColumn);
  const [first = '', ...below] = rows.map((row) => row.cells[typed]?.trim() ?? '');
  const fix = rows[0]?.cells[replacement]?.trim() ?? '';
  const hasHeader = looksLikeTitle(first, below) && /^\p{Lu}/u.test(fix) && !fix.startsWith(first[0]);
  return {
    typed,
    replacement,
    // Without a header below it, a lone cell may as well be an entry that lacks its replacement.
    headRows: hasHeader ? titleRows + 1 : 0,
    width: delimiter === '\t' ? Infinity : (unused.at(-1) ?? replacement) + 1,
    settings: [],
    unused: unused.map((index) => String(index + 1)),
  };
}

function addRow(reading: Reading, row: Row, layout: Layout, delimiter: string): void {
  const shownDelimiter = delimiter === '\t' ? 'Tab' : delimiter;
  if (row.hasOpenQuote && delimiter !== '\t') return reading.skip('openQuote', row);
  if (row.cells.length === 1) return reading.skip('noSeparator', row, shownDelimiter);
  if (widthOf(row) > layout.width) return reading.skip('extraCells', row, shownDelimiter);
  const settings: Partial<Record<Setting, string>> = {};
  for (const [setting, index] of layout.settings) {
    const value = row.cells[index]?.trim().toLowerCase();
    if (!value) continue;
    const known: readonly string[] = SETTING_COLUMNS[setting].values;
    if (!known.includes(value)) return reading.skip('unknownSetting', row, value);
    settings[setting] = value;
  }
  const { spaces, ...chosen } = settings;
  const cell = (index = -1): string => {
    const text = row.cells[index] ?? '';
    return spaces === 'keep' ? unguardCell(text) : unguardCell(text.trim()).trim();
  };
  const [typed, replacement, note] = [cell(layout.typed), cell(layout.replacement), cell(layout.note)];
  if (row.lastLine && replacement.slice(replacement.indexOf('\n')).includes(delimiter)) {
    reading.note('longCell', row, row.lastLine);
  }
  reading.add({ line: row.line, text: row.text, typed, replacement, note, ...(chosen as Partial<Entry>) });
}
