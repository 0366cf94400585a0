import type { Span } from '../../core';
import { normalise } from '../letters';
import { type Lookup, writtenLike } from '../lookup';

/** A run of letters that is read as one word. */
interface Piece {
  term: string;
  /** A log probability. */
  score: number;
}

/** The best reading of the letters up to some place that ends with a given piece. */
interface Reading extends Piece {
  previous?: Reading;
}

export interface Breaks {
  /** The offsets at which the writer put a space. */
  written: ReadonlySet<number>;
  /** What it costs to add a space, and to take one away, as a negative log probability. */
  addCost: number;
  removeCost: number;
  /** Whether these letters may be read as a misspelt word. */
  mayCorrect(span: Span): boolean;
}

const LONGEST_PIECE = 32;
const READINGS_KEPT = 4;
/** An unknown word is as likely as a rare one, less this for each letter. */
const UNKNOWN = { score: -14, perLetter: 2.3 };
const NUMBER_SCORE = -8;
/** The slips are priced as if the word were known to be misspelt, which most words are not. */
const CORRECTION_COST = 3;

/** Finds the likeliest words that a string of letters was meant to be (the Viterbi algorithm, over word pairs). */
export function breakIntoWords(letters: string, lookup: Lookup, breaks: Breaks): string[] {
  const readings: Reading[][] = [[{ term: '', score: 0 }]];
  for (let end = 1; end <= letters.length; end++) {
    const found: Reading[] = [];
    const isInsideCharacter = /[\p{M}\udc00-\udfff]/u.test(letters[end] ?? '');
    let breakCost = end === letters.length || breaks.written.has(end) ? 0 : breaks.addCost;
    for (let start = end - 1; !isInsideCharacter && start >= Math.max(0, end - LONGEST_PIECE); start--) {
      for (const piece of piecesFor(letters.slice(start, end), lookup, breaks.mayCorrect({ start, end }))) {
        const isKnown = lookup.vocabulary.has(normalise(piece.term));
        for (const previous of readings[start]) {
          const affinity = isKnown ? lookup.affinity(previous.term, piece.term) : 0;
          found.push({ term: piece.term, score: previous.score + piece.score + affinity - breakCost, previous });
        }
      }
      if (breaks.written.has(start)) breakCost += breaks.removeCost;
    }
    readings[end] = bestOfEachTerm(found);
  }
  const words: string[] = [];
  for (let reading = readings[letters.length][0]; reading?.previous; reading = reading.previous)
    words.push(reading.term);
  return words.length > 0 ? words.reverse() : [letters];
}

function piecesFor(typed: string, lookup: Lookup, mayCorrect: boolean): Piece[] {
  if (/^\p{N}+$/u.test(typed)) return [{ term: typed, score: NUMBER_SCORE }];
  const probability = lookup.vocabulary.probability(normalise(typed));
  const score = probability > 0 ? Math.log(probability) : UNKNOWN.score - UNKNOWN.perLetter * typed.length;
  const corrections = mayCorrect && probability === 0 ? lookup.rank(typed).slice(0, 3) : [];
  return [
    { term: typed, score },
    ...corrections
      .filter(({ candidate }) => candidate.kind !== 'twoWords')
      .map(({ candidate, slipCost }) => ({
        term: writtenLike(typed, candidate.term),
        score: Math.log(candidate.probability) - slipCost - CORRECTION_COST,
      })),
  ];
}

function bestOfEachTerm(readings: Reading[]): Reading[] {
  const best = new Map<string, Reading>();
  for (const reading of readings.sort((a, b) => b.score - a.score)) {
    if (best.size < READINGS_KEPT && !best.has(reading.term)) best.set(reading.term, reading);
  }
  return [...best.values()];
}
