import { LINE_BREAK, PARAGRAPH_BREAK } from '../core';
import { PatternError } from './problems';
import { isAction } from './rule';

/** What one of Word's `^` codes stands for, and where it ends. */
export type Code = { end: number } & (
  { kind: 'character'; character: string } | { kind: 'any' | 'digit' | 'letter' | 'space' | 'object' | 'found' }
);

const CHARACTERS: Record<string, string> = {
  p: PARAGRAPH_BREAK,
  l: LINE_BREAK,
  t: '\t',
  '^': '^',
  s: '\u00a0',
  '~': '\u2011',
  '-': '\u00ad',
  '+': '—',
  '=': '–',
  '%': '§',
  v: '¶',
};
const KINDS: Record<string, Exclude<Code['kind'], 'character'>> = {
  '?': 'any',
  '#': 'digit',
  $: 'letter',
  w: 'space',
  '&': 'found',
  f: 'object',
  e: 'object',
  g: 'object',
  m: 'object',
  n: 'object',
};
const UNSUPPORTED: Record<string, string> = { d: 'a field', b: 'a section break', c: 'the clipboard', a: 'a comment' };
const CONTROLS: Record<number, string> = { 9: '\t', 11: LINE_BREAK, 13: PARAGRAPH_BREAK, 30: '\u2011', 31: '\u00ad' };
const WINDOWS_1252_FROM_128 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
const DOS_437_FROM_128 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';
const CARET_HINT = 'Write ^^ for a caret.';

/** Reads the code whose caret stands at `offset`. */
export function readCode(source: string, offset: number): Code {
  const number = /^(?:[uU]\d{1,5}|0\d{1,3}|\d{1,3})/.exec(source.slice(offset + 1, offset + 7))?.[0];
  if (number) {
    const character = numberedCharacter(number);
    if (character) return { kind: 'character', character, end: offset + 1 + number.length };
    throw new PatternError('bad-code', `^${number} is not a character of text. ${CARET_HINT}`, offset);
  }
  const name = source.charAt(offset + 1).toLowerCase();
  const end = offset + 2;
  if (name in CHARACTERS) return { kind: 'character', character: CHARACTERS[name], end };
  if (name in KINDS) return { kind: KINDS[name], end };
  if (name in UNSUPPORTED) {
    throw new PatternError('unsupported-code', `^${name} (${UNSUPPORTED[name]}) is not supported.`, offset);
  }
  throw new PatternError('bad-code', `${source.slice(offset, end)} is not one of Word's codes. ${CARET_HINT}`, offset);
}

function numberedCharacter(number: string): string | undefined {
  const isUnicode = /^u/i.test(number);
  const value = Number(isUnicode ? number.slice(1) : number);
  if (value < 32) return CONTROLS[value];
  if (value < 128) return String.fromCharCode(value);
  if (isUnicode) return value < 0xd800 || (value > 0xdfff && value < 0xfffc) ? String.fromCharCode(value) : undefined;
  if (value > 255) return undefined;
  if (!number.startsWith('0')) return DOS_437_FROM_128[value - 128];
  return WINDOWS_1252_FROM_128[value - 128] ?? String.fromCharCode(value);
}

const ESCAPES: Record<string, string> = { '^': '^^', '\t': '^t', [LINE_BREAK]: '^l' };

/** The `s1` or `s2` that finds exactly this text, with wildcards off. */
export function literalPattern(text: string): string {
  return text.replace(/[\^\t\v\n]|\r\n?/g, (special) => ESCAPES[special] ?? '^p');
}

/** The `to` that writes exactly this text. */
export function literalReplacement(text: string): string {
  return isAction(text) ? `^0036${text.slice(1)}` : literalPattern(text).replace(/\\(?=[1-9])/g, '^0092');
}
