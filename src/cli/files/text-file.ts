import { isUtf8 } from 'node:buffer';
import { InputError, LIMITS } from '../../core';
import { decodeText, type DetectedEncoding, detectEncoding } from '../../formats/decode-text';
import { counted } from '../messages';
import type { OpenDocument } from './documents';
import { TextHost } from './text-host';

const OTHER_SIGNATURES = ['PK\x03\x04', '\xd0\xcf\x11\xe0', '%PDF-', '{\\rtf'];
const BYTE_ORDER_MARK = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/;

/** `given` is the encoding that the user named. */
export function openText(bytes: Buffer, given: string | undefined): OpenDocument {
  const start = bytes.toString('latin1', 0, 8);
  if (OTHER_SIGNATURES.some((signature) => start.startsWith(signature))) throw notText();
  const { encoding, isGuess } = encodingOf(bytes, given);
  const text = decodeText(bytes, encoding);
  if (isBinary(text)) throw notText();
  if (isGuess && isMisread(bytes, text, encoding)) {
    throw new InputError('Its encoding is unclear. Name it, as in --encoding windows-1251 or --encoding shift_jis.');
  }
  if (hasTooManyLines(text)) {
    throw new InputError(`The text has more than ${counted(LIMITS.textLines, 'line')}, which is the limit.`);
  }

  const host = new TextHost(text);
  const save = (): Uint8Array => {
    const corrected = host.toText();
    return corrected === text
      ? bytes
      : encode(BYTE_ORDER_MARK.test(start) ? `\ufeff${corrected}` : corrected, encoding);
  };
  const guess = `Read as ${encoding}; corrected text is written as UTF-8. If letters look wrong, use --encoding.`;
  return { host, bytes, notes: isGuess ? [guess] : [], save };
}

function encodingOf(bytes: Buffer, given: string | undefined): DetectedEncoding {
  const isMarked = BYTE_ORDER_MARK.test(bytes.toString('latin1', 0, 3));
  if (given !== undefined && !isMarked) return { encoding: given.toLowerCase(), isGuess: false };
  // Node can tell the usual case without decoding the whole file once more.
  return isUtf8(bytes) && !bytes.includes(0) ? { encoding: 'utf-8', isGuess: false } : detectEncoding(bytes);
}

/** Text that is misread would be saved as nonsense, so a poor guess is not acted on. */
function isMisread(bytes: Buffer, text: string, encoding: string): boolean {
  // Western text has accented letters here and there. Whole words of them are another alphabet.
  if (encoding === 'windows-1252') return /[\xc0-\xff]{4}|(?:[‚ƒ].){3}/.test(text);
  // Everyday Chinese has no bytes in the low range, where Shift JIS has its kana.
  const beyondAscii = bytes.filter((byte) => byte > 0x7f);
  return beyondAscii.filter((byte) => byte < 0xa0).length * 4 > beyondAscii.length;
}

function notText(): InputError {
  return new InputError('This is not plain text. Give a Word document by its name, ending in .docx.');
}

/** A stray control character, as some exports leave, does not make it so. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, 2_000);
  const controls = sample.match(/(?!\s)\p{Cc}/gu)?.length ?? 0;
  return controls > 4 && controls * 20 > sample.length;
}

function hasTooManyLines(text: string): boolean {
  const lineEnds = /\r\n|\n|\r/g;
  let count = 0;
  while (count <= LIMITS.textLines && lineEnds.test(text)) count++;
  return count > LIMITS.textLines;
}

/** A legacy code page has no subscripts, so such a file becomes UTF-8. */
function encode(text: string, encoding: string): Uint8Array {
  if (!encoding.startsWith('utf-16')) return Buffer.from(text);
  const littleEndian = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? littleEndian.swap16() : littleEndian;
}
