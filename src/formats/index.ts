export { decodeText, type DetectedEncoding, detectEncoding } from './decode-text';
export type { ActsOn, CapitalExceptions } from './entry';
export { type ExportedList, exportList, type Loss } from './export-list';
export { EXPORT_FORMATS, type ExportFormat, type ListFormat, TEXT_FORMATS, type TextFormat } from './format-names';
export { type ImportedList, importList, type ImportOptions } from './import-list';
export type { ListReport, ReportCause } from './report';
export { checkListSize } from './read-list';
