import type { DataLoader } from '../core';
import { type Dictionary, problemWith } from './dictionary/dictionary';
import { type IndexStore, readIndex, writeIndex } from './dictionary/index-file';
import { holdsOwnWords, OwnWords } from './dictionary/own-words';
import { normalise, primaryLanguage } from './letters';
import { Lookup, type LookupOptions, type Suggestion } from './lookup';
import model from './ranking/model.json';
import { Ranker, type RankerOptions } from './ranking/ranker';
import { correctWords, correctWordsAndSpaces, segmentText } from './text/sentence';
import { findWords, startsSentence, type Token, tokenize, type Tokenizer } from './text/tokenizer';
import { regionOfTag, Vocabulary } from './vocabulary';

export interface SpellerOptions extends RankerOptions {
  /** The writer's language. `en-US` and `en-GB` keep suggestions to that spelling, and `en` offers both. */
  language?: string;
  tokenizer?: Tokenizer;
}

export interface LanguageOptions {
  /** Uses only the dictionaries of this language, and the added words. By default all are used. */
  language?: string;
}

export type SuggestOptions = LookupOptions & LanguageOptions;

export const BUILT_IN_INDEX = 'spelling-en.bin';

export class Speller {
  private readonly dictionaries: Dictionary[] = [];
  private readonly ownWords = new OwnWords();
  private options: SpellerOptions;
  private ranker: Ranker;

  constructor(dictionaries: Iterable<Dictionary> = [], options: SpellerOptions = {}) {
    this.options = options;
    this.ranker = new Ranker(model, options);
    for (const dictionary of dictionaries) this.addDictionary(dictionary);
  }

  /** Reads what `save` wrote. */
  static load(bytes: Uint8Array, options?: SpellerOptions): Speller {
    return new Speller(readIndex(bytes), options);
  }

  /** Undefined if the store has nothing under that name. */
  static async loadFrom(store: IndexStore, name: string, options?: SpellerOptions): Promise<Speller | undefined> {
    const bytes = await store.get(name);
    return bytes && Speller.load(bytes, options);
  }

  /** The languages that have a dictionary, without their regions. */
  get languages(): string[] {
    return [...new Set(this.dictionaries.map(({ language }) => primaryLanguage(language)))];
  }

  /** Changes the options that are given, and keeps the others. */
  configure(changes: SpellerOptions): void {
    const options = { ...this.options, ...changes };
    this.ranker = new Ranker(model, options);
    this.options = options;
  }

  addDictionary(dictionary: Dictionary): void {
    if (holdsOwnWords(dictionary)) this.ownWords.addAll(dictionary);
    else this.dictionaries.push(dictionary);
  }

  /** A count is taken as uses in a million words, and adds to any that the word has. */
  addWord(word: string, count = 1): void {
    this.ownWords.add({ term: word.trim(), count });
  }

  /** Counts each word of a list, or each word and pair of neighbours of a text. */
  train(source: string | Iterable<string>): void {
    if (typeof source !== 'string') {
      for (const word of source) if (word.trim() !== '') this.addWord(word);
      return;
    }
    for (const token of this.tokenize(source)) {
      if (!/\p{L}/u.test(token.text) || problemWith({ term: token.text, count: 1 })) continue;
      const hasSentenceCapital = startsSentence(source, token) && !/.\p{Lu}/u.test(token.text);
      this.addWord(hasSentenceCapital ? token.text.toLowerCase() : token.text);
      if (token.before) this.ownWords.addPhrase(token.before, token.text);
    }
  }

  /** Letter case is ignored, and both US and UK spellings are known. */
  knows(word: string, { language }: LanguageOptions = {}): boolean {
    return this.lookup(language).vocabulary.has(normalise(word));
  }

  /** The likeliest words, best first. A known word is among its own candidates. */
  suggest(word: string, options: SuggestOptions = {}): Suggestion[] {
    return this.lookup(options.language).suggest(word, options);
  }

  suggestAll(words: Iterable<string>, options?: SuggestOptions): Suggestion[][] {
    return Array.from(words, (word) => this.suggest(word, options));
  }

  best(word: string, options?: SuggestOptions): string | undefined {
    return this.suggest(word, { ...options, top: 1 })[0]?.term;
  }

  bestAll(words: Iterable<string>, options?: SuggestOptions): (string | undefined)[] {
    return Array.from(words, (word) => this.best(word, options));
  }

  /** Replaces the unknown words of a sentence, and keeps its capitals, punctuation and names. */
  correct(text: string, { language }: LanguageOptions = {}): string {
    return correctWords(text, this.tokenize(text), this.lookup(language));
  }

  /** The same, and also splits and joins words: `whereis th elove`. */
  correctCompounds(text: string, { language }: LanguageOptions = {}): string {
    return correctWordsAndSpaces(text, this.tokenize(text), this.lookup(language));
  }

  /** Puts the spaces into text that has none. */
  segment(text: string, { language }: LanguageOptions = {}): string {
    return segmentText(text, this.lookup(language));
  }

  /** The dictionaries and the added words, compressed. The options are not saved. */
  save(): Uint8Array {
    return writeIndex([...this.dictionaries, ...this.ownDictionaries()]);
  }

  saveTo(store: IndexStore, name: string): Promise<void> {
    return store.set(name, this.save());
  }

  /** @internal */
  tokenize(text: string): Token[] {
    return tokenize(text, this.options.tokenizer ?? findWords);
  }

  /** @internal */
  lookup(language?: string, extra: readonly Dictionary[] = []): Lookup {
    const primary = language && primaryLanguage(language);
    const fitting = this.dictionaries.filter((each) => !primary || primaryLanguage(each.language) === primary);
    const region = regionOfTag(language ?? '') ?? regionOfTag(this.options.language ?? '');
    const vocabulary = new Vocabulary([...fitting, ...this.ownDictionaries(), ...extra], region);
    return new Lookup(vocabulary, this.ranker, this.options.distance);
  }

  private ownDictionaries(): Dictionary[] {
    const dictionary = this.ownWords.dictionary(this.options.language ?? this.dictionaries[0]?.language ?? 'en');
    return dictionary ? [dictionary] : [];
  }
}

/** A speller with the built-in English dictionary. */
export async function loadSpeller(loadData: DataLoader, options?: SpellerOptions): Promise<Speller> {
  return Speller.load(await loadData(BUILT_IN_INDEX), options);
}
