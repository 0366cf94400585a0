export { decodeText, type DetectedEncoding, detectEncoding } from './decode-text';
export { type ListFormat, TEXT_FORMATS, type TextFormat } from './detect';
export type { ActsOn, CapitalExceptions } from './entry';
export { EXPORT_FORMATS, type ExportedList, type ExportFormat, exportList } from './export-list';
export { type ImportedList, importList, type ImportOptions } from './import-list';
export type { ListReport, ReportCause } from './report';
