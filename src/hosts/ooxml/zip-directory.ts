import { InputError, LIMITS } from '../../core';

export const SIGNATURES = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 };
export const HEADER_BYTES = { local: 30, central: 46, end: 22 };
export const STORED = 0;
export const DEFLATED = 8;

/** A value that says "see the Zip64 record". */
const IN_ZIP64 = 0xffffffff;
const MAX_COMMENT_BYTES = 0xffff;

export interface ZipEntry {
  name: string;
  rawName: Uint8Array;
  flags: number;
  method: number;
  /** MS-DOS time and date. */
  modified: number;
  crc: number;
  /** The unpacked size that the directory claims. */
  size: number;
  packed: Uint8Array;
}

export function damagedZip(cause: string): InputError {
  return new InputError(`The file is damaged: ${cause}.`);
}

/** Lists a zip file's entries, and unpacks none. */
export function readZipDirectory(bytes: Uint8Array): ZipEntry[] {
  try {
    return readEntries(bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw damagedZip('its zip directory points outside it');
  }
}

function readEntries(bytes: Uint8Array, view: DataView): ZipEntry[] {
  const { count, offset } = findDirectory(view);
  if (count > LIMITS.zipEntries) {
    throw new InputError(`The file has more than ${LIMITS.zipEntries.toLocaleString('en')} parts, which is the limit.`);
  }
  const decoder = new TextDecoder();
  const entries: ZipEntry[] = [];
  let packedBytes = 0;
  for (let at = offset; entries.length < count;) {
    if (view.getUint32(at, true) !== SIGNATURES.central) throw damagedZip('its zip directory cannot be read');
    const nameEnd = at + HEADER_BYTES.central + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    const rawName = bytes.subarray(at + HEADER_BYTES.central, nameEnd);
    const name = decoder.decode(rawName);
    const fields = [24, 20, 42].map((field) => view.getUint32(at + field, true));
    const [size, packedSize, header] = withZip64Values(view, fields, nameEnd, extraEnd);
    if (view.getUint32(header, true) !== SIGNATURES.local) throw damagedZip(`${name} is not where it should be`);
    const start = header + HEADER_BYTES.local + view.getUint16(header + 26, true) + view.getUint16(header + 28, true);
    // Entries that share their data would multiply when the file is written again.
    packedBytes += packedSize;
    if (start + packedSize > bytes.length || packedBytes > bytes.length) throw damagedZip(`${name} does not fit in it`);
    if (size >= IN_ZIP64) throw new InputError(`${name} unpacks to more than 4 GB, which is over the limit.`);
    entries.push({
      name,
      rawName,
      flags: view.getUint16(at + 8, true),
      method: view.getUint16(at + 10, true),
      modified: view.getUint32(at + 12, true),
      crc: view.getUint32(at + 16, true),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extraEnd + view.getUint16(at + 32, true);
  }
  return entries;
}

function findDirectory(view: DataView): { count: number; offset: number } {
  const last = view.byteLength - HEADER_BYTES.end;
  for (let at = last; at >= Math.max(0, last - MAX_COMMENT_BYTES); at--) {
    if (view.getUint32(at, true) !== SIGNATURES.end) continue;
    if (at >= 20 && view.getUint32(at - 20, true) === SIGNATURES.zip64Locator) {
      const record = getUint64(view, at - 12);
      return { count: getUint64(view, record + 32), offset: getUint64(view, record + 48) };
    }
    const [count, size, offset] = [
      view.getUint16(at + 10, true),
      view.getUint32(at + 12, true),
      view.getUint32(at + 16, true),
    ];
    // A workbook that is embedded in a truncated document has a directory too, which ends somewhere else.
    if (offset + size === at || (offset < at && view.getUint32(offset, true) === SIGNATURES.central)) {
      return { count, offset };
    }
  }
  throw new InputError('The file is truncated: its end is missing. Copy or download it again.');
}

function withZip64Values(view: DataView, values: number[], extraStart: number, extraEnd: number): number[] {
  for (let at = extraStart; at + 4 <= extraEnd; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== 1) continue;
    let index = 0;
    return values.map((value) => (value === IN_ZIP64 ? getUint64(view, at + 4 + 8 * index++) : value));
  }
  return values;
}

function getUint64(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}
