import { DistanceFrom, type EditDistance } from '../distance';
import { keyOf, normalise, startsWithCapital } from '../letters';
import type { Candidate } from '../search/candidates';
import { soundOf } from '../sound';
import { Channel, type ChannelCosts, type Habits } from './channel';

/** What the ranker knows about a candidate, in the order of the network's inputs. */
export const FEATURES = [
  'letterCost',
  'soundCost',
  'letterCostPerLetter',
  'soundCostPerLetter',
  'distance',
  'soundDistance',
  'commonness',
  'typedLength',
  'shorterBy',
  'longerBy',
  'lettersMissing',
  'lettersAdded',
  'sharedStart',
  'sharedEnd',
  'sameFirstLetter',
  'sameFirstSound',
  'sameLastSound',
  'sameSound',
  'sameLetters',
  'reversed',
  'sameWord',
  'addsPlural',
  'dropsPlural',
  'addsCapital',
  'isTwoWords',
  'isRare',
] as const;

export type Features = Record<(typeof FEATURES)[number], number>;

/** Compares candidates with one typed word after another. */
export class Comparer {
  private readonly letters: Channel;
  private readonly sounds: Channel;
  private readonly letterDistance = new DistanceFrom();
  private readonly soundDistance = new DistanceFrom();
  private readonly letterCounts = new Int8Array(0x10000);
  private typed = { word: '', key: '', reversed: '', hasCapital: false };
  private heard?: { language: string; sound: string };

  constructor(
    costs: { letters: ChannelCosts; sounds: ChannelCosts },
    habits: Habits,
    private readonly distance?: EditDistance,
  ) {
    this.letters = new Channel(costs.letters, habits);
    this.sounds = new Channel(costs.sounds, { confusions: [], swapCost: habits.swapCost });
  }

  reset(typed: string): void {
    const key = keyOf(typed);
    const reversed = [...key].reverse().join('');
    this.typed = { word: normalise(typed), key, reversed, hasCapital: startsWithCapital(typed) };
    this.heard = undefined;
    this.letters.reset(key);
    this.letterDistance.reset(key);
  }

  compare(candidate: Candidate): Features {
    const { key, sound, term } = candidate;
    const typed = this.typed.key;
    const typedSound = this.soundIn(candidate.language);
    const letterCost = this.letters.costOf(key);
    const soundCost = this.sounds.costOf(sound);
    const shared = this.sharedLetters(key);
    const isSameKey = key === typed;
    let [start, end] = [0, 0];
    while (start < key.length && key.charCodeAt(start) === typed.charCodeAt(start)) start++;
    while (end < key.length && key.charCodeAt(key.length - 1 - end) === typed.charCodeAt(typed.length - 1 - end)) end++;
    const [isPlural, soundsPlural] = [/[^s]s$/.test(key), typedSound.endsWith('s')];
    // Each is scaled to lie between about 0 and 2.
    return {
      letterCost: letterCost / 10,
      soundCost: soundCost / 10,
      letterCostPerLetter: letterCost / (key.length + 2),
      soundCostPerLetter: soundCost / (sound.length + 2),
      distance: Math.min(this.distance?.(typed, key) ?? this.letterDistance.to(key), 12) / 3,
      soundDistance: this.soundDistance.to(sound) / 3,
      commonness: (Math.log(Math.min(Math.max(candidate.probability, 1e-10), 0.05)) + 12) / 4,
      typedLength: Math.min(typed.length, 14) / 7 - 1,
      shorterBy: Math.max(0, typed.length - key.length) / 2,
      longerBy: Math.max(0, key.length - typed.length) / 2,
      lettersMissing: (key.length - shared) / 2,
      lettersAdded: (typed.length - shared) / 2,
      sharedStart: Math.min(start, 6) / 4,
      sharedEnd: Math.min(end, 6) / 4,
      sameFirstLetter: Number(start > 0),
      sameFirstSound: Number(sound[0] === typedSound[0]),
      sameLastSound: Number(sound[sound.length - 1] === typedSound[typedSound.length - 1]),
      sameSound: Number(sound === typedSound),
      sameLetters: Number(!isSameKey && shared === key.length && shared === typed.length),
      reversed: Number(!isSameKey && key === this.typed.reversed),
      sameWord: Number(isSameKey && normalise(term) === this.typed.word),
      addsPlural: Number(isPlural && !soundsPlural),
      dropsPlural: Number(soundsPlural && !sound.endsWith('s')),
      addsCapital: Number(!this.typed.hasCapital && term !== key && startsWithCapital(term)),
      isTwoWords: Number(candidate.kind === 'twoWords'),
      isRare: Number(candidate.kind === 'rare'),
    };
  }

  private soundIn(language: string): string {
    if (this.heard?.language !== language) {
      this.heard = { language, sound: soundOf(this.typed.key, language) };
      this.sounds.reset(this.heard.sound);
      this.soundDistance.reset(this.heard.sound);
    }
    return this.heard.sound;
  }

  /** How many letters the two have in common, in any order. */
  private sharedLetters(key: string): number {
    const { letterCounts } = this;
    const typed = this.typed.key;
    let shared = 0;
    for (let i = 0; i < typed.length; i++) letterCounts[typed.charCodeAt(i)]++;
    for (let i = 0; i < key.length; i++) {
      if (letterCounts[key.charCodeAt(i)] === 0) continue;
      letterCounts[key.charCodeAt(i)]--;
      shared++;
    }
    for (let i = 0; i < typed.length; i++) letterCounts[typed.charCodeAt(i)] = 0;
    return shared;
  }
}
