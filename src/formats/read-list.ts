/** Picks the reader for a file. Those that need a large parser are loaded only when they are called for. */
import { InputError, LIMITS } from '../core';
import type { Database } from '../rules';
import { decodeText, detectEncoding } from './decode-text';
import { detectFormat } from './detect';
import type { Reading } from './entry';
import type { ListFormat, TextFormat } from './format-names';
import { readAutoHotkey } from './readers/autohotkey';
import { readJson } from './readers/json';
import { readPairs } from './readers/pairs';
import { DELIMITERS, readTable } from './readers/table';

export interface ReadOptions {
  /** Names the database, and helps to tell the format. */
  fileName?: string;
  /** Detected, if absent. */
  format?: TextFormat;
  /** For bytes with no byte-order mark. Detected, if absent. */
  encoding?: string;
}

export interface ReadList {
  format: ListFormat;
  reading: Reading;
  database?: Database;
}

/** Files that people take for lists, by their first bytes, and what to do about each. */
const OTHER_FILES: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0/, 'This is an old or password-protected Office file. Save it as .docx or CSV, with no password.'],
  [/^%PDF/, 'This is a PDF. Copy its entries into a text file, one a line.'],
  [/^\{\\rtf/, 'This is an RTF file. Save it as plain text or as .docx.'],
];
const ACL_ADVICE =
  'Word’s .acl files cannot be read. Save the list with the AutoCorrect backup macro, and import that .docx.';

export function checkListSize(size: number): void {
  if (size > LIMITS.listBytes)
    throw new InputError(`The list is larger than ${LIMITS.listBytes >> 20} MB, which is the limit.`);
}

export async function readList(input: Uint8Array | string, id: string, options: ReadOptions): Promise<ReadList> {
  checkListSize(input.length);
  if (typeof input === 'string') return readText(input, id, options);
  const start = String.fromCharCode(...input.subarray(0, 8));
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return readArchive(input, id, options);
  const advice = /\.acl$/i.test(options.fileName ?? '')
    ? ACL_ADVICE
    : OTHER_FILES.find(([mark]) => mark.test(start))?.[1];
  if (advice) throw new InputError(advice);

  const named = options.encoding ?? declaredEncoding(input);
  const { encoding, isGuess } = named ? { encoding: named, isGuess: false } : detectEncoding(input);
  const text = decodeText(input, encoding);
  const list = await readText(text, id, options);
  if (isGuess) list.reading.note('encoding', firstForeignLine(text), encoding);
  return list;
}

/** Editors that change a file's encoding leave its declaration, so one that names a Unicode form proves nothing. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["'](?!utf)([\w.-]+)/i.exec(
    String.fromCharCode(...bytes.subarray(0, 100)),
  );
  return declared && detectEncoding(bytes).isGuess ? declared[1] : undefined;
}

/** A line by which the user can judge a guessed encoding. */
function firstForeignLine(text: string): { line: number; text: string } {
  const offset = text.search(/\P{ASCII}/u);
  const before = text.slice(0, offset).split(/\r\n?|\n/);
  return {
    line: before.length,
    text: before[before.length - 1].slice(-40) + text.slice(offset, offset + 40).split(/[\r\n]/)[0],
  };
}

async function readArchive(bytes: Uint8Array, id: string, options: ReadOptions): Promise<ReadList> {
  const [{ ZipArchive }, libreOffice, word] = await Promise.all([
    import('../hosts/ooxml/zip'),
    import('./readers/libreoffice'),
    import('./readers/word-backup'),
  ]);
  const zip = new ZipArchive(bytes);
  if (libreOffice.isLibreOfficeArchive(zip))
    return { format: 'libreoffice', reading: libreOffice.readLibreOfficeArchive(zip) };
  const part = word.mainPartOf(zip);
  if (part) {
    const content = word.readWordBackup(zip.read(part) as Uint8Array, part);
    return typeof content === 'string' ? readText(content, id, options) : { format: 'word', reading: content };
  }
  const isSpreadsheet = zip.find('xl/workbook.xml') !== undefined || /\.ods$/i.test(options.fileName ?? '');
  throw new InputError(
    isSpreadsheet
      ? 'This is a spreadsheet. Save it as CSV, or copy its two columns and paste them.'
      : 'This zip file is neither a Word document nor a LibreOffice AutoCorrect file. Unpack it, and import the list in it.',
  );
}

/** Takes out what is no part of the list, and keeps every line at its number. */
function tidied(text: string): string {
  return (
    text
      .replace(/\r{1,2}\n|\r/g, '\n')
      // Files that were joined have a byte-order mark at each joint, and DOS editors end a file with Ctrl+Z.
      .replace(/^\uFEFF+/gm, '')
      .replace(/\cZ$/, '')
      // The fence around a list that was copied from a chat or a wiki.
      .replace(/^```\w* *(\n[^]*\n)```\s*$/, '$1')
  );
}

async function readText(written: string, id: string, options: ReadOptions): Promise<ReadList> {
  const source = tidied(written);
  if (source.slice(0, 4096).split('\0').length > 4) {
    throw new InputError('This is not a text file. If it is one in UTF-16, choose that encoding.');
  }
  const { format, rival } = options.format
    ? { format: options.format, rival: undefined }
    : detectFormat(source, options.fileName);
  const list = format === 'json' ? readJson(source, id) : { reading: await readEntries(source, format) };
  if (rival) list.reading.note('otherSeparator', {}, rival);
  return { format, ...list };
}

async function readEntries(source: string, format: Exclude<TextFormat, 'json'>): Promise<Reading> {
  switch (format) {
    case 'csv':
    case 'semicolon':
    case 'tsv':
      return readTable(source, DELIMITERS[format]);
    case 'autohotkey':
      return readAutoHotkey(source);
    case 'espanso':
      return (await import('./readers/espanso')).readEspanso(source);
    case 'libreoffice':
      return (await import('./readers/libreoffice')).readLibreOfficeXml(source);
    default:
      return readPairs(source, format);
  }
}
