/** Decides which words the English dictionary lists, and how common each is in everyday writing. */
import type { Entry, Usage } from '../../../src/spelling/dictionary/dictionary';
import { WordGraph } from '../../../src/spelling/dictionary/word-graph';
import { keyOf } from '../../../src/spelling/letters';
import { readHunspell, readPhraseCounts, readTechnicalWords, readTiers, readWordCounts, type Tier } from './sources';

/** The source counts a trillion words. Ours are for a billion. */
const SCALE = 1e-3;

/**
 * The source's counts overrate jargon and names (`login`, `inc`) and underrate homely words (`scolded`).
 * So each is drawn towards the count that is typical of the word's tier.
 */
const TYPICAL_COUNT: Record<Tier, number> = { 10: 60_000, 20: 8_000, 35: 700, 40: 200, 50: 70, 55: 40, 60: 25, 70: 10 };
const TYPICAL_COUNT_OF_NAME = 60;
const LEAST_TECHNICAL_COUNT = 400;
const PULL_OF_TIER = 0.3;

/** Contractions have no true counts in the source. Each is given a share of its first word's. */
const CONTRACTION = /^(?:(\w+?)n't|(i|you|he|she|it|we|they|that|there|here|what|who|where|let)'(?:s|d|m|ll|re|ve))$/i;
const CONTRACTION_SHARE = 0.04;

const LONGEST_LOOK_ALIKE = 6;

/** Ways to turn a US spelling into a UK one. The source counts many words under one of the two only. */
const RESPELLINGS: [RegExp, string][] = [
  [/(?<=..)or/, 'our'],
  [/(?<=[iy])z/, 's'],
  [/er(?=s?$)/, 're'],
  [/ered$/, 'red'],
  [/l(?=ed|ing|er|or|ous)/, 'll'],
  [/ll(?=s?$|ment|ful)/, 'l'],
  [/nse/, 'nce'],
  [/og(?=s?$)/, 'ogue'],
  [/e/, 'ae'],
  [/e/, 'oe'],
  [/ol(?=d)/, 'oul'],
  [/gray/, 'grey'],
];

export function englishEntries(rareWords: ReadonlySet<string>): Entry[] {
  const [tiers, counts] = [readTiers(), readWordCounts()];
  const usages = readUsages();
  for (const word of counts.keys())
    if (rareWords.has(word) && word.length > 4 && !usages.has(word)) usages.set(word, 'everywhere');
  for (const word of readTechnicalWords()) {
    const uk = word.replace(/iz(?=e|ation)/, 'is');
    usages.set(word, uk === word ? 'everywhere' : 'en-US');
    if (uk !== word) usages.set(uk, 'en-GB');
    counts.set(word, Math.max(counts.get(word) ?? 0, LEAST_TECHNICAL_COUNT / SCALE));
  }
  for (const [us, uk] of regionalTwins(usages)) {
    const count = Math.max(counts.get(us) ?? 0, counts.get(uk) ?? 0);
    if (count > 0) counts.set(us, count).set(uk, count);
  }

  const countOf = (term: string): number => {
    const contraction = CONTRACTION.exec(term);
    if (contraction)
      return CONTRACTION_SHARE * SCALE * (counts.get((contraction[1] ?? contraction[2]).toLowerCase()) ?? 1e9);
    const tier = term === 'I' ? 10 : tiers.get(term);
    const typical = tier ? TYPICAL_COUNT[tier] : TYPICAL_COUNT_OF_NAME;
    const counted = SCALE * (counts.get(keyOf(term)) ?? 0) || typical / 10;
    // The commonest words stand far above their tier, and rightly so.
    return tier === 10 && counted > typical ? counted : counted ** (1 - PULL_OF_TIER) * typical ** PULL_OF_TIER;
  };
  const isShadowed = (term: string): boolean =>
    term === 'i' || (term !== 'I' && term !== term.toLowerCase() && usages.has(term.toLowerCase()));
  return [...usages]
    .filter(([term]) => !isShadowed(term))
    .map(([term, usage]): Entry => {
      const isLoneLetter = term.length === 1 && term !== 'a' && term !== 'I';
      return isLoneLetter ? { term, count: 100, usage: 'nowhere' } : { term, count: rounded(countOf(term)), usage };
    })
    .sort((a, b) => (a.term < b.term ? -1 : 1));
}

/** The rare words that are not listed already, and are not likelier to be a slip (`curch`) than to be meant. */
export function wordsToAccept(rareWords: ReadonlySet<string>, entries: readonly Entry[]): string[] {
  const listed = new Set(entries.map(({ term }) => term));
  const everyday = WordGraph.of([...readTiers()].flatMap(([word, tier]) => (tier <= 20 ? [word] : [])));
  const looksLikeSlip = (word: string): boolean => word.length <= LONGEST_LOOK_ALIKE && everyday.near(word).length > 0;
  const names = new Set(entries.map(({ term }) => term.toLowerCase()));
  const counted = [...readWordCounts().keys()].filter((word) => word.length > 4 && !names.has(word));
  return [...rareWords, ...counted].filter((word) => !listed.has(word) && !looksLikeSlip(word));
}

export function englishPhrases(entries: readonly Entry[]): [string, string, number][] {
  const known = new Set(entries.map(({ term }) => term.toLowerCase()));
  return [...readPhraseCounts()].flatMap(([phrase, count]): [string, string, number][] => {
    const [first, second] = phrase.split(' ');
    return known.has(first) && known.has(second) ? [[first, second, 2 ** Math.round(Math.log2(count / 1e5))]] : [];
  });
}

/** Keeps to steps of a fifth, which is all the precision there is, and compresses well. */
function rounded(count: number): number {
  return Math.ceil(1.2 ** Math.round(Math.log(count) / Math.log(1.2)));
}

function readUsages(): Map<string, Usage> {
  const [us, uk] = [readHunspell('dictionary-en'), readHunspell('dictionary-en-gb')];
  const [inUs, inUk] = [us, uk].map((entries) => new Set(entries.map(({ term }) => term)));
  const usages = new Map<string, Usage>();
  for (const { term, usage } of [...us, ...uk]) {
    // Possessives are accepted by rule.
    if (/\d/.test(term) || (term.endsWith("'s") && !CONTRACTION.test(term))) continue;
    const region = !inUk.has(term) ? 'en-US' : inUs.has(term) ? 'everywhere' : 'en-GB';
    usages.set(term, usage === 'nowhere' ? usage : region);
  }
  return usages;
}

function* regionalTwins(usages: ReadonlyMap<string, Usage>): Generator<[us: string, uk: string]> {
  for (const [us, usage] of usages) {
    if (usage !== 'en-US') continue;
    const respelt = RESPELLINGS.map(([pattern, replacement]) => us.replace(pattern, replacement));
    const uk = respelt.find((word) => usages.get(word) === 'en-GB');
    if (uk) yield [us, uk];
  }
}
