/** Vets the misspellings of @cspell/dict-en-common-misspellings, and writes them with their licence. */
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import vetted from '../../databases/typos/vetted.json';
import type { TypoEntry } from '../../src/typos';
import { TYPOS_FILE } from '../../src/typos/load';
import { writeTypoList } from '../../src/typos/typo-list';
import { Grader } from './typos/grade';
import { loadLexicon, readPackageFile } from './typos/lexicon';

const SOURCE = '@cspell/dict-en-common-misspellings';
const CREDIT = `${TYPOS_FILE} is adapted from ${SOURCE} by Street Side Software
(https://github.com/streetsidesoftware/cspell-dicts), which draws on Wikipedia's lists of common misspellings and on
crate-ci/typos. Emend has removed, added and graded entries. Unlike the rest of Emend, ${TYPOS_FILE} is licensed under
CC BY-SA 4.0 (https://creativecommons.org/licenses/by-sa/4.0/), whose text follows.

`;

/** Each typo with every fix that the general, the US or the UK list gives it. */
function readSource(): Map<string, string[]> {
  const fixesOf = new Map<string, string[]>();
  for (const name of ['dict-en', 'dict-en-us', 'dict-en-gb']) {
    const file = JSON.parse(readPackageFile(`${SOURCE}/dict/${name}.json`).toString()) as {
      dictionaryDefinitions: [{ suggestWords: string[] }];
    };
    for (const line of file.dictionaryDefinitions[0].suggestWords) {
      const [written, fixes] = line.split('->');
      const typo = written.toLowerCase();
      if (!/^[a-z]{3,}$/.test(typo)) continue;
      const all = [...(fixesOf.get(typo) ?? []), ...fixes.split(/,\s*/)];
      fixesOf.set(typo, [...new Map(all.map((fix) => [fix.toLowerCase(), fix])).values()]);
    }
  }
  return fixesOf;
}

export async function build(folder: string): Promise<void> {
  const grader = new Grader(await loadLexicon());
  const entries = new Map<string, TypoEntry>();
  for (const [typo, fixes] of readSource()) {
    const entry = grader.grade(typo, fixes);
    if (entry) entries.set(typo, entry);
  }
  for (const word of Object.values(vetted.notTypos).join(' ').split(' ')) entries.delete(word);
  for (const [fix, typos] of Object.entries(vetted.typos)) {
    for (const typo of typos.split(' ')) entries.set(typo, { typo, fixes: [fix], grade: 'safe' });
  }
  writeFileSync(path.join(folder, TYPOS_FILE), writeTypoList([...entries.values()]));
  writeFileSync(path.join(folder, 'typos.LICENSE.txt'), CREDIT + readPackageFile(`${SOURCE}/LICENSE`).toString());
}
