import { createParagraph } from '../../src/core';
import { Engine } from '../../src/engine';
import { createTypist } from '../../src/engine/typist';
import { WordLiveHost } from '../../src/hosts/word/live';
import { loadDataFile } from '../../src/node/data-files';
import { type Database, parseDatabase } from '../../src/rules';
import { entryRule, type Typist } from '../../src/typing';
import { LiveSession } from '../../src/typing/live';
import { buildDocx, openWord } from '../../test/host';
import { type BenchCase, fastestTimes, type Measurement } from '../measure';

const PROSE = 'the tank was filled with water from our second pump and left to settle before each run'.split(' ');
/** Rounds are short and many, so that the fastest is one that nothing else interrupted. */
const WORDS_TIMED = 20;
const ROUNDS = 1_000;
/** One word in so many is a trigger, and takes the slow path. */
const TRIGGER_EVERY = 20;

const triggerOf = (index: number): string =>
  `q${index.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[Number(digit)])}x`;

function listOf(count: number): Database {
  const entry = (_: unknown, index: number) => entryRule({ trigger: triggerOf(index), replacement: `phrase ${index}` });
  return { id: 'shorthand', name: 'Shorthand', rules: Array.from({ length: count }, entry) };
}

async function typistWith(database: Database): Promise<Typist> {
  return createTypist(await Engine.create({ userDatabases: [database] }, loadDataFile), loadDataFile);
}

/** Finishes the last word of a paragraph of so many words, again and again. */
function finishing(typist: Typist, length: number): () => void {
  const requests = Array.from({ length: TRIGGER_EVERY }, (_, turn) => {
    const words = Array.from({ length: length - 1 }, (_, index) => PROSE[(turn + length - index) % PROSE.length]);
    const text = `Then ${words.slice(1).join(' ')} ${turn === 0 ? triggerOf(7) : 'water'} `;
    return { paragraph: createParagraph(text), caret: text.length };
  });
  return () => {
    let corrections = 0;
    for (let word = 0; word < WORDS_TIMED; word++) corrections += typist.correct(requests[word % TRIGGER_EVERY]).length;
    if (corrections !== WORDS_TIMED / TRIGGER_EVERY) throw new Error(`The engine made ${corrections} corrections.`);
  };
}

async function timePerWord(): Promise<Measurement[]> {
  const [small, large] = [await typistWith(listOf(100)), await typistWith(listOf(100_000))];
  const [base, many, long] = await fastestTimes(
    [finishing(small, 10), finishing(large, 10), finishing(small, 2_000)],
    ROUNDS,
  );
  const detail = (time: number): string =>
    [time, base].map((one) => `${((1000 * one) / WORDS_TIMED).toFixed(0)} µs`).join(' against ');
  return [
    { name: 'a typed word, 100,000 entries to 100', value: many / base, target: { atMost: 1.5 }, detail: detail(many) },
    {
      name: 'a typed word, 2,000-word paragraph to 10',
      value: long / base,
      target: { atMost: 1.5 },
      detail: detail(long),
    },
  ];
}

async function timeToReady(): Promise<Measurement> {
  const json = JSON.stringify({ userProvided: listOf(13_000).rules });
  const getReady = async (): Promise<void> => {
    const typist = await typistWith(parseDatabase(json, 'shorthand').database);
    if (!typist.correctText(`So ${triggerOf(12_999)} `)) throw new Error('The last entry did not fire.');
  };
  const [parsing, ready] = await fastestTimes([() => JSON.parse(json), getReady], 15);
  return {
    name: '13,000 entries, from JSON to the first correction, in ms',
    value: ready,
    target: { atMost: Math.round(Math.max(100, 5 * parsing)) },
    detail: `JSON.parse takes ${parsing.toFixed(1)} ms`,
  };
}

/** From the key that finishes a word to the write, on the stand-in for Word. */
async function syncsPerCorrection(): Promise<Measurement> {
  const typist = await typistWith(listOf(100));
  const word = await openWord(buildDocx(['Then ']));
  word.user.placeCaret(0);
  let onCorrection = (): void => undefined;
  const session = new LiveSession(new WordLiveHost(), (request) => typist.correct(request), {
    onState: () => onCorrection(),
  });
  await session.start();
  const counts: number[] = [];
  for (const typed of ['teh', 'H2O', 'monday', 'Fe2O3']) {
    const before = word.syncCount;
    await new Promise<void>((resolve) => {
      onCorrection = resolve;
      word.user.type(`${typed} `);
    });
    counts.push(word.syncCount - before);
  }
  await session.stop();
  word.close();
  return {
    name: 'sync() calls for a correction',
    value: Math.max(...counts),
    target: { atMost: 3 },
    detail: counts.join(', '),
  };
}

export const run: BenchCase = async () => [await timeToReady(), ...(await timePerWord()), await syncsPerCorrection()];
