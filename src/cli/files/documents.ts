import { isUtf8 } from 'node:buffer';
import { createReadStream, readFileSync, statSync } from 'node:fs';
import { type Host, InputError, LIMITS } from '../../core';
import { decodeText, detectEncoding } from '../../formats/decode-text';
import { describeError } from '../messages';
import { STANDARD_STREAM } from './inputs';
import { TextHost } from './text-host';
import { writeAtomically } from './write-atomically';

/** A file of any kind that the command corrects. */
export interface OpenDocument {
  host: Host;
  /** As it was read. */
  bytes: Uint8Array;
  /** What the user should know about it. */
  notes: string[];
  save(): Uint8Array;
}

const MAX_TEXT_BYTES = 128 * 1024 * 1024;
const MAX_LINES = 1_000_000;
const OTHER_SIGNATURES = ['PK\x03\x04', '\xd0\xcf\x11\xe0', '%PDF-', '{\\rtf'];
const RESTRICTIONS = {
  protected:
    'The document is protected, so its text is left alone. Lift that in Word, under Review > Restrict Editing.',
  signed: 'The document is signed, and a change would break the signature, so its text is left alone.',
};

export function isTextFile(file: string): boolean {
  return file === STANDARD_STREAM || /\.(txt|text)$/i.test(file);
}

export async function openDocument(file: string, encoding?: string): Promise<OpenDocument> {
  if (isTextFile(file)) return openText(await readBytes(file, MAX_TEXT_BYTES), encoding);
  const bytes = await readBytes(file, LIMITS.fileBytes);
  const { DocxHost } = await import('../../hosts/docx');
  const host = DocxHost.open(bytes);
  return { host, bytes, notes: host.restriction ? [RESTRICTIONS[host.restriction]] : [], save: () => host.save() };
}

/** `input` is overwritten only if it still holds what was read. */
export function writeDocument(
  document: OpenDocument,
  content: Uint8Array | string,
  input: string,
  output: string,
): void {
  if (output === STANDARD_STREAM) return void process.stdout.write(content);
  if (output === input && content === document.bytes) return;
  if (output === input && !readFileSync(input).equals(document.bytes)) {
    throw new InputError('Another program changed the file meanwhile, so it was not overwritten. Try again.');
  }
  try {
    writeAtomically(output, content);
  } catch (error) {
    const what = output === input ? 'It cannot be overwritten, and is as it was.' : `${output} cannot be written.`;
    throw new InputError(`${what} ${describeError(error)}`);
  }
}

async function readBytes(file: string, limit: number): Promise<Buffer> {
  const tooLarge = (): InputError => new InputError(`The file is larger than ${limit >> 20} MB, which is the limit.`);
  const stats = file === STANDARD_STREAM ? undefined : statSync(file);
  if (stats && stats.size > limit) throw tooLarge();
  if (stats?.isFile()) return readFileSync(file);
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stats ? createReadStream(file) : process.stdin) {
    if ((length += chunk.length) > limit) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function openText(bytes: Buffer, given: string | undefined): OpenDocument {
  const start = bytes.toString('latin1', 0, 8);
  if (OTHER_SIGNATURES.some((signature) => start.startsWith(signature))) throw notText();
  // Node can tell the usual case without decoding the whole file once more.
  const detected = isUtf8(bytes) && !bytes.includes(0) ? { encoding: 'utf-8', isGuess: false } : detectEncoding(bytes);
  const text = decodeText(bytes, given ?? detected.encoding);
  if (text.includes('\0')) throw notText();
  if (hasTooManyLines(text)) throw new InputError('The text has more than 1,000,000 lines, which is the limit.');
  const host = new TextHost(text);
  const guess = `Read as ${detected.encoding}; corrected text is written as UTF-8. If letters look wrong, use --encoding.`;
  const hasMark = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(start);
  const save = (): Uint8Array => {
    const corrected = host.toText();
    return corrected === text ? bytes : encode(hasMark ? `\ufeff${corrected}` : corrected, detected.encoding);
  };
  return { host, bytes, notes: detected.isGuess && given === undefined ? [guess] : [], save };
}

function notText(): InputError {
  return new InputError('This is not plain text. Give a Word document by its name, ending in .docx.');
}

function hasTooManyLines(text: string): boolean {
  if (text.length <= MAX_LINES) return false;
  const lineEnds = /\r\n|\n|\r/g;
  let count = 0;
  while (count <= MAX_LINES && lineEnds.test(text)) count++;
  return count > MAX_LINES;
}

/** A legacy code page has no subscripts, so such a file becomes UTF-8. */
function encode(text: string, encoding: string): Uint8Array {
  if (!encoding.startsWith('utf-16')) return Buffer.from(text);
  const littleEndian = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? littleEndian.swap16() : littleEndian;
}
