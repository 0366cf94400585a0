import { OBJECT_MARK } from '../../core';

/* eslint-disable no-control-regex -- Word marks what is not text with control characters. */
const INVISIBLE = /[\u0005\u0007\r]/g;
const OBJECTS = /[\u0001\u0002\u0008\u000c\u000e\ufffd]/g;
/* eslint-enable no-control-regex */

/** Turns the `text` of a paragraph or range into the characters that the OOXML reader would give. */
export function fromWordText(text: string): string {
  return text
    .replace(INVISIBLE, '')
    .replace(OBJECTS, OBJECT_MARK)
    .replaceAll('\n', '\v')
    .replaceAll('\u001e', '\u2011')
    .replaceAll('\u001f', '\u00ad');
}

const SEARCH_CODES: Record<string, string> = { '^': '^^', '\t': '^t', '\v': '^l' };

/** A search string that finds exactly this text: `^` starts a code even without wildcards. */
export function toSearchString(literal: string): string {
  return literal.replace(/[\^\t\v]/g, (character) => SEARCH_CODES[character]);
}
