/** Reads a subscription's reply, in the worker. */
import { decodeText, type ImportedList, importList } from '../../formats';
import type { Rule } from '../../rules/rule';
import { arrayOf, isNumber, isString, objectOf } from '../storage/guards';
import { failure, type Problem } from './problems';

export interface Reply {
  body: Blob;
  fileName: string;
  knownFingerprint?: string;
}

export interface FetchedList {
  list: ImportedList;
  fingerprint?: string;
}

/** `files` are the names in a folder of `emend serve`. */
export type ReplyReading = FetchedList | { isUnchanged: true } | { problem: Problem; files?: string[] };

const OPENING_BYTES = 2048;
/** A list may well begin with `<b>=bold`, so a tag must be one that opens a page. */
const WEB_PAGE =
  /^\s*(?:<\?xml[^>]*>\s*|<!--(?:(?!-->)[^])*-->\s*)*<(?:!doctype\s+html|html|head|body|meta|script)[\s>]/i;

const isFolder = objectOf({ version: isNumber, databases: arrayOf(isString) });

function filesInFolder(bytes: Uint8Array, opening: string): string[] | undefined {
  if (!opening.startsWith('{"version":')) return undefined;
  try {
    const listing: unknown = JSON.parse(decodeText(bytes));
    return isFolder(listing) ? listing.databases : undefined;
  } catch {
    return undefined;
  }
}

/** A rule without an id goes by its number, and what the user has switched off would shift as the list changes. */
function withLastingIds(rules: Rule[]): Rule[] {
  const counts = new Map<string, number>();
  return rules.map((rule) => {
    if (rule.id !== undefined) return rule;
    const count = (counts.get(rule.s1) ?? 0) + 1;
    counts.set(rule.s1, count);
    return { ...rule, id: `${rule.s1} #${count}` };
  });
}

export async function readTeamList({ body, fileName, knownFingerprint }: Reply): Promise<ReplyReading> {
  const bytes = new Uint8Array(await body.arrayBuffer());
  // A page that is not served over HTTPS has no digests, and so reads every reply.
  const digest = await crypto.subtle?.digest('SHA-256', bytes);
  const fingerprint = digest && btoa(String.fromCharCode(...new Uint8Array(digest)));
  if (fingerprint && fingerprint === knownFingerprint) return { isUnchanged: true };

  const opening = new TextDecoder().decode(bytes.subarray(0, OPENING_BYTES));
  if (WEB_PAGE.test(opening)) return failure('webPage');
  if (bytes.length === 0) return failure('empty');
  const files = filesInFolder(bytes, opening);
  if (files) return { ...failure('folder'), files };

  const list = await importList(bytes, { fileName });
  const { database, skipped } = list;
  if (database.rules.length === 0) return skipped.length > 0 ? failure('invalid', skipped[0].reason) : failure('empty');
  return { list: { ...list, database: { ...database, rules: withLastingIds(database.rules) } }, fingerprint };
}
