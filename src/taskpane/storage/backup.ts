import { arrayOf, isNumber, isString, objectOf, oneOf, optional } from './guards';
import type { Entry } from './set-aside';

const FORMAT = 'emend-backup';
const VERSION = 1;

/** A record that is not JSON is carried as `text`. */
type BackedUp = { key: string; value?: unknown; text?: string };

const isHeader = objectOf<{ format: string; version: number }>({ format: oneOf(FORMAT), version: isNumber });
const hasRecords = objectOf<{ records: BackedUp[] }>({
  records: arrayOf(objectOf<BackedUp>({ key: isString, text: optional(isString) })),
});

export type BackupProblem = 'notBackup' | 'damaged' | 'newer';

function backedUp([key, text]: Entry): BackedUp {
  try {
    return { key, value: JSON.parse(text) };
  } catch {
    return { key, text };
  }
}

/** One JSON file, with a line for each record. */
export function writeBackup(entries: readonly Entry[]): string {
  const records = entries.map((entry) => JSON.stringify(backedUp(entry))).join(',\n');
  return `{"format":"${FORMAT}","version":${VERSION},"records":[\n${records}\n]}\n`;
}

export function readBackup(text: string): { entries: Entry[] } | { problem: BackupProblem } {
  let backup: unknown;
  try {
    backup = JSON.parse(text.trim());
  } catch {
    return { problem: text.includes(FORMAT) ? 'damaged' : 'notBackup' };
  }
  if (!isHeader(backup)) return { problem: 'notBackup' };
  if (backup.version > VERSION) return { problem: 'newer' };
  if (!hasRecords(backup) || backup.records.some(({ value, text }) => value === undefined && text === undefined)) {
    return { problem: 'damaged' };
  }
  return { entries: backup.records.map(({ key, value, text }) => [key, text ?? JSON.stringify(value)]) };
}
