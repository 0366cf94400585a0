import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import { InputError } from '../core';
import { loadDataFile } from '../node/data-files';
import { type Keyboard, type KeyboardName, Speller } from '../spelling';
import { readIndex } from '../spelling/dictionary/index-file';
import { primaryLanguage } from '../spelling/letters';
import { parsePairs, scorePairs } from '../spelling/scoring';
import { BUILT_IN_INDEX } from '../spelling/speller';
import { decodeList, readDictionaries, type ReadFlags, readLimited } from './files/dictionaries';
import { writeAtomically } from './files/write-atomically';
import { aboutFile, counted } from './messages';

export interface SuggestFlags extends ReadFlags {
  top: number;
  maxDistance?: number;
  dictionary?: string[];
  keyboard?: string;
  dyslexia?: boolean;
  json?: boolean;
  score?: string;
  saveIndex?: string;
}

const BUILT_IN = 'built-in';

export async function runSuggest(words: string[], flags: SuggestFlags): Promise<void> {
  const { top, maxDistance, score, saveIndex } = flags;
  if (score && words.length > 0) throw new InputError('Give either words or --score, not both.');
  const speller = await spellerFromFlags(flags);
  if (saveIndex) aboutFile(saveIndex, () => writeAtomically(saveIndex, speller.save()));
  if (score) return printAccuracy(speller, score, flags);
  if (saveIndex && words.length === 0) return;

  for await (const line of words.length > 0 ? words : await inputLines(flags.encoding)) {
    const word = line.trim();
    const suggestions = speller.suggest(word, { top, maxDistance });
    const answer = flags.json ? JSON.stringify({ word, suggestions }) : suggestions.map(({ term }) => term).join('\t');
    process.stdout.write(`${answer}\n`);
  }
}

async function spellerFromFlags(flags: SuggestFlags): Promise<Speller> {
  const { dictionary: files = [BUILT_IN], language, dyslexia } = flags;
  const speller = new Speller([], { keyboard: keyboardOf(flags.keyboard), language, dyslexia });
  for (const file of files) {
    const dictionaries =
      file === BUILT_IN
        ? readIndex(await loadDataFile(BUILT_IN_INDEX))
        : aboutFile(file, () => readDictionaries(file, flags));
    for (const dictionary of dictionaries) speller.addDictionary(dictionary);
  }
  if (language && !speller.languages.includes(primaryLanguage(language))) {
    throw new InputError(`No dictionary is in the language "${language}". Give one with --dictionary.`);
  }
  return speller;
}

/** The speller refuses a name that it doesn't know. */
function keyboardOf(flag = 'qwerty'): Keyboard {
  return flag.includes(',') ? flag.split(',') : (flag.toLowerCase() as KeyboardName);
}

/** A person at the terminal gets each answer at once. Other input is read whole, to detect its encoding. */
async function inputLines(encoding?: string): Promise<Iterable<string> | AsyncIterable<string>> {
  if (process.stdin.isTTY) return createInterface({ input: process.stdin });
  const lines = decodeList('standard input', await buffer(process.stdin), encoding).split(/\r\n|[\r\n]/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

function printAccuracy(speller: Speller, file: string, { encoding, maxDistance, json }: SuggestFlags): void {
  const pairs = aboutFile(file, () => parsePairs(decodeList(file, readLimited(file), encoding)));
  const accuracy = scorePairs(pairs, (typo) => speller.suggest(typo, { top: 3, maxDistance }).map(({ term }) => term));
  const summary = `top-1 ${accuracy.top1.toFixed(1)}%, top-3 ${accuracy.top3.toFixed(1)}% of ${counted(pairs.length, 'pair')}`;
  process.stdout.write(`${json ? JSON.stringify(accuracy) : summary}\n`);
}
