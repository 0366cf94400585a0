import { MAX_WORD_LENGTH } from '../letters';

/** Stands at both ends of a word, so that a rule can tell where it is. */
export const EDGE = '#';
export const LONGEST_RULE = 3;

const ALPHABET = `${EDGE}abcdefghijklmnopqrstuvwxyzAEIOUWYRSCT' `;
/** Symbol 0 stands for no letter, and symbol 1 for any outside the alphabet. */
export const SYMBOLS = ALPHABET.length + 2;
export const OTHER = 1;
const SYMBOL_OF = Uint8Array.from({ length: 128 }, (_, code) => ALPHABET.indexOf(String.fromCharCode(code)) + 2);

/** Far more than the rules that fit one letter, for each letter of the longest word. */
const MOST_FITS = 250 * MAX_WORD_LENGTH;

export function symbolOf(code: number): number {
  return code < 128 ? SYMBOL_OF[code] : OTHER;
}

/** A run of letters as one number, with a digit for each symbol. */
export function numberOf(text: string, start = 0, end = text.length): number {
  let number = 0;
  for (let offset = start; offset < end; offset++) number = number * SYMBOLS + symbolOf(text.charCodeAt(offset));
  return number;
}

export interface Rule {
  meant: string;
  written: string;
  cost: number;
}

/** The rules that rewrite several letters, and which of them fit one typed word. Rule 0 and fit 0 end a list. */
export class RuleBook {
  /** The fits are a linked list for each run of meant letters. A fit is a rule at one place in the typed word. */
  readonly firstFit = new Uint16Array(SYMBOLS ** LONGEST_RULE);
  readonly nextFit: Uint16Array;
  readonly fitStart: Uint8Array;
  readonly fitEnd: Uint8Array;
  readonly fitCost: Float32Array;
  private readonly fitMeant: Int32Array;
  private fitCount = 1;
  /** By the meant letters, ten times the cost of leaving them all out, or 0. Such a rule fits every place. */
  readonly omissions = new Uint8Array(SYMBOLS ** LONGEST_RULE);

  /** The rules are a linked list for each run of written letters. */
  private readonly firstRule = new Uint16Array(SYMBOLS ** LONGEST_RULE);
  private readonly nextRule: Uint16Array;
  private readonly meant: Int32Array;
  private readonly costs: Float32Array;

  constructor(rules: readonly Rule[]) {
    this.nextRule = new Uint16Array(rules.length + 1);
    this.meant = new Int32Array(rules.length + 1);
    this.costs = new Float32Array(rules.length + 1);
    rules.forEach(({ meant, written, cost }, index) => {
      if (written === '') this.omissions[numberOf(meant)] = Math.round(10 * cost);
      this.nextRule[index + 1] = this.firstRule[numberOf(written)];
      this.firstRule[numberOf(written)] = index + 1;
      this.meant[index + 1] = numberOf(meant);
      this.costs[index + 1] = cost;
    });
    this.nextFit = new Uint16Array(MOST_FITS);
    this.fitStart = new Uint8Array(MOST_FITS);
    this.fitEnd = new Uint8Array(MOST_FITS);
    this.fitCost = new Float32Array(MOST_FITS);
    this.fitMeant = new Int32Array(MOST_FITS);
  }

  fitTo(text: string): void {
    const { firstFit, nextFit, fitStart, fitEnd, fitCost, fitMeant, nextRule, meant, costs } = this;
    for (let fit = 1; fit < this.fitCount; fit++) firstFit[fitMeant[fit]] = 0;
    let fit = 1;
    for (let end = 1; end <= text.length; end++) {
      for (let start = Math.max(0, end - LONGEST_RULE); start < end; start++) {
        let rule = this.firstRule[numberOf(text, start, end)];
        for (; rule !== 0 && fit < MOST_FITS; rule = nextRule[rule], fit++) {
          nextFit[fit] = firstFit[meant[rule]];
          firstFit[meant[rule]] = fit;
          fitMeant[fit] = meant[rule];
          fitStart[fit] = start;
          fitEnd[fit] = end;
          fitCost[fit] = costs[rule];
        }
      }
    }
    this.fitCount = fit;
  }
}
