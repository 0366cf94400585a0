/**
 * `npx tsx scripts/fit-spelling/main.ts PAIRS.tsv… [--write] [--cross-validate] [--dictionary LIST…]`
 *
 * Fits the ranker to four fifths of the pairs, and scores it on the fifth that is left. `--write` saves that model.
 * `--dictionary` also scores the first file with that word list in place of the built-in dictionary.
 * `--cross-validate` does the same for each fifth, so every pair is scored by a model that has not seen its answer.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { loadDataFile } from '../../src/node/data-files';
import { readIndex } from '../../src/spelling/dictionary/index-file';
import { dictionaryFromList } from '../../src/spelling/dictionary/word-list';
import { type Model, Ranker } from '../../src/spelling/ranking/ranker';
import { type Accuracy, type Pair, parsePairs, scorePairs } from '../../src/spelling/scoring';
import { findCandidates } from '../../src/spelling/search/candidates';
import { Vocabulary } from '../../src/spelling/vocabulary';
import { madeUpPairs } from './made-up-pairs';
import { Random } from './random';
import { FOLDS, foldOf, Trainer } from './trainer';

const MODEL_FILE = path.join(__dirname, '..', '..', 'src', 'spelling', 'ranking', 'model.json');

function score(pairs: Pair[], ranker: Ranker, vocabulary: Vocabulary): Accuracy {
  return scorePairs(pairs, (typo) =>
    ranker.rank(typo, findCandidates(typo, vocabulary)).map(({ candidate }) => candidate.term),
  );
}

function report(title: string, pairs: Pair[], vocabulary: Vocabulary, rankers: Ranker[]): void {
  const scores = rankers.map((ranker, fold) =>
    score(
      pairs.filter(({ answer }) => foldOf(answer) === fold),
      ranker,
      vocabulary,
    ),
  );
  const describe = (parts: Accuracy[]): string => {
    const count = parts.reduce((sum, part) => sum + part.pairs, 0);
    const mean = (key: 'top1' | 'top3'): string =>
      (parts.reduce((sum, part) => sum + part[key] * part.pairs, 0) / count).toFixed(1);
    return `${mean('top1')} / ${mean('top3')} of ${count}`;
  };
  const crossValidated = scores.length > 1 ? `, cross-validated ${describe(scores)}` : '';
  console.log(`${title}: held out ${describe(scores.slice(0, 1))}${crossValidated}`);
}

function reportDyslexia(model: Model, heldOut: Pair[], vocabulary: Vocabulary): void {
  const random = new Random(99);
  const kinds = ['mirrored', 'swapped', 'scrambled', 'reversed'] as const;
  const madeUp = kinds.map((kind) => [kind, madeUpPairs(vocabulary.dictionaries[0], kind, 500, random)] as const);
  const rankers = [new Ranker(model), new Ranker(model, { dyslexia: true })];
  for (const [title, pairs] of [...madeUp, ['held out', heldOut] as const]) {
    const [off, on] = rankers.map((ranker) => score(pairs, ranker, vocabulary).top1.toFixed(1));
    console.log(`${title}: top-1 ${off}, and with the dyslexia switch ${on}, of ${pairs.length}`);
  }
}

async function main(): Promise<void> {
  const { values, positionals: files } = parseArgs({
    options: {
      write: { type: 'boolean' },
      'cross-validate': { type: 'boolean' },
      dictionary: { type: 'string', multiple: true, default: [] },
    },
    allowPositionals: true,
  });
  if (files.length === 0) throw new Error('Name at least one file of typo<TAB>answer lines.');
  const sets = files.map((file) => parsePairs(readFileSync(file, 'utf8')));
  const english = new Vocabulary(readIndex(await loadDataFile('spelling-en.bin')));
  const trainer = new Trainer(sets.flat(), english);
  const models = Array.from({ length: values['cross-validate'] ? FOLDS : 1 }, (_, fold) => trainer.fitWithout(fold));
  if (values.write) writeFileSync(MODEL_FILE, `${JSON.stringify(models[0], undefined, 2)}\n`);

  const rankers = models.map((model) => new Ranker(model));
  sets.forEach((pairs, index) => report(path.basename(files[index]), pairs, english, rankers));
  reportDyslexia(
    models[0],
    sets.flat().filter(({ answer }) => foldOf(answer) === 0),
    english,
  );
  for (const list of values.dictionary) {
    const vocabulary = new Vocabulary([dictionaryFromList(readFileSync(list, 'utf8'))]);
    report(`${path.basename(files[0])} with ${path.basename(list)}`, sets[0], vocabulary, rankers);
  }
}

void main();
