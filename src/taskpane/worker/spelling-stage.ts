import { type DataLoader, InputError, messageOf, type Stage } from '../../core';
import { isScientificToken } from '../../science';
import { loadSpeller, type Speller, spellingStage } from '../../spelling';
import { readIndex } from '../../spelling/dictionary/index-file';
import type { SpellingOptions } from '../spelling/options';
import { keepLast } from './keep-last';

const ENGLISH = /^en\b/i;

const lastSpeller = keepLast<Speller>();
const lastStage = keepLast<Stage>();

async function spellerWith(files: SpellingOptions['files'], loadData: DataLoader): Promise<Speller> {
  const speller = await loadSpeller(loadData);
  for (const { name, index } of files) {
    try {
      const bytes = Uint8Array.from(atob(index), (character) => character.charCodeAt(0));
      for (const dictionary of readIndex(bytes)) speller.addDictionary(dictionary);
    } catch (cause) {
      throw new InputError(`${name}, under Dictionary files in Settings, cannot be used. ${messageOf(cause)}`, {
        cause,
      });
    }
  }
  return speller;
}

/** A language mark is often just the template's, so the user's own choice of US or UK comes before it. */
function markedAs(english: string, stage: Stage): Stage {
  return {
    ...stage,
    run(paragraph, context, settle) {
      const languages = paragraph.languages.map((span) =>
        ENGLISH.test(span.language) ? { ...span, language: english } : span,
      );
      stage.run({ ...paragraph, languages }, context, settle);
    },
  };
}

/** The stage for these options. The dictionaries are loaded once, and the last stage is kept. */
export function spellingStageFor(options: SpellingOptions, loadData: DataLoader): Promise<Stage> {
  const { english, contentLanguage, keyboard, isDyslexiaFriendly, words, files } = options;
  const fileIds = files.map(({ id }) => id).join();
  return lastStage(JSON.stringify({ ...options, files: fileIds }), async () => {
    const speller = await lastSpeller(fileIds, () => spellerWith(files, loadData));
    const officeEnglish = ENGLISH.test(contentLanguage) ? contentLanguage : 'en';
    speller.configure({
      keyboard,
      dyslexia: isDyslexiaFriendly,
      language: english === 'auto' ? officeEnglish : english,
    });
    const stage = spellingStage(speller, { words, isScientificToken });
    return english === 'auto' ? stage : markedAs(english, stage);
  });
}
