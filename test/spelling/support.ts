import { readFileSync } from 'node:fs';
import path from 'node:path';
import { PACKAGE_ROOT } from '../../src/node/data-files';
import { dictionaryFromList, Speller } from '../../src/spelling';
import { readIndex } from '../../src/spelling/dictionary/index-file';

let builtIn;

export function englishSpeller(options = {}) {
  builtIn ??= readIndex(readFileSync(path.join(PACKAGE_ROOT, 'dist', 'data', 'spelling-en.bin')));
  return new Speller(builtIn, options);
}

export function spellerOf(list, options = {}) {
  return new Speller([dictionaryFromList(list, options)], options);
}

export const terms = (suggestions) => suggestions.map(({ term }) => term);

export const DUTCH = 'het\nde\neen\nvan\nwater\nbevat\nweinig\nzuurstof\nveel\nstikstof\nwordt\ngezuiverd\n';
