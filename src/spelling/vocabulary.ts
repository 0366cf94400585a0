import type { Dictionary } from './dictionary/dictionary';

export type Region = 'en-US' | 'en-GB';

/** What a word is given that is accepted but has no count. */
export const RARE_PROBABILITY = 2e-9;

/** Canada mixes the two spellings, so it gets both, as plain `en` does. */
export function regionOfTag(tag: string): Region | undefined {
  if (/^en[-_](us|ph)\b/i.test(tag)) return 'en-US';
  return /^en[-_](gb|uk|ie|au|nz|za|in|sg|hk)\b/i.test(tag) ? 'en-GB' : undefined;
}

/** The dictionaries of one language, or of all, seen as one. Every word that it is given must be normalised. */
export class Vocabulary {
  constructor(
    readonly dictionaries: readonly Dictionary[],
    private readonly region?: Region,
  ) {}

  has(word: string): boolean {
    if (this.dictionaries.some((dictionary) => dictionary.find(word) >= 0 || dictionary.data.rareWords.has(word))) {
      return true;
    }
    const owner = word.slice(0, -2);
    return word.endsWith("'s") && !owner.endsWith("'s") && this.has(owner);
  }

  /** Zero for an unknown word. */
  probability(word: string): number {
    let sum = 0;
    for (const dictionary of this.dictionaries) {
      const id = dictionary.find(word);
      if (id >= 0) sum += dictionary.probability(id);
    }
    return sum || (this.has(word) ? RARE_PROBABILITY : 0);
  }

  /** Whether the word may be suggested to a writer of this region. */
  offers(dictionary: Dictionary, id: number): boolean {
    const usage = dictionary.usage(id);
    return usage === 'everywhere' || (usage !== 'nowhere' && usage === (this.region ?? usage));
  }

  /** The word as its dictionary writes it, if it may be suggested. */
  offeredTerm(word: string): string | undefined {
    for (const dictionary of this.dictionaries) {
      const id = dictionary.find(word);
      if (id >= 0 && this.offers(dictionary, id)) return dictionary.data.terms.at(id);
    }
    return undefined;
  }

  /** The region that spells the word so, if only one does. */
  regionOf(word: string): Region | undefined {
    for (const dictionary of this.dictionaries) {
      const usage = dictionary.usage(dictionary.find(word));
      if (usage === 'en-US' || usage === 'en-GB') return usage;
    }
    return undefined;
  }

  /** The log of how much more often than by chance the second word follows the first. Zero when nothing is known. */
  affinity(first: string, second: string): number {
    let seen = -Infinity;
    let unseen = 0;
    for (const dictionary of this.dictionaries) {
      const a = dictionary.find(first);
      const b = a < 0 ? -1 : dictionary.find(second);
      if (b < 0) continue;
      const { phrases } = dictionary.data;
      const byChance = dictionary.probability(a) * dictionary.probability(b);
      seen = Math.max(seen, Math.log(phrases.probability(a, b) / byChance));
      unseen = Math.min(unseen, Math.log(phrases.leastProbability / 4 / byChance));
    }
    return seen > -Infinity ? seen : unseen;
  }
}
