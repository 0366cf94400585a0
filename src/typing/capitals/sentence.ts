import { formatAt, languageAt, type Paragraph, type Proposal, toUpperCase } from '../../core';
import { isLetterAWord, readsAsVariable } from './english';
import { reword, type Vocabulary, type Word, wordsMatching } from './word';

/** Lower-case letters, of one script that has capitals, at the start or after what may end a sentence. */
const CANDIDATE = /(?<=(?:^|\n|[.!?]\S{0,4}\s)[\s"'“‘„«([¿¡]{0,8})(?:[\p{Script=Latin}\p{M}]+|[а-яёіїєґ]+|[ά-ώ]{2,})/gu;
const OPENERS = /[\s"'“‘„«([¿¡]*$/;
const SENTENCE_END = /(\S*?)([.!?]+)(["'”’»)\]\uFFFC]*)$/;
const ROMAN_LABEL = /^(?:i{1,3}|iv|vi{0,3}|ix|xi{0,3})$/;
/** Chemical names and statistics keep these prefixes small: cis-Platin, tert-Butyl. */
const SMALL_PREFIX = /^(?:cis|trans|tert|sec|ortho|para|syn|endo|exo|rac|meso)$/;
/** Listed abbreviations that are also words, and so may end a sentence: `sat. solution`, but `He sat. then`. */
const ALSO_A_WORD = /^(?:no|sat|cat|cap|tab|app|doc|pop|fig|figs|tech|spec|specs|lit|cent|admin|prep|temp|stat)$/;
const NAMED_BY_A_LETTER = /\b(?:vitamin|plan|type|group|class|option|appendix|annex|part|phase|sample|site|point) $/i;
/** No species, surname or thing that is counted goes by these. */
const OPENS_SENTENCES = /^(?:the|this|these|that|then|there|it|we|they|he|she|you|but|so|our|my|what|when|now)$/;

export function sentenceCapital(paragraph: Paragraph, vocabulary: Vocabulary): Proposal[] {
  return wordsMatching(paragraph, CANDIDATE)
    .filter((word) => takesCapital(word, vocabulary) && startsSentence(word, vocabulary))
    .map((word) => reword(word, withCapital(word), 'sentenceCapital', 'A sentence starts with a capital.'));
}

function withCapital({ text, start, paragraph }: Word): string {
  const language = languageAt(paragraph, start);
  const length = /^nl\b/i.test(language ?? '') && text.startsWith('ij') ? 2 : 1;
  return toUpperCase(text.slice(0, length), language) + text.slice(length);
}

/** Symbols, variables, labels and words with a case of their own (mRNA, pH) do not. */
function takesCapital(word: Word, vocabulary: Vocabulary): boolean {
  const { text, after, start, end, paragraph } = word;
  if (text !== text.toLowerCase() || vocabulary.initialCapitals.has(text)) return false;
  if (formatAt(paragraph, start).script || formatAt(paragraph, end - 1).script) return false;
  if (/^(?:[(@\\]|\.[\p{L}\d]|:\S| ?[=<>≤≥≈]|-\d)/u.test(after)) return false;
  if (text.length === 1) return isOneLetterWord(word) && !isPanelLabel(word, vocabulary);
  if (text.length === 2 && !vocabulary.isCommon(text) && readsAsVariable(word)) return false;
  // After an equation, `where Q is the flow` goes on with the same sentence.
  if (text === 'where' && start === 0) return vocabulary.isCommon(/^ ([a-z]{2,})\b/.exec(after)?.[1] ?? '');
  if (/^[b-df-hj-np-tv-xz]+$/.test(text) && !after.startsWith('.')) return false;
  if (ROMAN_LABEL.test(text) && /^[.)\]]/.test(after)) return false;
  if (after.startsWith('-') && (SMALL_PREFIX.test(text) || /^-\p{Lu}/u.test(after))) return false;
  return !vocabulary.isScientificToken(text) || vocabulary.isCommon(text);
}

/** As in a caption: `a Schematic of the reactor`. */
function isPanelLabel({ after }: Word, vocabulary: Vocabulary): boolean {
  return vocabulary.isOrdinary(/^ ([A-Z][a-z]+)\b/.exec(after)?.[1].toLowerCase() ?? '');
}

function isOneLetterWord(word: Word): boolean {
  const language = languageAt(word.paragraph, word.start) ?? 'en';
  if (/^en\b/i.test(language)) return /[ai]/.test(word.text) && isLetterAWord(word);
  return /^(?:['’]\p{L}| \p{L})/u.test(word.after) && (/[^b-hj-np-tx]/.test(word.text) || word.after[0] !== ' ');
}

function startsSentence(word: Word, vocabulary: Vocabulary): boolean {
  const gap = OPENERS.exec(word.before)?.[0] ?? '';
  if (gap.length === word.start || gap.includes('\n')) return true;
  const before = word.before.slice(0, word.before.length - gap.length) + (/^\S*/.exec(gap)?.[0] ?? '');
  const ending = SENTENCE_END.exec(before);
  if (!ending) return false;
  const [, token, stop, closers] = ending;
  const last = token.replace(/^["'“‘„«([]+/, '');
  if (last === '' || stop.includes('..')) return false;
  // "Why?" he asked. And n! is a factorial.
  if (stop !== '.') return !/[^\uFFFC]/.test(closers) && !(stop === '!' && /^(?:\d+|[a-z])$/.test(last));

  const earlier = before.slice(0, ending.index);
  if (/^\d+(?:\.\d+)*$/.test(last)) {
    const isListLabel = word.start === word.before.length && earlier.trim() === '';
    // Many languages write an ordinal as a number and a full stop.
    return !isListLabel && /^en\b/i.test(languageAt(word.paragraph, word.start) ?? 'en');
  }
  return !isAbbreviation(last, earlier, word.text, vocabulary);
}

function isAbbreviation(token: string, earlier: string, next: string, vocabulary: Vocabulary): boolean {
  const followsNumber = /\d\s*$/.test(earlier);
  const lower = token.toLowerCase();
  const lastPart = /[\p{L}.]*$/u.exec(lower)?.[0] ?? '';
  const isListed = (word: string): boolean => vocabulary.noCapitalAfter.has(`${word}.`);
  const isWord = ALSO_A_WORD.test(token) || (/^[A-Z]$/.test(token) && NAMED_BY_A_LETTER.test(earlier));
  if (isWord && OPENS_SENTENCES.test(next)) return false;
  if (isListed(lower) || (isListed(lastPart) && !lower.includes('/'))) return true;
  if (/^(?:\p{L}{1,2}\.)+\p{L}{1,2}$/u.test(lastPart) || ROMAN_LABEL.test(token)) return true;
  // An initial (E. coli), unless it is a unit that ends the sentence (300 K. the).
  if (/^\p{L}$/u.test(token)) {
    const mayEndSentence = followsNumber || (token === 'I' && !/[,.]\s*$/.test(earlier));
    return !mayEndSentence || !vocabulary.isCommon(next);
  }
  if (followsNumber) return lower === 'in';
  // A genus cut to a few letters: Ae. tauschii.
  if (/^[A-Z][a-z]{1,2}$/.test(token) && !vocabulary.isOrdinary(lower) && !vocabulary.isOrdinary(next)) return true;
  return /^[A-Z]?[b-df-hj-np-tv-xz]{2,}$/.test(token) && !vocabulary.isScientificToken(token);
}
