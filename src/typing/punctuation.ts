import { type Paragraph, type Proposal, replaceEdit } from '../core';
import { TYPING_DATABASE, type Vocabulary } from './capitals';

const SQUEEZED = /(?<![\p{L}\p{N}])(\p{Script=Latin}+)([,;:!?.])(?=(\p{Script=Latin}+)(?![\p{L}\p{N}]))/gu;

/** Only between two words, so never in 1,000 or N,N-dimethyl. A full stop or colon may join the parts of a name. */
export function spaceAfterPunctuation({ text }: Paragraph, vocabulary: Vocabulary): Proposal[] {
  const isWord = (word: string): boolean => /^[aiI]$/.test(word) || vocabulary.isOrdinary(word.toLowerCase());
  const mayBeWord = (word: string): boolean => isWord(word) || /^\p{L}\p{Ll}{2,}$/u.test(word);
  return [...text.matchAll(SQUEEZED)]
    .filter(
      ([, left, mark, right]) =>
        left.length + right.length > 2 && [left, right].every(/[.:]/.test(mark) ? isWord : mayBeWord),
    )
    .map(({ 0: match, index }) => {
      const end = index + match.length;
      return {
        start: end - 1,
        end,
        database: TYPING_DATABASE,
        rule: 'spaceAfterPunctuation',
        reason: 'A space follows punctuation.',
        certainty: 'certain',
        edits: [replaceEdit(text, end, end, ' ')],
      };
    });
}
