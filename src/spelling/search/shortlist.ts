import type { Dictionary } from '../dictionary/dictionary';
import { DistanceFrom } from '../distance';
import { MAX_WORD_LENGTH } from '../letters';
import { writeOutline } from '../sound';
import { DeleteIndex } from './delete-index';
import { IdList } from './id-list';
import { PairIndex } from './pair-index';

export interface Search {
  key: string;
  sound: string;
  /** Keeps at least this many words if there are any, and up to `most` if they are close rivals. */
  fewest: number;
  most: number;
  /** Asked only about words that would make the list. */
  accepts(id: number): boolean;
}

export interface Shortlist {
  ids: number[];
  /** Whether the first word leaves little reason to look elsewhere. */
  isSure: boolean;
}

/** A rough cost, in the units of a log probability. It only has to keep the right word among the first few dozen. */
const COST = {
  letterEdit: 1.8,
  soundEdit: 1.5,
  firstSound: 1.5,
  rarity: 0.75,
  longerWord: -1.2,
  mostForScramble: 3.5,
};
/** A word that costs this much more than the best is no rival. */
const MARGIN = 6;
/** With a word as cheap as this in hand, the wider and slower searches would find no better one. */
const GOOD_ENOUGH = 11.5;
/** Writers sound out the words that they know, so where counts tell which those are, the rest are not filed. */
const MOST_BY_SOUND = 60_000;
const NO_LIMIT = 1e6;
const FAR_FROM_LENGTH = 6;

const [B, D, P, Q] = [98, 100, 112, 113];

/** Mirror letters get one code, so a word is found however many of them are turned round. */
function writeLetters(text: string, start: number, end: number, codes: Int32Array): number {
  for (let offset = start; offset < end; offset++) {
    const code = text.charCodeAt(offset);
    codes[offset - start] = code === D ? B : code === Q ? P : code;
  }
  return end - start;
}

/** Gathers a dictionary's words that are near in letters, in sound or in letter pairs, and keeps the likeliest. */
export class Shortlister {
  private readonly byLetters: DeleteIndex;
  private readonly bySound: DeleteIndex;
  private readonly byPairs: PairIndex;
  private readonly rarities: Float32Array;
  private readonly found: IdList;
  private readonly letters = new Int32Array(MAX_WORD_LENGTH);
  private readonly outline = new Int32Array(MAX_WORD_LENGTH);
  private readonly letterDistance = new DistanceFrom();
  private readonly soundDistance = new DistanceFrom();

  private weighed = 0;
  private ids: number[] = [];
  private costs: number[] = [];

  constructor(private readonly dictionary: Dictionary) {
    const { keys, size } = dictionary;
    const { sounds, counts } = dictionary.data;
    const commonWords = counts[MOST_BY_SOUND] < counts[0] ? MOST_BY_SOUND : size;
    this.byLetters = new DeleteIndex(
      size,
      (id, to) => writeLetters(keys.text, keys.start(id), keys.end(id), to),
      false,
    );
    this.bySound = new DeleteIndex(
      commonWords,
      (id, to) => writeOutline(sounds.text, sounds.start(id), sounds.end(id), to),
      true,
    );
    this.byPairs = new PairIndex(keys);
    this.rarities = new Float32Array(size);
    for (let id = 0; id < size; id++) this.rarities[id] = -COST.rarity * Math.log(dictionary.probability(id));
    this.found = new IdList(size);
  }

  find(search: Search): Shortlist {
    const { key, sound } = search;
    const { letters, outline, found, byLetters, bySound } = this;
    [this.ids, this.costs, this.weighed] = [[], [], 0];
    found.clear();
    this.letterDistance.reset(key);
    this.soundDistance.reset(sound);
    writeLetters(key, 0, key.length, letters);
    const outlineLength = writeOutline(sound, 0, sound.length, outline);

    byLetters.findExact(letters, key.length, found);
    this.weighNewWords(search, COST.mostForScramble);
    bySound.findExact(outline, outlineLength, found);
    byLetters.findNear(letters, key.length, found);
    this.weighNewWords(search, NO_LIMIT);
    if (this.ids.length < search.fewest || this.costs[0] > GOOD_ENOUGH) {
      bySound.findNear(outline, outlineLength, found);
      if (key.length >= FAR_FROM_LENGTH) byLetters.findFar(letters, key.length, found);
      this.byPairs.findSimilar(key, found);
      this.weighNewWords(search, NO_LIMIT);
    }
    const ids = this.ids.filter((_, place) => place < search.fewest || this.costs[place] < this.costs[0] + MARGIN);
    return { ids, isSure: this.costs[0] <= GOOD_ENOUGH };
  }

  /** `mostForSlips` caps what the difference in letters and sound may cost. */
  private weighNewWords(search: Search, mostForSlips: number): void {
    const { found, rarities, letterDistance, soundDistance } = this;
    const { keys } = this.dictionary;
    const { sounds } = this.dictionary.data;
    let limit = this.costToBeat(search);
    while (this.weighed < found.length) {
      const id = found.ids[this.weighed++];
      if (rarities[id] >= limit) continue;
      const room = mostForSlips + rarities[id] < limit ? NO_LIMIT : limit - rarities[id];
      const start = keys.start(id);
      const end = keys.end(id);
      // Writers leave letters out more often than they add them.
      const longerBy = end - start - search.key.length;
      let cost = longerBy > 0 ? COST.longerWord * longerBy : 0;
      if (cost + COST.letterEdit * (longerBy > 0 ? longerBy : -longerBy) >= room) continue;
      cost += COST.letterEdit * letterDistance.to(keys.text, start, end);
      if (cost >= room) continue;
      const startsAlike =
        keys.text.charCodeAt(start) === search.key.charCodeAt(0) ||
        sounds.text.charCodeAt(sounds.start(id)) === search.sound.charCodeAt(0);
      if (!startsAlike) cost += COST.firstSound;
      if (cost >= room) continue;
      cost += COST.soundEdit * soundDistance.to(sounds.text, sounds.start(id), sounds.end(id));
      if (cost >= room || !search.accepts(id)) continue;
      this.keep(id, Math.min(cost, mostForSlips) + rarities[id], search.most);
      limit = this.costToBeat(search);
    }
  }

  private costToBeat({ fewest, most }: Search): number {
    const { costs } = this;
    if (costs.length < fewest) return NO_LIMIT;
    return Math.min(Math.max(costs[fewest - 1], costs[0] + MARGIN), costs.length < most ? NO_LIMIT : costs[most - 1]);
  }

  private keep(id: number, cost: number, most: number): void {
    const { ids, costs } = this;
    let place = Math.min(ids.length, most - 1);
    for (; place > 0 && costs[place - 1] > cost; place--) {
      ids[place] = ids[place - 1];
      costs[place] = costs[place - 1];
    }
    ids[place] = id;
    costs[place] = cost;
  }
}
