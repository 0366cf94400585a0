import { MAX_WORD_LENGTH } from '../letters';

/** What each slip costs, as the negative log of its probability. */
export interface ChannelCosts {
  /** For the slips that `rules` doesn't list, and for every letter outside the Latin alphabet. */
  usual: { substitute: number; omit: number; insert: number; swap: number; double: number };
  /** By the letters that were meant, what gets written for them and at what cost: `"ph": "f:3.1 p:4.2 :6"`. */
  rules: Record<string, string>;
}

/** The slips of one writer, beyond those that were fitted. */
export interface Habits {
  /** For a letter that was written, the letters that may have been meant, and what that costs. */
  confusions: { letters: ReadonlyMap<string, string>; cost: number }[];
  /** A key that is hit along with one of its neighbours. */
  strayKeys?: { letters: ReadonlyMap<string, string>; cost: number };
  swapCost?: number;
}

/** Stands at both ends of a word, so that a rule can tell where it is. */
export const EDGE = '#';
export const LONGEST_RULE = 3;

const ALPHABET = `${EDGE}abcdefghijklmnopqrstuvwxyzAEIOUWYRSCT' `;
/** Symbol 0 stands for no letter, and symbol 1 for any outside the alphabet. */
const SYMBOLS = ALPHABET.length + 2;
const OTHER = 1;
const SYMBOL_OF = Uint8Array.from({ length: 128 }, (_, code) => ALPHABET.indexOf(String.fromCharCode(code)) + 2);
const WIDTH = MAX_WORD_LENGTH + 4;
const NEVER = 1000;
/** An edit of the first letter is rarer than the same edit elsewhere, unless a rule says otherwise. */
const FIRST_LETTER_COST = 1;

function symbolOf(code: number): number {
  return code < 128 ? SYMBOL_OF[code] : OTHER;
}

function numberOf(letters: string): number {
  let number = 0;
  for (let index = 0; index < letters.length; index++) number = number * SYMBOLS + symbolOf(letters.charCodeAt(index));
  return number;
}

/** The cost of two ways to make the same slip. */
function either(a: number, b: number): number {
  return -Math.log(Math.exp(-a) + Math.exp(-b));
}

/**
 * The noisy channel of Brill and Moore: the cheapest way to turn a word into what was typed, by rules that rewrite
 * up to three letters at a time. `reset` does the work that depends only on the typed word.
 */
export class Channel {
  /** By the meant symbol and the written one. */
  private readonly single = new Float32Array(SYMBOLS * SYMBOLS);
  /** By the written letters. */
  private readonly rules = new Map<string, { meant: number; cost: number }[]>();

  private typed = '';
  /** The rules that fit the typed word, as a linked list for each run of meant letters. */
  private readonly firstFit = new Int32Array(SYMBOLS ** LONGEST_RULE);
  private fitCount = 1;
  private readonly fits = { meant: [0], next: [0], start: [0], end: [0], cost: [0.5] };
  private readonly codes = new Int32Array(WIDTH);
  private readonly insertions = new Float32Array(WIDTH);
  /** By the meant symbol and the place in the typed word. */
  private readonly substitutions = new Float32Array(SYMBOLS * WIDTH);
  /** The same for meant letters outside the alphabet, where a habit says so. */
  private readonly foreignConfusions = new Map<number, [place: number, cost: number][]>();
  private readonly table = new Float32Array(WIDTH * WIDTH);

  constructor(
    private readonly costs: ChannelCosts,
    private readonly habits: Habits = { confusions: [] },
  ) {
    const { substitute, omit, insert } = costs.usual;
    this.single.fill(substitute).fill(insert, 0, SYMBOLS);
    for (let meant = 1; meant < SYMBOLS; meant++) this.single[meant * SYMBOLS] = omit;
    for (const [meant, slips] of Object.entries(costs.rules)) {
      for (const [, written, cost] of slips.matchAll(/([^:]*):([\d.]+) ?/g)) this.addRule(meant, written, Number(cost));
    }
  }

  reset(typed: string): void {
    const text = (this.typed = EDGE + typed + EDGE);
    for (let fit = 1; fit < this.fitCount; fit++) this.firstFit[this.fits.meant[fit]] = 0;
    this.fitCount = 1;
    this.foreignConfusions.clear();
    for (let end = 1; end <= text.length; end++) {
      this.codes[end] = text.charCodeAt(end - 1);
      this.priceLetter(end);
      for (let start = end; start >= 0 && start >= end - LONGEST_RULE; start--) {
        for (const { meant, cost } of this.rules.get(text.slice(start, end)) ?? [])
          this.addFit(meant, start, end, cost);
      }
    }
  }

