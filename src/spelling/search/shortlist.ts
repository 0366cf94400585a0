import type { Dictionary } from '../dictionary/dictionary';
import { DistanceFrom } from '../distance';
import { MAX_WORD_LENGTH } from '../letters';
import { writeOutline } from '../sound';
import { DeleteIndex } from './delete-index';
import { PairIndex } from './pair-index';

export interface Search {
  key: string;
  sound: string;
  /** How many words to keep. */
  size: number;
  /** Asked only about words that would make the list. */
  accepts(id: number): boolean;
}

/** A rough cost, in the units of a log probability. It only has to keep the right word among the first few dozen. */
const COST = { letterEdit: 2, soundEdit: 1.5, firstSound: 1.5, rarity: 0.6, longerWord: -0.8, mostForScramble: 3.5 };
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
  /** The number of the last search that looked at each word. */
  private readonly seenIn: Uint32Array;
  private searchCount = 0;
  private readonly codes = new Int32Array(MAX_WORD_LENGTH);
  private readonly letterDistance = new DistanceFrom();
  private readonly soundDistance = new DistanceFrom();

  private search!: Search;
  private isScramble = false;
  private ids: number[] = [];
  private costs: number[] = [];

  constructor(private readonly dictionary: Dictionary) {
    const { keys, size } = dictionary;
    const { sounds } = dictionary.data;
    this.byLetters = new DeleteIndex(
      size,
      (id, to) => writeLetters(keys.text, keys.start(id), keys.end(id), to),
      false,
    );
    this.bySound = new DeleteIndex(
      size,
      (id, to) => writeOutline(sounds.text, sounds.start(id), sounds.end(id), to),
      true,
    );
    this.byPairs = new PairIndex(keys);
    this.rarities = new Float32Array(size).map((_, id) => -COST.rarity * Math.log(dictionary.probability(id)));
    this.seenIn = new Uint32Array(size);
  }

  /** The ids of the likeliest words. */
  find(search: Search): number[] {
    const { key, sound } = search;
    const { codes, consider } = this;
    [this.search, this.ids, this.costs] = [search, [], []];
    this.searchCount++;
    this.letterDistance.reset(key);
    this.soundDistance.reset(sound);

    writeLetters(key, 0, key.length, codes);
    this.isScramble = true;
    this.byLetters.visitExact(codes, key.length, consider);
    this.isScramble = false;
    this.byLetters.visitNear(codes, key.length, consider);
    if (key.length >= FAR_FROM_LENGTH) this.byLetters.visitFar(codes, key.length, consider);

    const outlineLength = writeOutline(sound, 0, sound.length, codes);
    this.bySound.visitExact(codes, outlineLength, consider);
    this.bySound.visitNear(codes, outlineLength, consider);
    this.byPairs.visitSimilar(key, consider);
    return this.ids;
  }

  private readonly consider = (id: number): void => {
    if (this.seenIn[id] === this.searchCount) return;
    this.seenIn[id] = this.searchCount;
    const { search, ids, costs } = this;
    const { keys } = this.dictionary;
    const { sounds } = this.dictionary.data;
    const worst = ids.length < search.size ? Infinity : costs[ids.length - 1];
    const start = keys.start(id);
    const end = keys.end(id);

    let cost = COST.letterEdit * this.letterDistance.to(keys.text, start, end);
    // Writers leave letters out more often than they add them.
    cost += COST.longerWord * Math.max(0, end - start - search.key.length);
    const startsAlike =
      sounds.text.charCodeAt(sounds.start(id)) === search.sound.charCodeAt(0) ||
      keys.text.charCodeAt(start) === search.key.charCodeAt(0);
    if (!startsAlike) cost += COST.firstSound;
    if (!this.isScramble && cost + this.rarities[id] >= worst) return;
    cost += COST.soundEdit * this.soundDistance.to(sounds.text, sounds.start(id), sounds.end(id));
    if (this.isScramble) cost = Math.min(cost, COST.mostForScramble);
    cost += this.rarities[id];
    if (cost >= worst || !search.accepts(id)) return;

    let place = Math.min(ids.length, search.size - 1);
    for (; place > 0 && costs[place - 1] > cost; place--) {
      ids[place] = ids[place - 1];
      costs[place] = costs[place - 1];
    }
    ids[place] = id;
    costs[place] = cost;
  };
}
