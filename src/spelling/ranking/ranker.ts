import type { EditDistance } from '../distance';
import type { Keyboard } from '../keyboard';
import type { Candidate } from '../search/candidates';
import type { ChannelCosts } from './channel';
import { Comparer, FEATURE_COUNT } from './features';
import { habitsOf } from './habits';
import { Network } from './network';

/** What `scripts/fit-spelling` writes. */
export interface Model {
  letters: ChannelCosts;
  sounds: ChannelCosts;
  network: number[];
}

export interface RankerOptions {
  /** QWERTY by default. */
  keyboard?: Keyboard;
  /** Makes scrambled and mirrored letters count as smaller slips. */
  dyslexia?: boolean;
  /** Replaces Damerau distance: in the ranking, in `maxDistance` and in the results. It gets lower-case words. */
  distance?: EditDistance;
}

export interface Ranked {
  candidate: Candidate;
  /** A log probability, up to a constant that is the same for all candidates of one typed word. */
  score: number;
  /** The negative log probability of the slips alone. */
  slipCost: number;
}

const DYSLEXIC_SCRAMBLE_BONUS = 2;

export class Ranker {
  private readonly comparer: Comparer;
  private readonly network: Network;
  private readonly scrambleBonus: number;

  constructor(model: Model, { keyboard = 'qwerty', dyslexia = false, distance }: RankerOptions = {}) {
    this.comparer = new Comparer(model, habitsOf(keyboard, dyslexia), distance);
    this.network = new Network(FEATURE_COUNT, model.network);
    this.scrambleBonus = dyslexia ? DYSLEXIC_SCRAMBLE_BONUS : 0;
  }

  /** Best first. `fit` adds what the neighbouring words say. */
  rank(typed: string, candidates: readonly Candidate[], fit?: (candidate: Candidate) => number): Ranked[] {
    const { comparer } = this;
    comparer.reset(typed);
    return candidates
      .map((candidate) => {
        const score = this.network.score(comparer.compare(candidate)) + (comparer.isScramble ? this.scrambleBonus : 0);
        return { candidate, score: score + (fit?.(candidate) ?? 0), slipCost: comparer.slipCost };
      })
      .sort((a, b) => b.score - a.score);
  }
}
