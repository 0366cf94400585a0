import { InputError } from '../../core';
import { imul, keyOf, keysOfLines, MAX_WORD_LENGTH, normalise, scatter } from '../letters';
import { soundOf } from '../sound';
import { Lines } from './lines';
import { Phrases, SMALLEST_CORPUS } from './phrases';
import { WordGraph } from './word-graph';

export const MAX_WORDS = 3_000_000;

/** Where a word is offered as a suggestion. It is accepted everywhere. Stored in saved indexes, so only add to it. */
export const USAGES = ['everywhere', 'nowhere', 'en-US', 'en-GB'] as const;
export type Usage = (typeof USAGES)[number];

export interface Entry {
  term: string;
  count: number;
  usage?: Usage;
}

export interface DictionarySource {
  language: string;
  entries: Iterable<Entry>;
  phrases?: Iterable<[first: string, second: string, count: number]>;
  /** Lower-case words that are accepted, but offered only for a word that is one edit away. */
  rareWords?: Iterable<string>;
}

/** What a saved index holds. A word's id is its place in the columns, commonest first. */
export interface DictionaryData {
  language: string;
  terms: Lines;
  sounds: Lines;
  counts: Float64Array;
  usages: Uint8Array;
  phrases: Phrases;
  rareWords: WordGraph;
}

/** The words of one language, with their counts. It never changes. */
export class Dictionary {
  readonly keys: Lines;
  private readonly total: number;
  /** An open-addressed hash table of each word's id plus one, by key. */
  private readonly slots: Int32Array;

  constructor(readonly data: DictionaryData) {
    this.keys = new Lines(keysOfLines(data.terms.text));
    let total = 0;
    for (let id = 0; id < this.size; id++) total += data.counts[id];
    this.total = Math.max(total, SMALLEST_CORPUS);
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * this.size + 2)));
    for (let id = 0; id < this.size; id++) {
      let slot = this.firstSlot(this.keys.text, this.keys.start(id), this.keys.end(id));
      while (this.slots[slot] !== 0) slot = (slot + 1) & (this.slots.length - 1);
      this.slots[slot] = id + 1;
    }
  }

  static of({ language, entries, phrases = [], rareWords = [] }: DictionarySource): Dictionary {
    const words = mergeEntries(entries).sort((a, b) => b.count - a.count);
    const ids = new Map(words.map(({ term }, id) => [normalise(term), id]));
    const numbered = [...phrases].flatMap(([first, second, count]): [number, number, number][] => {
      const [a, b] = [ids.get(first), ids.get(second)];
      return a === undefined || b === undefined ? [] : [[a, b, count]];
    });
    return new Dictionary({
      language,
      terms: Lines.of(words.map(({ term }) => term)),
      sounds: Lines.of(words.map(({ term }) => soundOf(keyOf(term), language))),
      counts: Float64Array.from(words, ({ count }) => count),
      usages: Uint8Array.from(words, ({ usage = 'everywhere' }) => USAGES.indexOf(usage)),
      phrases: Phrases.of(words.length, numbered),
      rareWords: WordGraph.of(rareWords),
    });
  }

  get language(): string {
    return this.data.language;
  }

  get size(): number {
    return this.data.terms.length;
  }

  /** The id of a normalised word, or -1. */
  find(word: string): number {
    const key = keyOf(word);
    for (
      let slot = this.firstSlot(key, 0, key.length);
      this.slots[slot] !== 0;
      slot = (slot + 1) & (this.slots.length - 1)
    ) {
      const id = this.slots[slot] - 1;
      if (this.keys.at(id) === key && normalise(this.data.terms.at(id)) === word) return id;
    }
    return -1;
  }

  probability(id: number): number {
    return this.data.counts[id] / this.total;
  }

  usage(id: number): Usage {
    return USAGES[this.data.usages[id]];
  }

  private firstSlot(text: string, start: number, end: number): number {
    let hash = 0;
    for (let offset = start; offset < end; offset++) hash = (imul(hash, 31) + text.charCodeAt(offset)) | 0;
    return scatter(hash) & (this.slots.length - 1);
  }
}

/** Why the entry cannot be stored, if it cannot. */
export function problemWith({ term, count }: Entry): string | undefined {
  if (keyOf(term).trim() === '') return 'a word is empty';
  if (/\p{Cc}/u.test(term)) return `${JSON.stringify(term.slice(0, 30))} holds a control character`;
  if (keyOf(term).length > MAX_WORD_LENGTH) return `"${term.slice(0, 30)}…" is over ${MAX_WORD_LENGTH} letters long`;
  return count > 0 && Number.isFinite(count) ? undefined : `the count of "${term}" must be a number above 0`;
}

/** Words that differ only in case become one, in lower case if that is among them. */
function mergeEntries(entries: Iterable<Entry>): Entry[] {
  const merged = new Map<string, Entry>();
  for (const entry of entries) {
    const problem = problemWith(entry);
    if (problem) throw new InputError(`The dictionary cannot be built: ${problem}.`);
    const word = normalise(entry.term);
    const earlier = merged.get(word);
    const kept = earlier && entry.term !== word ? earlier : entry;
    merged.set(word, earlier ? { ...kept, count: earlier.count + entry.count } : entry);
    if (merged.size > MAX_WORDS) throw new InputError(`A dictionary may hold at most ${MAX_WORDS} word forms.`);
  }
  return [...merged.values()];
}
