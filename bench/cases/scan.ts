import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Rule } from '../../src';
import { library } from '../built-library';
import { type BenchCase, fastestTimes } from '../measure';
import { sampleParagraphs } from '../sample-manuscript';

const { createEngine, createParagraph, parseDatabase } = library;

const WORDS = 200_000;
const EARLIER_RULE_COUNT = 334;

type Search = Pick<Rule, 's1' | 's1Opt'>;

/** The earlier add-in's own rules where the data folder has them, and otherwise as many of the same kinds. */
function earlierSearches(dataFolder?: string): Search[] {
  const file = dataFolder && path.join(dataFolder, 'lists', 'predecessor-1.4.json');
  if (file && existsSync(file)) return parseDatabase(readFileSync(file, 'utf8'), 'earlier').database.rules;
  const metals = 'Na K Ca Mg Fe Cu Zn Al Ba Ag Li Mn Ni Co Pb Sr Cd'.split(' ');
  const anions = 'Cl2 Cl3 SO4 SO3 CO3 NO3 (NO3)2 (OH)2 (OH)3 O2 2O3 PO4 F2 HCO3 S2 Br2'.split(' ');
  const literals = metals.flatMap((metal) => anions.map((anion) => ({ s1: metal + anion, s1Opt: {} })));
  const wildcards = Array.from({ length: EARLIER_RULE_COUNT - literals.length }, (_, index) => {
    const letters = [...metals[index % metals.length]].map(
      (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`,
    );
    return {
      s1: ['[0-9]', '[0-9] ', '<', '[!a-zA-Z]'][index % 4] + letters.join('') + '2',
      s1Opt: { matchWildCards: true },
    };
  });
  return [...literals, ...wildcards];
}

function toRegExp({ s1, s1Opt }: Search): RegExp {
  if (!s1Opt.matchWildCards) return new RegExp(s1.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), s1Opt.matchCase ? 'g' : 'gi');
  return new RegExp(s1.replaceAll('[!', '[^').replaceAll('^=', '–').replace(/[<>]/g, '\\b'), 'g');
}

/** The baseline only finds the hits of `s1`. It makes no inner search, and works out no edit. */
function countHits(patterns: RegExp[], texts: string[]): number {
  let hits = 0;
  for (const text of texts) for (const pattern of patterns) hits += text.match(pattern)?.length ?? 0;
  return hits;
}

export const run: BenchCase = async ({ data }) => {
  const texts = sampleParagraphs(WORDS, data);
  const paragraphs = texts.map((text, id) => createParagraph(text, { id: String(id) }));
  const patterns = earlierSearches(data).map(toRegExp);
  const engine = await createEngine();
  const [ours, earlier] = await fastestTimes([() => engine.scan(paragraphs), () => countHits(patterns, texts)], 11);
  return [
    {
      name: `scanning with every built-in database, times faster than ${patterns.length} regular expressions`,
      value: earlier / ours,
      target: { atLeast: 5 },
      detail: `${Math.round(ours)} ms with ${engine.scan(paragraphs).length} findings, against ${Math.round(earlier)} ms`,
    },
  ];
};
