import type { Paragraph, Rule, SearchOptions } from '../../src';
import { library } from '../built-library';
import { type BenchCase, fastestTimes, type Measurement } from '../measure';

const { createEngine, createParagraph, createTypist, parseDatabase } = library;

/** Each letter about as often as English has it, so that made-up words share their beginnings as real ones do. */
const LETTERS = 'eeeeeeeeeeeetttttttttaaaaaaaaoooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrrddddllllcccuuummwwffggyyppbvk';

function randomSource(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

function madeUpWords(seed: number, count: number, shortest: number, longest: number): string[] {
  const random = randomSource(seed);
  const letter = (): string => LETTERS[random(LETTERS.length)];
  return Array.from({ length: count }, () =>
    Array.from({ length: shortest + random(longest - shortest + 1) }, letter).join(''),
  );
}

/** About a megabyte, from 20,000 words of which a few are common. */
function prose(): Paragraph[] {
  const random = randomSource(1);
  const vocabulary = madeUpWords(2, 20_000, 2, 10);
  const word = (): string => vocabulary[random(1 + random(1 + random(vocabulary.length)))];
  return Array.from({ length: 1_400 }, () => createParagraph(`${Array.from({ length: 100 }, word).join(' ')}.`));
}

/** Words of 5 to 12 letters that stand nowhere in the text: the cost in question is that of rules that don't match. */
function absentWords(paragraphs: Paragraph[], count: number): string[] {
  const present = new Set<string>();
  for (const word of new Set(paragraphs.flatMap(({ text }) => text.split(' ')))) {
    for (let start = 0; start < word.length; start++) {
      for (let end = start + 5; end <= word.length; end++) present.add(word.slice(start, end));
    }
  }
  return madeUpWords(3, 2 * count, 5, 12)
    .filter((word) => !present.has(word))
    .slice(0, count);
}

async function scanner(rules: Rule[], paragraphs: Paragraph[]): Promise<() => void> {
  const engine = await createEngine({ databases: [], userDatabases: [{ id: 'bench', name: 'Bench', rules }] });
  return () => engine.scan(paragraphs);
}

async function growth(
  kind: string,
  patterns: string[],
  s1Opt: SearchOptions,
  paragraphs: Paragraph[],
): Promise<Measurement> {
  const rules = patterns.map((s1) => ({ s1, s1Opt, to: 'x' }));
  const scanners = [await scanner(rules.slice(0, 100), paragraphs), await scanner(rules, paragraphs)];
  const [few, many] = await fastestTimes(scanners, 15);
  return {
    name: `Scan time with ${rules.length.toLocaleString('en')} ${kind} rules over that with 100`,
    value: many / few,
    target: { atMost: 1.5 },
    detail: `${many.toFixed(1)} ms and ${few.toFixed(1)} ms`,
  };
}

async function readiness(words: string[]): Promise<Measurement> {
  const entries = words.map((s1) => ({
    s1,
    s1Opt: { matchWholeWord: true },
    to: `${s1} in full`,
    carryCase: true,
    only: 'typing',
  }));
  const file = JSON.stringify({ userProvided: entries });
  const correctFirstWord = async (): Promise<void> => {
    const typist = await createTypist({ databases: [], userDatabases: [parseDatabase(file, 'bench').database] });
    if (!typist.correctText(`So ${words[0]} `)) throw new Error('The list did not correct its own first entry.');
  };
  const [parsing, ready] = await fastestTimes([() => JSON.parse(file), correctFirstWord]);
  return {
    name: 'Time from a 13,000-entry file to its first correction, over that of JSON.parse',
    value: ready / parsing,
    target: { atMost: Math.max(5, Math.floor(100 / parsing)) },
    detail: `${ready.toFixed(1)} ms and ${parsing.toFixed(1)} ms; the target is 5 times or 100 ms`,
  };
}

export const run: BenchCase = async () => {
  const paragraphs = prose();
  const words = absentWords(paragraphs, 100_000);
  const wildcards = words.slice(0, 10_000).map((word) => `<${word}[0-9]@>`);
  return [
    await readiness(words.slice(0, 13_000)),
    await growth('whole-word', words, { matchWholeWord: true }, paragraphs),
    await growth('part-of-word', words, {}, paragraphs),
    await growth('wildcard', wildcards, { matchWildCards: true }, paragraphs),
  ];
};