  costOf(word: string): number {
    const { table, codes, insertions, substitutions, firstFit } = this;
    const { next, start, end, cost } = this.fits;
    const swap = this.habits.swapCost ?? this.costs.usual.swap;
    const columns = this.typed.length;
    const rows = Math.min(word.length, MAX_WORD_LENGTH) + 2;
    // Row 0 and column 0 stand before the opening edge, where only a rule can start.
    table.fill(NEVER, 1, columns + 1);
    let previous = 0;
    let run = 0;
    for (let i = 1; i <= rows; i++) {
      const isEdge = i === 1 || i === rows;
      const code = isEdge ? EDGE.charCodeAt(0) : word.charCodeAt(i - 2);
      const symbol = symbolOf(code);
      const row = i * WIDTH;
      for (let j = 0; j <= columns; j++) table[row + j] = NEVER;

      run = (run % SYMBOLS ** (LONGEST_RULE - 1)) * SYMBOLS + symbol;
      for (let length = 1, modulus = SYMBOLS; length <= LONGEST_RULE && length <= i; length++, modulus *= SYMBOLS) {
        for (let fit = firstFit[run % modulus]; fit !== 0; fit = next[fit]) {
          const total = table[row - length * WIDTH + start[fit]] + cost[fit];
          if (total < table[row + end[fit]]) table[row + end[fit]] = total;
        }
      }
      if (symbol === OTHER) {
        for (const [j, price] of this.foreignConfusions.get(code) ?? [])
          table[row + j] = table[row - WIDTH + j - 1] + price;
      }

      const surcharge = isEdge ? NEVER : i === 2 ? FIRST_LETTER_COST : 0;
      const omission = surcharge + (code === previous ? this.costs.usual.double : this.single[symbol * SYMBOLS]);
      let left = NEVER;
      let diagonal = table[row - WIDTH];
      for (let j = 1; j <= columns; j++) {
        const above = table[row - WIDTH + j];
        let best = code === codes[j] ? diagonal : diagonal + substitutions[symbol * WIDTH + j] + surcharge;
        if (table[row + j] < best) best = table[row + j];
        if (above + omission < best) best = above + omission;
        if (left + insertions[j] < best) best = left + insertions[j];
        if (previous === codes[j] && code === codes[j - 1] && i > 2) {
          best = Math.min(best, table[row - 2 * WIDTH + j - 2] + swap);
        }
        table[row + j] = left = best;
        diagonal = above;
      }
      previous = code;
    }
    return table[rows * WIDTH + columns];
  }

  private addRule(meant: string, written: string, cost: number): void {
    if (meant.length <= 1 && written.length <= 1) this.single[numberOf(meant) * SYMBOLS + numberOf(written)] = cost;
    else this.rules.set(written, [...(this.rules.get(written) ?? []), { meant: numberOf(meant), cost }]);
  }

  private addFit(meant: number, start: number, end: number, cost: number): void {
    const { fits } = this;
    const fit = this.fitCount++;
    fits.meant[fit] = meant;
    fits.next[fit] = this.firstFit[meant];
    fits.start[fit] = start;
    fits.end[fit] = end;
    fits.cost[fit] = cost;
    this.firstFit[meant] = fit;
  }

  /** Works out what it costs to write the letter that ends at `place`: as an extra, and instead of each other one. */
  private priceLetter(place: number): void {
    const { typed, substitutions } = this;
    const { confusions, strayKeys } = this.habits;
    const [before, letter, after] = [typed[place - 2], typed[place - 1], typed[place]];
    const written = symbolOf(this.codes[place]);
    const isEdge = place === 1 || place === typed.length;
    for (let meant = 1; meant < SYMBOLS; meant++) {
      substitutions[meant * WIDTH + place] = isEdge ? NEVER : this.single[meant * SYMBOLS + written];
    }
    for (const { letters, cost } of confusions) {
      for (const meant of letters.get(letter) ?? '') {
        const code = meant.charCodeAt(0);
        const cell = symbolOf(code) * WIDTH + place;
        if (symbolOf(code) !== OTHER) substitutions[cell] = either(substitutions[cell], cost);
        else this.foreignConfusions.set(code, [...(this.foreignConfusions.get(code) ?? []), [place, cost]]);
      }
    }
    let insertion = this.single[written];
    if (letter === before) insertion = Math.min(insertion, this.costs.usual.double + 2);
    const beside = strayKeys?.letters.get(letter);
    if (strayKeys && (beside?.includes(before) || beside?.includes(after)))
      insertion = either(insertion, strayKeys.cost);
    this.insertions[place] = isEdge ? NEVER : insertion + (place === 2 ? FIRST_LETTER_COST : 0);
  }
}
