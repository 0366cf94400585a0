import { InputError, LIMITS } from '../core';
import { problemAt, type RuleProblem } from './problems';
import { type Reading, readRule } from './read-rule';
import { type Database, FORMAT_VERSION, type Rule } from './rule';
import { isObject, isWordList } from './rule-keys';
import { parseSyntax } from './syntax';

export interface ParsedDatabase {
  /** Holds the good rules. */
  database: Database;
  /** Why each of the others is left out. */
  errors: RuleProblem[];
  notes: RuleProblem[];
}

/** Throws an InputError if the text is no database at all. */
export function parseDatabase(text: string, id: string): ParsedDatabase {
  if (text.length > LIMITS.listBytes) {
    throw new InputError(`The database is larger than the limit of ${LIMITS.listBytes / 1024 / 1024} MB.`);
  }
  return readDatabase(parseSyntax(text), id);
}

/** The same as `parseDatabase`, for a file whose syntax has been read already. */
export function readDatabase(file: unknown, id: string): ParsedDatabase {
  const { name, description, wordLists } = readManifest(isObject(file) ? file.manifest : undefined);
  const lists = listsOf(file);
  const count = lists.reduce((sum, [, entries]) => sum + (Array.isArray(entries) ? entries.length : 0), 0);
  if (count > LIMITS.rules) throw new InputError(`The database has ${count} rules, and the limit is ${LIMITS.rules}.`);

  const reading: Reading = { wordLists, errors: [], notes: [] };
  const rules: Rule[] = [];
  for (const [list, entries] of lists) {
    if (!Array.isArray(entries)) {
      reading.errors.push(problemAt({ list }, 'wrong-type', 'It must be a list of rules, between [ and ].'));
      continue;
    }
    for (let index = 0; index < entries.length; index++) {
      const rule = readRule(entries[index], { list, index }, reading);
      if (rule) rules.push(rule);
    }
  }
  const database: Database = { id, name: name || id, ...(description ? { description } : {}), rules };
  return { database, errors: reading.errors, notes: reading.notes };
}

function listsOf(file: unknown): [name: string | undefined, entries: unknown][] {
  if (Array.isArray(file)) return [[undefined, file]];
  if (isObject(file)) {
    if (typeof file.s1 === 'string') return [[undefined, [file]]];
    const lists = Object.entries(file).filter(([key]) => key !== 'manifest' && key !== '$schema');
    if (lists.length === 0 || lists.some(([, entries]) => Array.isArray(entries))) return lists;
  }
  throw new InputError('This is no rule database. One is a list of rules, or an object whose keys name such lists.');
}

/** The earlier add-in's files describe themselves freely, so only what changes the rules' meaning is checked. */
function readManifest(manifest: unknown): { name?: string; description?: string; wordLists: Reading['wordLists'] } {
  const { name, description, formatVersion = FORMAT_VERSION, wordLists = {} } = isObject(manifest) ? manifest : {};
  if (formatVersion !== FORMAT_VERSION && formatVersion !== String(FORMAT_VERSION)) {
    const versions = `format version ${JSON.stringify(formatVersion)}, and this Emend reads version ${FORMAT_VERSION}`;
    throw new InputError(`The database has ${versions}. Update Emend, or correct manifest.formatVersion.`);
  }
  if (!isObject(wordLists) || !Object.values(wordLists).every(isWordList)) {
    throw new InputError('manifest.wordLists must be an object whose keys name lists of words.');
  }
  return {
    name: typeof name === 'string' ? name : undefined,
    description: typeof description === 'string' ? description : undefined,
    wordLists: new Map(Object.entries(wordLists as Record<string, string[]>)),
  };
}
