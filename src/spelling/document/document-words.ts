import type { Paragraph } from '../../core';
import { normalise, startsWithCapital } from '../letters';
import type { Speller } from '../speller';
import { startsSentence } from '../text/tokenizer';
import type { Region } from '../vocabulary';
import { guessLanguage } from './language-guess';

/** A word that is used this often is the writer's own term. */
const USES_OF_A_TERM = 3;
const WORDS_SAMPLED = 2000;
const MOST_UNKNOWN_SHARE = 0.02;
/** A document is often marked en-US only because nobody changed it. Its spellings overrule a mark by this lead. */
const CLEAR_LEAD = { words: 3, times: 3 };

/** What the whole document says about its words. */
export class DocumentWords {
  readonly language: ReturnType<typeof guessLanguage>;
  /** Whether few of its words are unknown. */
  readonly isWellSpelt: boolean;
  private readonly uses = new Map<string, number>();
  private readonly names = new Set<string>();
  private readonly spellings = { 'en-US': 0, 'en-GB': 0 };

  constructor(paragraphs: readonly Paragraph[], speller: Speller) {
    const sample: string[] = [];
    for (const { text } of paragraphs) {
      for (const token of speller.tokenize(text)) {
        const word = normalise(token.text);
        this.uses.set(word, (this.uses.get(word) ?? 0) + 1);
        if (startsWithCapital(token.text) && !startsSentence(text, token)) this.names.add(word);
        if (sample.length < WORDS_SAMPLED) sample.push(token.text);
      }
    }
    this.language = guessLanguage(sample, speller);
    const unknown = sample.filter(
      (word) => /^\p{Ll}{4,}$/u.test(word) && !this.usesOften(word) && !speller.knows(word),
    );
    this.isWellSpelt = unknown.length < MOST_UNKNOWN_SHARE * sample.length;
    const { vocabulary } = speller.lookup('en');
    for (const word of this.uses.keys()) {
      const region = vocabulary.regionOf(word);
      // Many UK publishers write -ize.
      if (region && !(region === 'en-US' && word.includes('iz'))) this.spellings[region]++;
    }
  }

  usesOften(word: string): boolean {
    const stem = word.replace(/'?s$/, '');
    const uses = [stem, `${stem}s`, `${stem}'s`].reduce((sum, form) => sum + (this.uses.get(form) ?? 0), 0);
    return uses >= USES_OF_A_TERM;
  }

  /** Whether the word has a capital somewhere that no sentence starts. */
  usesAsName(word: string): boolean {
    return this.names.has(word);
  }

  /** US or UK, given what the text's language mark says. */
  region(marked: Region | undefined): Region | undefined {
    const { 'en-US': us, 'en-GB': uk } = this.spellings;
    const [more, fewer] = [Math.max(us, uk), Math.min(us, uk)];
    const isClear = more >= CLEAR_LEAD.words && more >= CLEAR_LEAD.times * fewer;
    if (us === uk || (marked && !isClear)) return marked;
    return us > uk ? 'en-US' : 'en-GB';
  }
}
