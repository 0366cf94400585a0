import type { Pane } from '../pane';
import { DICTIONARY_FILES, type DictionaryFile, OWN_WORDS, SPELLING, type SpellingSettings } from './records';

/** What the worker needs to check spelling. */
export interface SpellingOptions extends Omit<SpellingSettings, 'isOn'> {
  contentLanguage: string;
  words: string[];
  files: DictionaryFile[];
}

/** Undefined while Spelling is off. */
export async function spellingOptions({ store, contentLanguage }: Pane): Promise<SpellingOptions | undefined> {
  const { isOn, ...settings } = (await store.open(SPELLING)).get();
  if (!isOn) return undefined;
  const [words, files] = await Promise.all([store.open(OWN_WORDS), store.open(DICTIONARY_FILES)]);
  return { ...settings, contentLanguage, words: words.get(), files: files.get() };
}
