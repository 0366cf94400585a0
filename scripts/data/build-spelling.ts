/** Builds the English dictionary, and the notice that must travel with it. */
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { Dictionary } from '../../src/spelling/dictionary/dictionary';
import { writeIndex } from '../../src/spelling/dictionary/index-file';
import { englishEntries, englishPhrases, wordsToAccept } from './spelling/english';
import { notice } from './spelling/notice';
import { readRareWords } from './spelling/sources';

export async function build(folder: string): Promise<void> {
  const rareWords = await readRareWords();
  const entries = englishEntries(rareWords);
  const dictionary = Dictionary.of({
    language: 'en',
    entries,
    phrases: englishPhrases(entries),
    rareWords: wordsToAccept(rareWords, entries),
  });
  writeFileSync(path.join(folder, 'spelling-en.bin'), writeIndex([dictionary]));
  writeFileSync(path.join(folder, 'spelling-en.NOTICE.txt'), notice());
}
