import { InputError } from '../../core';
import { decodeText } from '../../formats/decode-text';
import { type Dictionary, dictionaryFromHunspell, dictionaryFromList, Speller } from '../../spelling';
import type { DictionaryFile } from '../spelling/records';

export interface DictionaryInput {
  /** A word list, or a Hunspell .dic file. */
  words: Uint8Array;
  /** The .aff file that goes with a Hunspell .dic. */
  affixes?: Uint8Array;
  language?: string;
}

export type BuiltIndex = Omit<DictionaryFile, 'id' | 'name'>;

/** A multiple of three, so that the chunks need no padding. */
const BASE64_CHUNK = 0x3000;

function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += BASE64_CHUNK) {
    text += btoa(String.fromCharCode(...bytes.subarray(start, start + BASE64_CHUNK)));
  }
  return text;
}

function readDictionary({ words, affixes, language }: DictionaryInput): Dictionary {
  if (!affixes) {
    const text = decodeText(words);
    // Word's own custom dictionaries are plain lists named .dic. Hunspell's start with their number of words.
    if (/^\d+\s*[\r\n]/.test(text)) throw new InputError('This is a Hunspell .dic file. Choose its .aff file with it.');
    return dictionaryFromList(text, { language });
  }
  const encoding = /^SET\s+(\S+)/m.exec(decodeText(affixes))?.[1].replace(/^microsoft-/i, '');
  return dictionaryFromHunspell(decodeText(words, encoding), decodeText(affixes, encoding), { language });
}

export function buildIndex(input: DictionaryInput): BuiltIndex {
  const dictionary = readDictionary(input);
  return {
    language: dictionary.data.language,
    words: dictionary.size,
    index: toBase64(new Speller([dictionary]).save()),
  };
}
