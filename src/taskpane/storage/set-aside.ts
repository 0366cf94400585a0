import type { Backend } from './backend';
import { arrayOf, isString, objectOf, oneOf } from './guards';
import { decode, encode, type RecordType } from './record-type';

export type SetAsideReason = 'damaged' | 'newer' | 'conflict' | 'replaced';

/** A key and its text, exactly as it was stored. */
export type Entry = [key: string, text: string];

/** Stored data that gave way to other data. Only the user deletes it. */
export interface SetAside {
  key: string;
  reason: SetAsideReason;
  date: string;
  entries: Entry[];
}

const PREFIX = 'set-aside/';

const isEntry = (value: unknown): value is Entry => arrayOf(isString)(value) && value.length === 2;

const FORMAT: RecordType<Omit<SetAside, 'key'>> = {
  key: PREFIX,
  version: 1,
  initial: { reason: 'damaged', date: '', entries: [] },
  isValid: objectOf({
    reason: oneOf('damaged', 'newer', 'conflict', 'replaced'),
    date: isString,
    entries: arrayOf(isEntry),
  }),
};

export function isSetAsideKey(key: string): boolean {
  return key.startsWith(PREFIX);
}

/** Keeps one copy, however often the same entries are set aside. True if the copy is new. */
export async function setAside(backend: Backend, reason: SetAsideReason, entries: Entry[]): Promise<boolean> {
  const content = JSON.stringify(entries);
  let isNew = false;
  await backend.update(`${PREFIX}${content.length}-${hashOf(content)}`, (existing) => {
    isNew = existing === undefined;
    return existing ?? encode(FORMAT, { reason, date: new Date().toISOString(), entries });
  });
  return isNew;
}

/** Newest first. */
export async function listSetAside(backend: Backend): Promise<SetAside[]> {
  const items: SetAside[] = [];
  for (const key of (await backend.keys()).filter(isSetAsideKey)) {
    const text = await backend.get(key);
    if (text === undefined) continue;
    const decoded = decode(FORMAT, text);
    items.push('value' in decoded ? { ...decoded.value, key } : { ...FORMAT.initial, key, entries: [[key, text]] });
  }
  return items.sort((a, b) => b.date.localeCompare(a.date));
}

/** FNV-1a. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}
