export * from './backend';
export * from './guards';
export type { RecordType } from './record-type';
export * from './store';
export type { StoredRecord, Update } from './stored-record';
