import { deflateSync } from 'fflate';
import { crc32 } from './crc32';
import { DEFLATED, HEADER_BYTES, SIGNATURES, type ZipEntry } from './zip-directory';

const VERSION = 20;
/** We write the sizes in the header, not after the data. */
const HAS_DATA_DESCRIPTOR = 8;

export function withContent(entry: ZipEntry, content: Uint8Array): ZipEntry {
  const packed = deflateSync(content, { level: 3 });
  return { ...entry, method: DEFLATED, crc: crc32(content), size: content.length, packed };
}

/** Writes entries as they are packed already, so those that came from a file stay byte for byte. */
export function writeZip(entries: readonly ZipEntry[]): Uint8Array {
  const sum = (sizeOf: (entry: ZipEntry) => number): number => entries.reduce((all, entry) => all + sizeOf(entry), 0);
  const directoryStart = sum(({ rawName, packed }) => HEADER_BYTES.local + rawName.length + packed.length);
  const directoryBytes = sum(({ rawName }) => HEADER_BYTES.central + rawName.length);
  const bytes = new Uint8Array(directoryStart + directoryBytes + HEADER_BYTES.end);
  const view = new DataView(bytes.buffer);

  let local = 0;
  let central = directoryStart;
  for (const entry of entries) {
    view.setUint32(local, SIGNATURES.local, true);
    writeSharedFields(view, local + 4, entry);
    bytes.set(entry.rawName, local + HEADER_BYTES.local);
    bytes.set(entry.packed, local + HEADER_BYTES.local + entry.rawName.length);

    view.setUint32(central, SIGNATURES.central, true);
    view.setUint16(central + 4, VERSION, true);
    writeSharedFields(view, central + 6, entry);
    view.setUint32(central + 42, local, true);
    bytes.set(entry.rawName, central + HEADER_BYTES.central);

    local += HEADER_BYTES.local + entry.rawName.length + entry.packed.length;
    central += HEADER_BYTES.central + entry.rawName.length;
  }
  view.setUint32(central, SIGNATURES.end, true);
  view.setUint16(central + 8, entries.length, true);
  view.setUint16(central + 10, entries.length, true);
  view.setUint32(central + 12, directoryBytes, true);
  view.setUint32(central + 16, directoryStart, true);
  return bytes;
}

/** The fields that the local header and the directory have in common. */
function writeSharedFields(view: DataView, at: number, entry: ZipEntry): void {
  view.setUint16(at, VERSION, true);
  view.setUint16(at + 2, entry.flags & ~HAS_DATA_DESCRIPTOR, true);
  view.setUint16(at + 4, entry.method, true);
  view.setUint32(at + 6, entry.modified, true);
  view.setUint32(at + 10, entry.crc, true);
  view.setUint32(at + 14, entry.packed.length, true);
  view.setUint32(at + 18, entry.size, true);
  view.setUint16(at + 22, entry.rawName.length, true);
}
