import { InputError } from '../../core';
import type { ZipArchive } from '../ooxml';

const COMPOUND_FILE = '\xd0\xcf\x11\xe0';
const SAVE_AS_DOCX = 'Open it in Word, and save it as .docx.';

const BY_FIRST_BYTES: [RegExp, string][] = [
  [/^$/, 'The file is empty.'],
  [/^PK?.?$/s, 'The file is truncated: its end is missing. Copy or download it again.'],
  [/^%PDF/, 'This is a PDF file, not a Word document.'],
  [/^\{\\rtf/, `This is an RTF file, not a Word document. ${SAVE_AS_DOCX}`],
  [/progid="Word\.Document"/, `This is a Word XML file, not a .docx. ${SAVE_AS_DOCX}`],
  [/<(!doctype html|html)/i, 'This is a web page, not a Word document.'],
];

const BY_PART: [string, string][] = [
  ['xl/workbook.xml', 'This is an Excel workbook, not a Word document.'],
  ['ppt/presentation.xml', 'This is a PowerPoint presentation, not a Word document.'],
  ['content.xml', 'This is an OpenDocument file, not a Word document. Save it as .docx first.'],
];

/** Says what a file that is no zip file is. */
export function notAZipFile(bytes: Uint8Array): InputError {
  const start = String.fromCharCode(...bytes.subarray(0, 512));
  if (start.startsWith(COMPOUND_FILE)) return new InputError(describeCompoundFile(bytes));
  const known = BY_FIRST_BYTES.find(([pattern]) => pattern.test(start));
  return new InputError(known?.[1] ?? 'This is not a Word document.');
}

/** Says what a zip file without a Word document in it is. */
export function notAWordPackage(zip: ZipArchive): InputError {
  const known = BY_PART.find(([name]) => zip.find(name));
  return new InputError(known?.[1] ?? 'This is a zip file, but not a Word document.');
}

/** Old Office files and encrypted new ones share a container, whose directory names its streams. */
function describeCompoundFile(bytes: Uint8Array): string {
  if (hasStream(bytes, 'EncryptedPackage')) {
    return 'The file is encrypted. Open it in Word, and save a copy without a password.';
  }
  const isOtherProgram = ['Workbook', 'PowerPoint Document'].some((name) => hasStream(bytes, name));
  if (isOtherProgram && !hasStream(bytes, 'WordDocument')) return 'This is an old Office file, not a Word document.';
  return `This is an old Word file (.doc). ${SAVE_AS_DOCX}`;
}

/** A directory entry takes 128 bytes, and starts with its name in UTF-16. */
function hasStream(bytes: Uint8Array, name: string): boolean {
  const letters = [...name].map((letter) => letter.charCodeAt(0));
  for (let at = 0; at < bytes.length; at += 128) {
    if (letters.every((letter, index) => bytes[at + 2 * index] === letter)) return true;
  }
  return false;
}
