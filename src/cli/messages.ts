import { InputError, messageOf } from '../core';

export const EXIT = { findings: 1, badInput: 2 } as const;

const SYSTEM_ERRORS = new Map([
  ['ENOENT', 'There is no such file or folder.'],
  ['ENOTDIR', 'A part of the path is not a folder.'],
  ['EEXIST', 'A file stands where a folder is needed.'],
  ['EISDIR', 'It is a folder.'],
  ['EACCES', 'Permission is denied.'],
  ['EPERM', 'Permission is denied. If the file is open in Word, close it first.'],
  ['EBUSY', 'The file is in use. If it is open in Word, close it first.'],
  ['EROFS', 'The disk is read-only.'],
  ['ENOSPC', 'The disk is full.'],
  ['EDQUOT', 'The disk quota is used up.'],
  ['EFBIG', 'The file is larger than this system allows.'],
  ['ELOOP', 'The path leads round in a circle of links.'],
  ['ENAMETOOLONG', 'The name is too long.'],
]);

export function describeError(error: unknown): string {
  if (error instanceof InputError) return error.message;
  const { code, stack } = Object(error) as NodeJS.ErrnoException;
  if (code) return SYSTEM_ERRORS.get(code) ?? messageOf(error);
  return `Emend failed, which is a fault of its own: ${stack ?? messageOf(error)}`;
}

/** Runs an action, and names the file in what goes wrong. */
export function aboutFile<T>(file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new InputError(`${file}: ${describeError(error)}`);
  }
}

/** Keeps a document's or a rule's control characters from steering the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e]/gu, (character) => (/\s/.test(character) ? ' ' : '\ufffd'));
}

export function inform(message: string): void {
  process.stderr.write(`${message.split('\n').map(printable).join('\n')}\n`);
}

export function warn(message: string): void {
  inform(`emend: ${message}`);
}

export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}
