import { type Certainty, overlaps, type Span } from '../core';
import { Tokens } from '../core/tokens';
import { ClueIndex } from './prefilter/clue-index';
import type { Rule } from './rule';
import { DIGIT, foldText, kindAt, LETTER, straightenQuotes } from '../core/characters';

/** How many characters on each side of a match count as near it. */
const NEAR = 100;

const nearbyTokens = new Tokens(true);

/** Letters and digits part here, so that `mg/L` is found in `450mg/L`. */
function splitsWord(text: string, offset: number): boolean {
  const kind = kindAt(text, offset);
  return (kind === LETTER || kind === DIGIT) && kind === kindAt(text, offset - 1);
}

/** Words and phrases to look for. One with a capital must be written just so, and any other in any case. */
class Phrases {
  private readonly phrases: string[];
  private readonly index: ClueIndex;
  private readonly longest: number;

  constructor(phrases: readonly string[]) {
    this.phrases = phrases.map(straightenQuotes);
    this.index = new ClueIndex(phrases.length, nearbyTokens);
    for (const [place, text] of phrases.entries()) this.index.add({ text, opensWord: true, closesWord: true }, place);
    this.longest = phrases.reduce((most, phrase) => Math.max(most, phrase.length), 0);
  }

  overlap(text: string, span: Span): boolean {
    return this.placesAround(text, span, this.longest).some((place) => overlaps(place, span));
  }

  /** A word is no evidence for itself, or correcting one would make the next look certain in a second run. */
  standNear(text: string, span: Span): boolean {
    const wordAt = ({ start, end }: Span): string => foldText(text.slice(start, end));
    return this.placesAround(text, span, NEAR).some(
      (place) => !overlaps(place, span) && wordAt(place) !== wordAt(span),
    );
  }

  private placesAround(text: string, span: Span, reach: number): Span[] {
    const from = Math.max(0, span.start - reach);
    const places: Span[] = [];
    const report = (owner: number, offset: number): void => {
      const phrase = this.phrases[owner];
      const start = from + offset;
      const end = start + phrase.length;
      const written = straightenQuotes(text.slice(start, end));
      const isSame = written === phrase || foldText(written) === phrase;
      if (isSame && !splitsWord(text, start) && !splitsWord(text, end)) places.push({ start, end });
    };
    this.index.scan(text.slice(from, span.end + reach), report);
    return places;
  }
}

const phrasesOf = (list: readonly string[] = []): Phrases | undefined =>
  list.length > 0 ? new Phrases(list) : undefined;

/** What a rule asks of the words around a match. */
export class Surroundings {
  private readonly exceptions?: Phrases;
  private readonly within?: Phrases;
  private readonly near?: Phrases;
  private readonly notNear?: Phrases;

  constructor(private readonly rule: Rule) {
    this.exceptions = phrasesOf(rule.exceptions);
    this.within = phrasesOf(rule.within);
    this.near = phrasesOf(rule.near);
    this.notNear = phrasesOf(rule.notNear);
  }

  isException(text: string, target: Span): boolean {
    return this.exceptions?.overlap(text, target) ?? false;
  }

  /** How sure the rule is of a match. Undefined where it must not act. */
  certaintyAt(text: string, match: Span): Certainty | undefined {
    const { within, near, notNear, rule } = this;
    if (notNear?.standNear(text, match)) return undefined;
    const isAtHome = (!within && !near) || within?.overlap(text, match) || near?.standNear(text, match);
    return isAtHome ? (rule.certainty ?? 'certain') : rule.otherwise;
  }
}
