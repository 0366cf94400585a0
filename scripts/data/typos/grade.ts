/** Decides how far each entry of the source list can be trusted. Many of its fixes were guessed by a program. */
import { damerauDistance } from '../../../src/spelling/distance';
import type { TypoEntry } from '../../../src/typos';
import type { Lexicon } from './lexicon';
import { indexNearWords } from './near-words';

const SHORTEST_SAFE = 5;
const COMMON_TIER = 50;
/** Each turns a UK spelling into the US one. */
const UK_TO_US: [RegExp, string][] = [
  [/([iy])s(?=e|ing|a[bt])/g, '$1z'],
  [/our/g, 'or'],
  [/([bt])re(?=s?$)/, '$1er'],
  [/[ao]e/g, 'e'],
  [/ll/g, 'l'],
  [/ence/g, 'ense'],
  [/ogue/g, 'og'],
  [/sulph/g, 'sulf'],
];
const LATIN_OR_ROMANCE_ENDING = /(?:[aio]|us|is|um|ae|[ao]s|[ae]ns)$/;

function inUsSpelling(word: string): string {
  return UK_TO_US.reduce((spelt, [uk, us]) => spelt.replace(uk, us), word);
}

const sortedLetters = (word: string): string => [...word].sort().join('');

export class Grader {
  private readonly nearWords: (typo: string) => string[];

  constructor(private readonly lexicon: Lexicon) {
    const common = [...lexicon.tiers].filter(([, tier]) => tier <= COMMON_TIER);
    this.nearWords = indexNearWords(common.map(([word]) => word));
  }

  /** Undefined if the word must not be listed at all. */
  grade(typo: string, listed: string[]): TypoEntry | undefined {
    if (this.lexicon.isValid(typo) || listed.some((fix) => this.isOtherSpelling(typo, fix))) return undefined;
    const fixes = listed.map((fix) => this.lexicon.asName(fix) ?? fix);
    if (fixes.length > 1) return { typo, fixes, grade: 'doubtful' };
    const fix = fixes[0].toLowerCase();
    const distance = damerauDistance(typo, fix);
    const rivals = this.rivals(typo, fix, distance);
    if (rivals.length > 0 || this.isFarFetched(typo, fixes[0], distance) || this.mayBeWord(typo, fix)) {
      return { typo, fixes: [...fixes, ...rivals.slice(0, 2)], grade: 'doubtful' };
    }
    return { typo, fixes, grade: typo.length < SHORTEST_SAFE ? 'short' : 'safe' };
  }

  /** The dictionaries lack many rare words in one of their two spellings. */
  private isOtherSpelling(typo: string, fix: string): boolean {
    return !this.lexicon.isShared(fix) && inUsSpelling(typo) === inUsSpelling(fix);
  }

  /** Words that the writer may as well have meant: nearer ones, far commoner ones, and the other side's spelling. */
  private rivals(typo: string, fix: string, distance: number): string[] {
    const tierOf = (word: string): number => this.lexicon.tiers.get(word) ?? COMMON_TIER;
    return this.nearWords(typo).filter((word) => {
      if (word === fix) return false;
      const isFarCommoner = tierOf(word) + 25 <= tierOf(fix) && sortedLetters(typo) !== sortedLetters(fix);
      return distance > 1 || isFarCommoner || inUsSpelling(word) === inUsSpelling(fix);
    });
  }

  private isFarFetched(typo: string, fix: string, distance: number): boolean {
    if (fix !== fix.toLowerCase()) return distance > 1 || typo.length < 7;
    if (!fix.split(/[ ']/).every((word) => this.lexicon.isValid(word))) return true;
    // From afar there is no telling whether the writer spells the US or the UK way.
    if (!this.lexicon.isShared(fix)) return distance > 1;
    return distance > (typo.length < 7 ? 1 : 2);
  }

  /** Technical prose makes words that no dictionary lists, and borrows them from Latin and its daughters. */
  private mayBeWord(typo: string, fix: string): boolean {
    const stem = (/^(?:un|non|re|de|pre|sub)(.{5,})$/.exec(typo) ?? /^(.{4,})(?:wise|like|less|able)$/.exec(typo))?.[1];
    if (stem && this.lexicon.tiers.has(stem)) return true;
    if (/(?<![sxzhy])s$/.test(typo) && this.lexicon.isValid(typo.slice(0, -1))) return true;
    const hasOwnEnding = typo.slice(-2) !== fix.slice(-2) && sortedLetters(typo) !== sortedLetters(fix);
    return hasOwnEnding && LATIN_OR_ROMANCE_ENDING.test(typo);
  }
}
