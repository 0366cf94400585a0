import { deflateSync, inflateSync, strToU8 } from 'fflate';
import { InputError, LIMITS } from '../../core';
import { imul } from '../letters';
import { Dictionary } from './dictionary';
import { Lines } from './lines';
import { Phrases } from './phrases';
import { WordGraph } from './word-graph';

/** Keeps saved indexes by name. A folder fits it, and so do `get` and `set` of idb-keyval for IndexedDB. */
export interface IndexStore {
  get(name: string): Promise<Uint8Array | undefined>;
  set(name: string, bytes: Uint8Array): Promise<void>;
}

/*
 * An index is MAGIC, a byte for the version, a checksum of the rest, and then nine sections for each dictionary.
 * A section is its size, its packed size and a deflate stream. Numbers are little-endian.
 * The search tables are left out: building them takes less time than unpacking them would.
 */
const MAGIC = 'EMENDSPELL';
const VERSION = 1;
const HEADER_LENGTH = MAGIC.length + 5;

export function isIndexFile(bytes: Uint8Array): boolean {
  return [...MAGIC].every((letter, index) => bytes[index] === letter.charCodeAt(0));
}

export function writeIndex(dictionaries: readonly Dictionary[]): Uint8Array {
  const sections = dictionaries
    .flatMap(({ data: { language, terms, sounds, counts, usages, phrases, rareWords } }) => [
      ...[language, terms.text, sounds.text].map((text) => strToU8(text)),
      ...[counts, usages, phrases.starts, phrases.followers, phrases.counts, rareWords.edges].map(bytesOf),
    ])
    .map((section) => ({ size: section.length, packed: deflateSync(section, { level: 9 }) }));
  const bytes = new Uint8Array(sections.reduce((length, { packed }) => length + 8 + packed.length, HEADER_LENGTH));
  const view = new DataView(bytes.buffer);
  bytes.set([...strToU8(MAGIC), VERSION]);
  let offset = HEADER_LENGTH;
  for (const { size, packed } of sections) {
    view.setUint32(offset, size, true);
    view.setUint32(offset + 4, packed.length, true);
    bytes.set(packed, offset + 8);
    offset += 8 + packed.length;
  }
  view.setInt32(HEADER_LENGTH - 4, checksum(bytes), true);
  return bytes;
}

export function readIndex(bytes: Uint8Array): Dictionary[] {
  if (!isIndexFile(bytes) || !bytes[MAGIC.length]) throw new InputError('This is not a saved spelling index.');
  const version = bytes[MAGIC.length];
  if (version > VERSION) {
    throw new InputError(`This spelling index has version ${version}, and needs a newer Emend to read it.`);
  }
  try {
    return readDictionaries(bytes);
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw new InputError('This spelling index is damaged or cut short. Build it again from its word lists.', { cause });
  }
}

function readDictionaries(bytes: Uint8Array): Dictionary[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (view.getInt32(HEADER_LENGTH - 4, true) !== checksum(bytes)) throw new Error('Wrong checksum.');
  let offset = HEADER_LENGTH;
  let unpacked = 0;
  const section = (): ArrayBuffer => {
    const end = offset + 8 + view.getUint32(offset + 4, true);
    const size = view.getUint32(offset, true);
    unpacked += size;
    if (unpacked > LIMITS.unzippedBytes) {
      throw new InputError(`This spelling index unpacks to more than ${LIMITS.unzippedBytes} bytes.`);
    }
    const out = new Uint8Array(size);
    inflateSync(bytes.subarray(offset + 8, end), { out });
    offset = end;
    return out.buffer;
  };
  const text = (): string => new TextDecoder('utf-8', { ignoreBOM: true }).decode(section());
  const integers = (): Uint32Array => new Uint32Array(section());

  const dictionaries: Dictionary[] = [];
  while (offset < bytes.length) {
    const [language, terms, sounds] = [text(), new Lines(text()), new Lines(text())];
    const [counts, usages] = [new Float64Array(section()), new Uint8Array(section())];
    const phrases = new Phrases(integers(), integers(), integers());
    const rareWords = new WordGraph(integers());
    const lengths = [sounds.length, counts.length, usages.length, phrases.starts.length - 1];
    if (lengths.some((length) => length !== terms.length)) throw new Error('Columns of unequal length.');
    dictionaries.push(new Dictionary({ language, terms, sounds, counts, usages, phrases, rareWords }));
  }
  return dictionaries;
}

/** FNV-1a. */
function checksum(bytes: Uint8Array): number {
  let hash = 0x811c9dc5 | 0;
  for (let offset = HEADER_LENGTH; offset < bytes.length; offset++) hash = imul(hash ^ bytes[offset], 0x01000193);
  return hash;
}

function bytesOf(column: ArrayBufferView): Uint8Array {
  return new Uint8Array(column.buffer, column.byteOffset, column.byteLength);
}
