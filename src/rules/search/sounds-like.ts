import { doubleMetaphone } from 'double-metaphone';
import type { Span } from '../../core';
import { PatternError } from '../problems';
import type { Match } from './machine';

const WORD = /[\p{sc=Latin}\p{N}]+(?:['’]\p{sc=Latin}+)*/gu;

interface Word extends Span {
  consonants: string;
  firstVowels: string;
}

function wordsOf(text: string): Word[] {
  return [...text.matchAll(WORD)].map(({ 0: word, index }) => {
    const letters = word
      .toLowerCase()
      .normalize('NFD')
      .replace(/['’\p{M}]/gu, '');
    const consonants = (/^[a-z]{1,40}$/.test(letters) && doubleMetaphone(letters)[0]) || letters;
    const firstVowels = (/[aeiouy]+/.exec(letters)?.[0] ?? '').replaceAll('y', 'i').replaceAll('u', 'o');
    return { start: index, end: index + word.length, consonants, firstVowels };
  });
}

/** Double Metaphone drops vowels. Asking for one in common tells `cat` from `kit`, and keeps `bare` with `bear`. */
function soundAlike(a: Word, b: Word | undefined): boolean {
  if (a.consonants !== b?.consonants) return false;
  return a.firstVowels === b.firstVowels || [...a.firstVowels].some((vowel) => b.firstVowels.includes(vowel));
}

/** The text as its words' sounds, with a space between them. */
export function soundsOf(text: string): string {
  return wordsOf(text)
    .map((word) => word.consonants)
    .join(' ');
}

/** Finds whole words that sound, in English, like those of the pattern. */
export function soundSearch(source: string): (text: string, window: Span) => Match[] {
  const wanted = wordsOf(source);
  if (wanted.length === 0) throw new PatternError('empty-pattern', 'Sounds-like needs a word in Latin letters.');
  return (text, window) => {
    const inside = text.slice(window.start, window.end);
    const words = wordsOf(inside);
    const followsOn = (index: number): boolean =>
      /^[\p{Zs}-]+$/u.test(inside.slice(words[index - 1].end, words[index].start));
    const matches: Match[] = [];
    for (let first = 0; first < words.length; first++) {
      if (!wanted.every((word, n) => soundAlike(word, words[first + n]) && (n === 0 || followsOn(first + n)))) continue;
      const start = window.start + words[first].start;
      first += wanted.length - 1;
      matches.push({ start, end: window.start + words[first].end, groups: [] });
    }
    return matches;
  };
}
