import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { realPath } from './inputs';

/** Whatever stops the writing, the file is whole afterwards: the old one or the new one. */
export function writeAtomically(file: string, content: Uint8Array | string): void {
  const existing = statSync(file, { throwIfNoEntry: false });
  // A device or a pipe must not be replaced by a file.
  if (existing && !existing.isFile()) return writeFileSync(file, content);
  // Renaming would replace even a read-only file.
  if (existing) accessSync(file, constants.W_OK);

  const target = realPath(file);
  const temporary = path.join(path.dirname(target), `.emend-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  mkdirSync(path.dirname(target), { recursive: true });
  const descriptor = openSync(temporary, 'wx', existing ? 0o600 : 0o666);
  try {
    try {
      if (existing) copyPermissions(descriptor, existing);
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function copyPermissions(descriptor: number, { mode, uid, gid }: Stats): void {
  try {
    fchmodSync(descriptor, mode & 0o777);
    fchownSync(descriptor, uid, gid);
  } catch {
    // Some disks have no permissions, and only an administrator can give a file away.
  }
}
