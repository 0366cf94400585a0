import type { Database } from '../rules';
import type { ActsOn, CapitalExceptions, Reading } from './entry';
import { ruleOf, withActsOn } from './entry-rule';
import type { ListFormat } from './format-names';
import { readList, type ReadOptions } from './read-list';
import type { ListReport } from './report';
import { soundEntries } from './sound-entries';

export interface ImportOptions extends ReadOptions {
  /** The database's id. The file's name without its extension, if absent. */
  id?: string;
  /** Overrides where every rule acts. Without it, a plain list acts while typing, and a database as it says. */
  actsOn?: ActsOn;
}

export interface ImportedList {
  format: ListFormat;
  database: Database;
  /** Each entry that is not carried over, and why. */
  skipped: ListReport[];
  /** What was assumed, and what was carried over with a change. */
  notes: ListReport[];
  exceptions: CapitalExceptions;
  /** What the `line` of a report counts: a Word table has rows, and LibreOffice's XML is all one line. */
  countedBy: Reading['countedBy'];
}

/** Reads any supported list. Throws an InputError if the input is no list at all. */
export async function importList(input: Uint8Array | string, options: ImportOptions = {}): Promise<ImportedList> {
  const name = options.fileName?.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w+$/, '') || 'list';
  const { id = name, actsOn } = options;
  const { format, reading, database: parsed } = await readList(input, name, options);
  const rules = parsed?.rules ?? soundEntries(reading).map(ruleOf);
  const database = { name, ...parsed, id, rules: actsOn ? rules.map((rule) => withActsOn(rule, actsOn)) : rules };
  const { skipped, notes, exceptions, countedBy } = reading;
  return { format, database, skipped: skipped.sort(byLine), notes: notes.sort(byLine), exceptions, countedBy };
}

const byLine = (a: ListReport, b: ListReport): number => (a.line ?? 0) - (b.line ?? 0);
