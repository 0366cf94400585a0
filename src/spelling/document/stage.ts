import { languageAt, oncePerScan, type Proposal, replaceEdit, type Stage, stageOf } from '../../core';
import { Dictionary, problemWith } from '../dictionary/dictionary';
import { normalise, primaryLanguage, startsWithCapital } from '../letters';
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
    const vocabularies = speller.languages.map((language) => speller.lookup(language, own).vocabulary);
    const suspects = tokens.filter((token) => {
      const word = normalise(token.text);
      if (vocabularies.every((vocabulary) => vocabulary.has(word))) return false;
      return !isNoWord(paragraph, token) && !isScientificToken?.(token.text);
    });
    if (suspects.length === 0) return [];

    const document = documentOf(context);
    const guessed =
      guessLanguage(
        tokens.map(({ text }) => text),
        speller,
      ) ?? document.language;
    if (guessed === NOT_LOADED) return [];

    return suspects.flatMap((token) => {
      const word = normalise(token.text);
      if (document.usesOften(word) || (startsWithCapital(token.text) && document.usesAsName(word))) return [];
      const mark = languageAt(paragraph, token.start);
      const marked = mark && primaryLanguage(mark);
      if (marked && (!speller.languages.includes(marked) || speller.knows(word, { language: marked }))) return [];

      // A mark is often just the template's, so the words of the text count for more.
      const language = guessed ?? marked ?? (speller.languages.length === 1 ? speller.languages[0] : undefined);
      const region = language === 'en' ? document.region(regionOfTag(mark ?? '')) : undefined;
      const lookup = speller.lookup(region ?? language, own);
      const { vocabulary } = lookup;
      const choices = vocabulary.has(word) ? [] : choicesFor(token, lookup);
      if (choices.length === 0) return [];
      const doubt = { text: paragraph.text, token, best: choices[0], vocabulary, isWellSpelt: document.isWellSpelt };
      return deservesBenefitOfDoubt(doubt) ? [] : [proposalFor(paragraph.text, token, choices)];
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
