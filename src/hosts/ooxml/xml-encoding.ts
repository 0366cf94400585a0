import { InputError } from '../../core';

export interface DecodedXml {
  xml: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  hasByteOrderMark: boolean;
}

const BYTE_ORDER_MARK = '\ufeff';
const DECLARED_ENCODING = /^(<\?xml[^>]*\sencoding\s*=\s*["'])([\w.-]+)/;

/** Goes by the first bytes, and then by the declaration. XML in a legacy encoding comes out declared as UTF-8. */
export function decodeXml(bytes: Uint8Array, source: string): DecodedXml {
  const encoding = unicodeForm(bytes);
  const declared = DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 100)))?.[2];
  const legacy = declared && !/^utf/i.test(declared) ? declared : undefined;
  let text: string;
  try {
    text = new TextDecoder(legacy ?? encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new InputError(`${source} is damaged: it is not valid ${(legacy ?? encoding).toUpperCase()} text.`);
  }
  if (legacy) text = text.replace(DECLARED_ENCODING, '$1UTF-8');
  const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { xml: hasByteOrderMark ? text.slice(1) : text, encoding, hasByteOrderMark };
}

export function encodeXml({ xml, encoding, hasByteOrderMark }: DecodedXml): Uint8Array {
  const text = hasByteOrderMark ? BYTE_ORDER_MARK + xml : xml;
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(2 * index, text.charCodeAt(index), encoding === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}

function unicodeForm([first, second]: Uint8Array): DecodedXml['encoding'] {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}
