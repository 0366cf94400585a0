import { languageAt, oncePerScan, type Proposal, replaceEdit, type Stage, stageOf } from '../../core';
import { Dictionary, problemWith } from '../dictionary/dictionary';
import { normalise, primaryLanguage } from '../letters';
import type { Speller } from '../speller';
import { choicesFor } from '../text/choices';
import type { Token } from '../text/tokenizer';
import { regionOfTag } from '../vocabulary';
import { DocumentWords } from './document-words';
import { deservesBenefitOfDoubt, isNoWord } from './exemptions';
import { guessLanguage, NOT_LOADED } from './language-guess';

export interface SpellingStageOptions {
  /** The user's own dictionary. These are accepted in every language, and suggested too. */
  words?: Iterable<string>;
  /** True for an element, a formula or a unit as it is written. */
  isScientificToken?: (word: string) => boolean;
}

/** Suggests up to three words for each unknown one. It is never certain. */
export function spellingStage(speller: Speller, { words = [], isScientificToken }: SpellingStageOptions = {}): Stage {
  const entries = Array.from(words, (word) => ({ term: word.trim(), count: 1 })).filter((entry) => !problemWith(entry));
  const own = entries.length > 0 ? [Dictionary.of({ language: speller.languages[0] ?? 'en', entries })] : [];
  const documentOf = oncePerScan(({ paragraphs }) => new DocumentWords(paragraphs, speller));

  return stageOf((paragraph, context) => {
    const tokens = speller.tokenize(paragraph.text);
    const { languages } = speller;
    const everywhere = languages.map((language) => speller.lookup(language, own).vocabulary);
    const suspects = tokens.filter((token) => {
      const word = normalise(token.text);
      if (everywhere.every((vocabulary) => vocabulary.has(word))) return false;
      return !isNoWord(paragraph, token) && !isScientificToken?.(token.text);
    });
    if (suspects.length === 0) return [];

    const document = documentOf(context);
    const texts = tokens.map(({ text }) => text);
    const guessed = guessLanguage(texts, speller) ?? document.language;
    if (guessed === NOT_LOADED) return [];

    return suspects.flatMap((token) => {
      const word = normalise(token.text);
      if (document.usesOften(word) || (word !== token.text && document.usesAsName(word))) return [];
      const mark = languageAt(paragraph, token.start);
      if (mark && !languages.includes(primaryLanguage(mark))) return [];
      const language = mark ? primaryLanguage(mark) : guessed;
      // A mark is often the template's, so a word is also right if it belongs to the language that the text is in.
      if (guessed && speller.knows(word, { language: guessed })) return [];
      const region = language === 'en' || !language ? document.region(regionOfTag(mark ?? '')) : undefined;
      const lookup = speller.lookup(language || languages.length === 1 ? (region ?? language) : undefined, own);
      if (lookup.vocabulary.has(word)) return [];
      const choices = choicesFor(token, lookup);
      if (choices.length === 0 || deservesBenefitOfDoubt(token, choices[0], lookup.vocabulary)) return [];
      return [proposalFor(paragraph.text, token, choices)];
    });
  });
}

function proposalFor(text: string, { start, end }: Token, choices: readonly { term: string }[]): Proposal {
  const apostrophe = text.includes('’') ? '’' : "'";
  const [edits, ...alternatives] = choices.map(({ term }) => [
    replaceEdit(text, start, end, term.replace(/['’]/g, apostrophe)),
  ]);
  const source = { database: 'spelling', rule: 'unknown-word', reason: 'This word is not in the dictionary.' };
  return { start, end, edits, alternatives, certainty: 'suggested', ...source };
}
