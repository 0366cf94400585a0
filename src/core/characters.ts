/** Spaces, punctuation and symbols. */
export const OTHER = 1;
export const LETTER = 2;
/** A digit or an underscore: part of a word, but not of a run of letters. */
export const DIGIT = 3;
/** Chinese, Japanese, Thai and other scripts that put no spaces between words. */
export const UNSPACED = 4;
/** Korean has spaces, but joins its particles to a Latin word. */
export const HANGUL = 5;

const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ーｰ]/u;
const ASCII = /^[ -~]*$/;
const CURLY_QUOTE = /[‘’“”]/;
const STRAIGHT_QUOTES: Record<string, string> = { '‘': "'", '’': "'", '“': '"', '”': '"' };

/** By UTF-16 code unit: the kind in the high half, and the folded code in the low. `traitsOf` fills it in. */
const TRAITS = new Int32Array(0x10000);

function classify(character: string): number {
  // Most texts never need the Unicode classes, which are slow to compile.
  if (ASCII.test(character)) return /[a-z]/i.test(character) ? LETTER : /\w/.test(character) ? DIGIT : OTHER;
  if (UNSPACED_SCRIPT.test(character)) return UNSPACED;
  if (/\p{sc=Hangul}/u.test(character)) return HANGUL;
  if (/[\p{L}\p{M}\u00ad]/u.test(character)) return LETTER;
  return /[\p{N}_]/u.test(character) ? DIGIT : OTHER;
}

function learn(code: number): number {
  const character = String.fromCharCode(code);
  const folded = STRAIGHT_QUOTES[character] ?? (character === 'ς' ? 'σ' : character.toLowerCase());
  return (TRAITS[code] = (classify(character) << 16) | (folded.length === 1 ? folded.charCodeAt(0) : code));
}

/** The kind and the folded code of a code unit. */
export function traitsOf(code: number): number {
  return TRAITS[code] || learn(code);
}

export function kindOf(code: number): number {
  return code > 0xffff ? OTHER : traitsOf(code) >>> 16;
}

/** Beyond either end of the text stands OTHER. */
export function kindAt(text: string, offset: number): number {
  return offset < 0 || offset >= text.length ? OTHER : kindOf(text.charCodeAt(offset));
}

/** Makes capitals small and curly quotes straight. */
export function fold(code: number): number {
  return code > 0xffff ? code : traitsOf(code) & 0xffff;
}

/** Folds each character, so that offsets stay as they are. */
export function foldText(text: string): string {
  if (ASCII.test(text)) return text.toLowerCase();
  return text.replace(/[A-Z\u0080-\uffff]/g, (character) => String.fromCharCode(fold(character.charCodeAt(0))));
}

export function straightenQuotes(text: string): string {
  return CURLY_QUOTE.test(text) ? text.replace(/[‘’“”]/g, (quote) => STRAIGHT_QUOTES[quote]) : text;
}

export function isSpace(code: number): boolean {
  return /[\t\v\p{Zs}]/u.test(String.fromCodePoint(code));
}

export function isPunctuation(code: number): boolean {
  return /\p{P}/u.test(String.fromCodePoint(code));
}
