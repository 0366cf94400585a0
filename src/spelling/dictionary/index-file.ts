import { gunzipSync, gzipSync, strToU8 } from 'fflate';
import { InputError, LIMITS } from '../../core';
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
 * A section is its length and a gzip stream. Numbers are little-endian, and a column of them is stored as all the
 * first bytes, then all the second bytes, and so on, which compresses far better.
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
      ...[counts, usages, phrases.starts, phrases.followers, phrases.counts, rareWords.edges].map(toPlanes),
    ])
    .map((section) => gzipSync(section, { level: 9, mtime: 0 }));
  const bytes = new Uint8Array(sections.reduce((length, section) => length + 4 + section.length, HEADER_LENGTH));
  const view = new DataView(bytes.buffer);
  bytes.set([...strToU8(MAGIC), VERSION]);
  let offset = HEADER_LENGTH;
  for (const section of sections) {
    view.setUint32(offset, section.length, true);
    bytes.set(section, offset + 4);
    offset += 4 + section.length;
  }
  view.setInt32(HEADER_LENGTH - 4, checksum(bytes), true);
  return bytes;
}

export function readIndex(bytes: Uint8Array): Dictionary[] {
  if (!isIndexFile(bytes) || bytes.length < HEADER_LENGTH) throw new InputError('This is not a saved spelling index.');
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
  const section = (): Uint8Array => {
    const start = offset + 4;
    offset = start + view.getUint32(offset, true);
    const size = view.getUint32(offset - 4, true);
    unpacked += size;
    if (unpacked > LIMITS.unzippedBytes) {
      throw new InputError(`This spelling index unpacks to more than ${LIMITS.unzippedBytes} bytes.`);
    }
    return gunzipSync(bytes.subarray(start, offset), { out: new Uint8Array(size) });
  };
  const text = (): string => new TextDecoder('utf-8', { ignoreBOM: true }).decode(section());
  const integers = (): Uint32Array => new Uint32Array(fromPlanes(section(), 4));

  const dictionaries: Dictionary[] = [];
  while (offset < bytes.length) {
    const [language, terms, sounds] = [text(), new Lines(text()), new Lines(text())];
    const [counts, usages] = [new Float64Array(fromPlanes(section(), 8)), section()];
    const phrases = new Phrases(integers(), integers(), integers());
    const rareWords = new WordGraph(integers());
    const lengths = [sounds.length, counts.length, usages.length, phrases.starts.length - 1];
    if (lengths.some((length) => length !== terms.length)) throw new Error('Columns of unequal length.');
    dictionaries.push(new Dictionary({ language, terms, sounds, counts, usages, phrases, rareWords }));
  }
  return dictionaries;
}

/** FNV-1a. The gzip reader does not check its own. */
function checksum(bytes: Uint8Array): number {
  let hash = 0x811c9dc5 | 0;
  for (let offset = HEADER_LENGTH; offset < bytes.length; offset++) hash = Math.imul(hash ^ bytes[offset], 0x01000193);
  return hash;
}

function toPlanes(column: Uint8Array | Uint32Array | Float64Array): Uint8Array {
  const bytes = new Uint8Array(column.buffer, column.byteOffset, column.byteLength);
  return transposed(bytes, column.BYTES_PER_ELEMENT);
}

function fromPlanes(planes: Uint8Array, width: number): ArrayBuffer {
  if (planes.length % width !== 0) throw new Error('A column ends inside a number.');
  return transposed(planes, planes.length / width).buffer;
}

function transposed(bytes: Uint8Array, rowLength: number): Uint8Array<ArrayBuffer> {
  const result = new Uint8Array(bytes.length);
  const rows = bytes.length / rowLength;
  for (let row = 0, offset = 0; row < rows; row++) {
    for (let column = 0; column < rowLength; column++) result[column * rows + row] = bytes[offset++];
  }
  return result;
}
