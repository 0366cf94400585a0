import { InputError } from '../core';

export interface DetectedEncoding {
  /** A WHATWG label such as `utf-8`, `utf-16le`, `windows-1252` or `gbk`. */
  encoding: string;
  /** A legacy code page leaves no mark in a file, so the user should be told which one was assumed. */
  isGuess: boolean;
}

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['gb18030', [0x84, 0x31, 0x95, 0x33]],
];
/** Bytes 0x80 to 0x9F. Some versions of Node decode Windows-1252 as Latin-1, which has control codes there. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SAMPLE_BYTES = 4096;

/** Decodes a text file, without its byte-order mark. A mark outranks `encoding`; with neither, it is detected. */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  const label = markedEncoding(bytes) ?? encoding ?? detectEncoding(bytes).encoding;
  const text = decodeStrictly(bytes, label);
  if (text === undefined) {
    throw new InputError(`Line ${firstBadLine(bytes, label)} is not valid ${label}. Save the file as UTF-8.`);
  }
  return text.replace(/^\uFEFF+/, '');
}

export function detectEncoding(bytes: Uint8Array): DetectedEncoding {
  const marked = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (marked) return { encoding: marked, isGuess: false };
  if (decodeStrictly(bytes, 'utf-8') !== undefined || isDamagedUtf8(bytes)) {
    return { encoding: 'utf-8', isGuess: false };
  }
  return { encoding: looksLikeGbk(bytes) ? 'gbk' : 'windows-1252', isGuess: true };
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

/** In UTF-16, every ASCII character has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) * 20 <= sample.length || bytes.length % 2 === 1) return undefined;
  if (odd > even * 3) return 'utf-16le';
  return even > odd * 3 ? 'utf-16be' : undefined;
}

/** Read as a code page, such a file would have all its sound characters garbled for the sake of a few bad bytes. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  let [sound, bad] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 0xfffd) bad++;
    else if (code > 0x7f) sound++;
  }
  return sound > bad * 4;
}

/** Chinese characters are pairs of high bytes that keep together. Accented letters stand among ASCII ones. */
function looksLikeGbk(bytes: Uint8Array): boolean {
  if (decodeStrictly(bytes, 'gbk') === undefined) return false;
  const isHigh = (index: number): boolean => bytes[index] > 0x7f;
  const isLetter = (index: number): boolean => (bytes[index] | 0x20) >= 0x61 && (bytes[index] | 0x20) <= 0x7a;
  let lead = 0;
  for (let start = 0; start < bytes.length; start++) {
    if (!isHigh(start)) continue;
    let end = start;
    while (isHigh(end)) end++;
    const length = end - start;
    if (length === 1) lead--;
    else if (length > 3) lead += length / 2;
    else lead += isLetter(start - 1) && isLetter(end) ? -1 : 1;
    start = end;
  }
  return lead > 0;
}

function decoderFor(label: string, fatal: boolean): TextDecoder {
  if (/^utf-?32/i.test(label)) throw new InputError('The file is in UTF-32. Save it as UTF-8.');
  try {
    return new TextDecoder(label, { fatal });
  } catch {
    throw new InputError(`"${label}" is not a known encoding. Try utf-8, utf-16le, windows-1252 or gbk.`);
  }
}

function decodeStrictly(bytes: Uint8Array, label: string): string | undefined {
  const decoder = decoderFor(label, true);
  try {
    const text = decoder.decode(bytes);
    if (decoder.encoding !== 'windows-1252') return text;
    return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_EXTRAS[character.charCodeAt(0) - 0x80]);
  } catch {
    return undefined;
  }
}

function firstBadLine(bytes: Uint8Array, label: string): number {
  const text = decoderFor(label, false).decode(bytes);
  return text.slice(0, text.indexOf('\uFFFD')).split(/\r\n?|\n/).length;
}
