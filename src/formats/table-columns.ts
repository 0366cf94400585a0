/** What the CSV writer and the table reader agree on. */

/** The optional columns, and the values that each takes. An empty cell means the default. */
export const SETTING_COLUMNS = {
  part: { header: 'Match', values: ['word', 'start', 'end', 'anywhere'] },
  letterCase: { header: 'Case', values: ['carry', 'exact', 'any'] },
  actsOn: { header: 'Acts on', values: ['typing', 'document', 'both'] },
  certainty: { header: 'Certainty', values: ['certain', 'suggested'] },
  spaces: { header: 'Spaces', values: ['trim', 'keep'] },
} as const;

export type Setting = keyof typeof SETTING_COLUMNS;

/** A spreadsheet runs a cell that starts with one of these as a formula, unless an apostrophe stands before it. */
const FORMULA_START = /^'*\s*[=+\-@]/;

export const guardCell = (text: string): string => (FORMULA_START.test(text) ? `'${text}` : text);

export const unguardCell = (cell: string): string =>
  cell.startsWith("'") && FORMULA_START.test(cell) ? cell.slice(1) : cell;
