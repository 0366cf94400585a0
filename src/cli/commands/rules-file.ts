/** Reads list files for `--rules` and `emend rules`, and tells on standard error what did not come over. */
import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { InputError, type ScanContext } from '../../core';
import { type ImportedList, importList, type ImportOptions } from '../../formats/import-list';
import { checkListSize } from '../../formats/read-list';
import type { ListReport } from '../../formats/report';
import type { Database } from '../../rules';
import { STANDARD_STREAM } from '../files/inputs';
import { counted, describeError, inform, printable } from '../messages';

const MOST_SHOWN = 10;

export function printReports(
  file: string,
  unit: string,
  { skipped, notes }: Pick<ImportedList, 'skipped' | 'notes'>,
): void {
  const lineOf = (kind: string, { line, text, reason }: ListReport): string =>
    printable(`${file}${line ? `, ${unit} ${line}` : ''}: ${kind}: ${reason}${text ? ` [${text}]` : ''}`);
  const lines = [...notes.map((note) => lineOf('note', note)), ...skipped.map((skip) => lineOf('left out', skip))];
  if (lines.length > 0) inform(lines.join('\n'));
}

async function bytesOf(path: string): Promise<Uint8Array> {
  if (path === STANDARD_STREAM) return buffer(process.stdin);
  checkListSize((await stat(path)).size);
  return readFile(path);
}

/** `-` is standard input. */
export async function readListFile(path: string, options: ImportOptions = {}): Promise<ImportedList> {
  try {
    return await importList(await bytesOf(path), { fileName: path === STANDARD_STREAM ? undefined : path, ...options });
  } catch (error) {
    throw new InputError(`${path}: ${describeError(error)}`);
  }
}

/**
 * A list is used without the entries that cannot be carried over. A rule database with a bad rule is refused,
 * since its later rules may count on that one. With `mode`, says so if no rule would act.
 */
export async function loadRulesFile(path: string, mode?: ScanContext['mode']): Promise<Database> {
  const { database, skipped, notes, countedBy } = await readListFile(path);
  const bad = skipped.filter(({ cause }) => cause === 'badRule');
  // How a file was read matters on every run. What became of single entries is for `emend rules convert` to tell.
  const doubts = notes.filter(({ cause, line }) => cause === 'encoding' || cause === 'badRule' || line === undefined);
  const shown = bad.length > 0 ? bad : skipped.slice(0, MOST_SHOWN);
  printReports(path, countedBy, { skipped: shown, notes: doubts.slice(0, MOST_SHOWN) });
  if (bad.length > 0) throw new InputError(`${path}: mend or remove the ${counted(bad.length, 'bad rule')} above.`);
  if (database.rules.length === 0 && skipped.length > 0) throw new InputError(`${path}: no entry could be used.`);
  const unseen = skipped.length - shown.length + Math.max(0, doubts.length - MOST_SHOWN);
  if (unseen > 0) inform(`${path}: and ${unseen} more. "emend rules convert" lists them all.`);
  if (mode === 'document' && database.rules.length > 0 && database.rules.every(({ only }) => only === 'typing')) {
    inform(`${path}: its entries act only while typing. "emend rules convert --documents" changes that.`);
  }
  return database;
}
