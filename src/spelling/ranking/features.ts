import { DistanceFrom, type EditDistance } from '../distance';
import { keyOf, normalise, startsWithCapital } from '../letters';
import type { Candidate } from '../search/candidates';
import { soundOf } from '../sound';
import { Channel, type ChannelCosts, type Habits } from './channel';

export const FEATURE_COUNT = 26;
const COST_SCALE = 10;
const LETTER_S = 115;

function endsWithS(text: string, end: number): boolean {
  return end > 0 && text.charCodeAt(end - 1) === LETTER_S;
}

/** Compares candidates with one typed word after another. */
export class Comparer {
  /** Of the last candidate: what its slips in letters cost, and whether it has the typed letters in another order. */
  slipCost = 0;
  isScramble = false;

  private readonly features = new Float64Array(FEATURE_COUNT);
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

  /** The network's inputs. The array is used again for the next candidate. */
  compare(candidate: Candidate): Float64Array {
    const { key, sound, term } = candidate;
    const typed = this.typed.key;
    const typedSound = this.soundIn(candidate.language);
    const letterCost = (this.slipCost = this.letters.costOf(key));
    const soundCost = this.sounds.costOf(sound);
    const shared = this.sharedLetters(key);
    const isSameKey = key === typed;
    this.isScramble = !isSameKey && shared === key.length && shared === typed.length;
    let start = 0;
    let end = 0;
    const shorter = Math.min(key.length, typed.length);
    while (start < shorter && key.charCodeAt(start) === typed.charCodeAt(start)) start++;
    while (end < shorter && key.charCodeAt(key.length - 1 - end) === typed.charCodeAt(typed.length - 1 - end)) end++;
    const isPlural = endsWithS(key, key.length) && !endsWithS(key, key.length - 1);
    const soundsPlural = endsWithS(typedSound, typedSound.length);
    // Each is scaled to lie between about 0 and 2.
    const { features } = this;
    let next = 0;
    features[next++] = letterCost / COST_SCALE;
    features[next++] = soundCost / COST_SCALE;
    features[next++] = letterCost / (key.length + 2);
    features[next++] = soundCost / (sound.length + 2);
    features[next++] = Math.min(this.distance?.(typed, key) ?? this.letterDistance.to(key), 12) / 3;
    features[next++] = this.soundDistance.to(sound) / 3;
    features[next++] = (Math.log(Math.min(Math.max(candidate.probability, 1e-10), 0.05)) + 12) / 4;
    features[next++] = Math.min(typed.length, 14) / 7 - 1;
    features[next++] = Math.max(0, typed.length - key.length) / 2;
    features[next++] = Math.max(0, key.length - typed.length) / 2;
    features[next++] = (key.length - shared) / 2;
    features[next++] = (typed.length - shared) / 2;
    features[next++] = Math.min(start, 6) / 4;
    features[next++] = Math.min(end, 6) / 4;
    features[next++] = Number(start > 0);
    features[next++] = Number(sound[0] === typedSound[0]);
    features[next++] = Number(sound[sound.length - 1] === typedSound[typedSound.length - 1]);
    features[next++] = Number(sound === typedSound);
    features[next++] = Number(this.isScramble);
    features[next++] = Number(!isSameKey && key === this.typed.reversed);
    features[next++] = Number(isSameKey && normalise(term) === this.typed.word);
    features[next++] = Number(isPlural && !soundsPlural);
    features[next++] = Number(soundsPlural && !endsWithS(sound, sound.length));
    features[next++] = Number(!this.typed.hasCapital && term !== key && startsWithCapital(term));
    features[next++] = Number(candidate.kind === 'twoWords');
    features[next] = Number(candidate.kind === 'rare');
    return features;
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
