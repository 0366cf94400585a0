import { Inflate } from 'fflate';
import { InputError, LIMITS } from '../../core';
import { crc32 } from './crc32';
import { damagedZip, DEFLATED, readZipDirectory, STORED, type ZipEntry } from './zip-directory';

const ENCRYPTED = 1;
/** Deflate expands about a thousand times at most, so this bounds what one step can allocate. */
const STEP_BYTES = 32 * 1024;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** A zip file whose entries are unpacked on demand, within the limits. Faults are thrown as `InputError`. */
export class ZipArchive {
  readonly entries: readonly ZipEntry[];
  private readonly byName = new Map<string, ZipEntry>();
  private readonly ambiguous = new Set<ZipEntry>();
  private readonly unpacked = new Set<ZipEntry>();
  private unpackedBytes = 0;

  constructor(bytes: Uint8Array) {
    if (bytes.length > LIMITS.fileBytes) {
      throw new InputError(`The file is larger than ${LIMITS.fileBytes >> 20} MB, which is the limit.`);
    }
    this.entries = readZipDirectory(bytes);
    for (const entry of this.entries) {
      if (entry.flags & ENCRYPTED) throw new InputError('The file is encrypted. Save a copy without a password.');
      const twin = this.find(entry.name);
      if (twin && twin.crc !== entry.crc) this.ambiguous.add(twin);
      if (!twin) this.byName.set(normalName(entry.name), entry);
    }
  }

  /** Letter case, the kind of slash and percent escapes make no difference, as in Word. */
  find(name: string): ZipEntry | undefined {
    return this.byName.get(normalName(name));
  }

  /** An entry's content, or undefined if there is no such entry. */
  read(name: string): Uint8Array | undefined {
    const entry = this.find(name);
    if (!entry) return undefined;
    if (this.ambiguous.has(entry)) throw damagedZip(`it has two parts named ${entry.name}`);
    if (!this.unpacked.has(entry)) this.unpackedBytes += entry.size;
    this.unpacked.add(entry);
    if (this.unpackedBytes > LIMITS.unzippedBytes) {
      throw new InputError(`The file unpacks to more than ${LIMITS.unzippedBytes >> 20} MB, which is the limit.`);
    }
    const content = entry.method === STORED ? entry.packed : inflate(entry);
    if (content.length !== entry.size || crc32(content) !== entry.crc) {
      throw damagedZip(`${entry.name} does not match its checksum`);
    }
    return content;
  }
}

function inflate({ name, method, size, packed }: ZipEntry): Uint8Array {
  if (method !== DEFLATED) throw damagedZip(`${name} is packed by method ${method}, which Word does not read`);
  const content = new Uint8Array(size);
  let length = 0;
  const inflater = new Inflate((chunk) => {
    // This throws as soon as the data outgrows the size that was claimed.
    content.set(chunk, length);
    length += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += STEP_BYTES) {
      inflater.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
    }
  } catch {
    throw damagedZip(`${name} cannot be unpacked`);
  }
  return content.subarray(0, length);
}

function normalName(name: string): string {
  const plain = name.replaceAll('\\', '/').replace(/^\//, '');
  try {
    return decodeURIComponent(plain).toLowerCase();
  } catch {
    return plain.toLowerCase();
  }
}
