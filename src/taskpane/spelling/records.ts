import type { KeyboardName } from '../../spelling';
import { arrayOf, isBoolean, isNumber, isString, objectOf, oneOf, type RecordType } from '../storage';

export interface SpellingSettings {
  isOn: boolean;
  /** `auto` goes by the document, and then by Office's editing language. */
  english: 'auto' | 'en-US' | 'en-GB';
  keyboard: KeyboardName;
  isDyslexiaFriendly: boolean;
}

export const SPELLING: RecordType<SpellingSettings> = {
  key: 'spelling',
  version: 1,
  initial: { isOn: false, english: 'auto', keyboard: 'qwerty', isDyslexiaFriendly: false },
  isValid: objectOf<SpellingSettings>({
    isOn: isBoolean,
    english: oneOf('auto', 'en-US', 'en-GB'),
    keyboard: oneOf('qwerty', 'azerty', 'qwertz', 'colemak', 'dvorak', 'none'),
    isDyslexiaFriendly: isBoolean,
  }),
};

/** "My dictionary": words that are accepted, and suggested too. */
export const OWN_WORDS: RecordType<string[]> = {
  key: 'own-words',
  version: 1,
  initial: [],
  isValid: arrayOf(isString),
};

export interface DictionaryFile {
  id: string;
  name: string;
  language: string;
  words: number;
  /** The built index, in Base64 so that it goes into a backup like any other record. */
  index: string;
}

export const DICTIONARY_FILES: RecordType<DictionaryFile[]> = {
  key: 'dictionary-files',
  version: 1,
  initial: [],
  isValid: arrayOf(
    objectOf<DictionaryFile>({ id: isString, name: isString, language: isString, words: isNumber, index: isString }),
  ),
};
