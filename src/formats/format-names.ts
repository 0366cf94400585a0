/** The formats that a user can name. Word's .docx and LibreOffice's .dat are always known by their content. */
export const TEXT_FORMATS = [
  'json',
  'equals',
  'arrow',
  'qmk',
  'space',
  'csv',
  'semicolon',
  'tsv',
  'libreoffice',
  'autohotkey',
  'espanso',
] as const;

export const EXPORT_FORMATS = ['json', 'csv', 'equals'] as const;

export type TextFormat = (typeof TEXT_FORMATS)[number];
export type ListFormat = TextFormat | 'word';
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
