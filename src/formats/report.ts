/** `{detail}` stands for a report's detail, and `{unit}` for what its line counts. Causes have names so that an interface can translate them. */
export const REPORT_REASONS = {
  // Entries that are not carried over
  noSeparator: 'There is no "{detail}" between what is typed and its replacement.',
  nothingTyped: 'There is nothing to type.',
  noReplacement: 'The replacement is empty.',
  noChange: 'The replacement is the same as what is typed.',
  duplicate: 'It repeats {unit} {detail}.',
  conflict: 'It has another replacement in {unit} {detail}, which comes first.',
  tooLong: 'It is longer than the limit of {detail} characters.',
  controlCharacter: 'It holds the control character {detail}.',
  typedBreak: 'What is typed spans lines, and a match stays inside one paragraph.',
  extraCells: 'It has more cells than the other rows. Put a replacement that holds "{detail}" in double quotes.',
  openQuote: 'A double quote opens a cell and does not close it.',
  unknownSetting: '"{detail}" is not a known setting.',
  notText: 'The replacement is not text.',
  script: 'It runs a script.',
  keystrokes: 'It presses the key {detail}.',
  keepsTyped: 'It leaves what was typed in place (option B0).',
  switchedOff: 'It is switched off in the file.',
  espansoFeature: 'It uses espanso’s "{detail}", which is not a plain replacement.',
  formattedElsewhere: 'It has no replacement but itself. LibreOffice keeps formatted text outside the list.',
  symbolFont: 'It holds a character of a symbol font that has no known Unicode twin ({detail}).',
  object: 'It holds a picture, table, field or equation.',
  badRule: '{detail}',
  // Notes on how a file was read
  title: 'Read as a title or header, not as an entry.',
  encoding: 'The file does not say its encoding, and was read as {detail}. If letters look wrong, choose another.',
  curlyQuotes: 'Curly quotes were read as straight ones.',
  otherSeparator: 'The lines could also be split at "{detail}". If the entries look wrong, choose the format.',
  firstSpace: 'Lines of more than two words were split at the first space.',
  repeatedSeparator: '"{detail}" stands in the line more than once. Check where it was split.',
  inlineComment: 'The text after " # " was read as a comment.',
  unusedColumns: 'These columns were not used: {detail}.',
  longCell: 'A quoted cell runs on to line {detail}. Check that its quotes are meant.',
  choices: 'It has several fixes or a caveat ({detail}), so the first is only suggested.',
  exception: 'It became an exception to the entries that would change it.',
  condition: 'The condition is not carried over: the entries under it act everywhere.',
  symbolReplaced: 'Its symbol-font character became {detail}.',
  caretMark: 'The caret mark $|$ was left out.',
  wordCapitals: 'A capital is carried to the first word only, not to every word.',
  imports: 'The files that it imports were not read. Import each of them too.',
  // Rules that a format cannot hold
  notPlain: 'This format holds only plain replacements. Export as JSON to keep it.',
  notOneLine: 'It would not be read back the same from one line. Export as CSV or JSON to keep it.',
  settingsLost: 'This format does not keep: {detail}. Export as JSON to keep everything.',
  newerFeatures: 'The earlier add-in does not know: {detail}.',
} as const;

export type ReportCause = keyof typeof REPORT_REASONS;

/** Where something stands in a list. */
export interface Place {
  /** From 1: a line, or what `ImportedList.countedBy` names. Absent for the file as a whole. */
  line?: number;
  /** The entry as it stands in the file, cut short if it is long. */
  text?: string;
}

export interface ListReport extends Place {
  cause: ReportCause;
  detail?: string;
  /** The cause and its detail as an English sentence. */
  reason: string;
}

const EXCERPT_LENGTH = 80;

export function reportOf(
  cause: ReportCause,
  { line, text }: Place = {},
  detail?: string | number,
  unit = 'line',
): ListReport {
  const reason = REPORT_REASONS[cause].replace('{unit}', unit).replace('{detail}', () => String(detail));
  const report: ListReport = { cause, reason };
  if (line !== undefined) report.line = line;
  if (text !== undefined) report.text = excerpt(text);
  if (detail !== undefined) report.detail = String(detail);
  return report;
}

/** One short line that is safe to print in a terminal. */
function excerpt(text: string): string {
  const short = text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}…` : text;
  return short.replace(/\p{Cc}+/gu, ' ').trim();
}
