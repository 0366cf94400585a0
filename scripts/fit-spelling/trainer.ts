import { createHash } from 'node:crypto';
import { keyOf, normalise } from '../../src/spelling/letters';
import { Comparer } from '../../src/spelling/ranking/features';
import { habitsOf } from '../../src/spelling/ranking/habits';
import type { Model } from '../../src/spelling/ranking/ranker';
import type { Pair } from '../../src/spelling/scoring';
import { type Candidate, findCandidates } from '../../src/spelling/search/candidates';
import { soundOf } from '../../src/spelling/sound';
import type { Vocabulary } from '../../src/spelling/vocabulary';
import { fitChannel, type Observation } from './fit-channel';
import { fitNetwork, type Question } from './fit-network';
import { madeUpPairs, runTogetherPairs, type SLIPS } from './made-up-pairs';
import { Random } from './random';

export const FOLDS = 5;

const MADE_UP: Record<keyof typeof SLIPS, number> = {
  none: 600,
  scrambled: 80,
  swapped: 80,
  reversed: 50,
  mirrored: 60,
  nextKey: 120,
  missedKey: 60,
};

const RUN_TOGETHER = 120;

/** Answers that start alike (`accommodate`, `accommodation`) are one family, and are never split between folds. */
function familyOf(answer: string): string {
  return keyOf(answer).slice(0, 5);
}

export function foldOf(answer: string): number {
  return createHash('sha256').update(familyOf(answer)).digest().readUInt32BE() % FOLDS;
}

interface Example extends Pair {
  fold: number;
  weight: number;
  candidates: Candidate[];
  /** Absent for made-up pairs, which teach the network only. */
  observed?: { letters: Observation; sounds: Observation };
}

export class Trainer {
  private readonly examples: Example[];

  constructor(pairs: readonly Pair[], vocabulary: Vocabulary) {
    const example = ({ typo, answer }: Pair, weight: number): Example => {
      return { typo, answer, weight, fold: foldOf(answer), candidates: findCandidates(typo, vocabulary) };
    };
    const distinct = [...new Map(pairs.map((pair) => [normalise(`${pair.typo}\t${pair.answer}`), pair])).values()];
    const sizes = new Map<string, number>();
    for (const { answer } of distinct) sizes.set(familyOf(answer), (sizes.get(familyOf(answer)) ?? 0) + 1);
    const real = distinct.map((pair): Example => {
      const family = familyOf(pair.answer);
      // Spelling tests give dozens of misspellings of one word.
      const weight = Math.min(1, (3 / (sizes.get(family) ?? 1)) ** 0.5);
      const [meant, written] = [pair.answer, pair.typo].map((word) => keyOf(word).replace(/[^a-z' ]/g, ''));
      const letters = { meant, written, weight, family };
      const sounds = { ...letters, meant: soundOf(meant, 'en'), written: soundOf(written, 'en') };
      return { ...example(pair, weight), observed: { letters, sounds } };
    });
    const random = new Random(7);
    const madeUp = Object.entries(MADE_UP).flatMap(([kind, count]) =>
      madeUpPairs(vocabulary.dictionaries[0], kind as keyof typeof SLIPS, count, random),
    );
    madeUp.push(...runTogetherPairs(vocabulary.dictionaries[0], RUN_TOGETHER, random));
    this.examples = [...real, ...madeUp.map((pair) => example(pair, 1))];
  }

  fitWithout(heldOut: number): Model {
    const examples = this.examples.filter(({ fold }) => fold !== heldOut);
    // The network must see costs as they are for new words, so each fold is priced by channels fitted on the others.
    const questions = [...new Set(examples.map(({ fold }) => fold))].flatMap((fold) => {
      const comparer = new Comparer(
        fitChannels(examples.filter((other) => other.fold !== fold)),
        habitsOf('qwerty', false),
      );
      return examples.filter((example) => example.fold === fold).flatMap((example) => questionOf(example, comparer));
    });
    return { ...fitChannels(examples), network: fitNetwork(questions) };
  }
}

function fitChannels(examples: readonly Example[]): Omit<Model, 'network'> {
  const observed = examples.flatMap((example) => example.observed ?? []);
  return {
    letters: fitChannel(observed.map(({ letters }) => letters)),
    sounds: fitChannel(observed.map(({ sounds }) => sounds)),
  };
}

function questionOf({ typo, answer, weight, candidates }: Example, comparer: Comparer): Question[] {
  const place = candidates.findIndex(({ term }) => normalise(term) === normalise(answer));
  if (place < 0) return [];
  comparer.reset(typo);
  return [{ candidates: candidates.map((candidate) => comparer.compare(candidate).slice()), answer: place, weight }];
}
