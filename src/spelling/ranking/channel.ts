import { MAX_WORD_LENGTH } from '../letters';
import { EDGE, numberOf, OTHER, type Rule, RuleBook, symbolOf, SYMBOLS } from './rule-book';

/** What each slip costs, as the negative log of its probability. */
export interface ChannelCosts {
  /** For the slips that `rules` doesn't list, and for every letter outside the Latin alphabet. */
  usual: { substitute: number; omit: number; insert: number; swap: number; double: number };
  /** By the letters that were meant, what gets written for them and at what cost: `"ph": "f:3.1,p:4.2,:6"`. */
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

const WIDTH = MAX_WORD_LENGTH + 4;
const NEVER = 1000;
const EDGE_CODE = EDGE.charCodeAt(0);
/** An edit of the first letter is rarer than the same edit elsewhere, unless a rule says otherwise. */
const FIRST_LETTER_COST = 1;
/** Doubling a letter is rarer than writing a double one once. */
const DOUBLING_COST = 2;

/** The cost of two ways to make the same slip. */
function either(a: number, b: number): number {
  return -Math.log(Math.exp(-a) + Math.exp(-b));
}

/**
 * The noisy channel of Brill and Moore: the cheapest way to turn a word into what was typed, by rules that rewrite
 * up to three letters at a time. `reset` does the work that depends only on the typed word.
 */
export class Channel {
  /** By the written symbol and the meant one. */
  private readonly single = new Float32Array(SYMBOLS * SYMBOLS);
  private readonly book: RuleBook;
  private readonly swapCost: number;
  /** The writer's confusions that `single` has no room for: by the written letter's code, and then the meant one's. */
  private readonly foreignConfusions = new Map<number, Map<number, number>>();

  private columns = 0;
  private readonly codes = new Int32Array(WIDTH);
  /** For each typed letter, its row of `single`. */
  private readonly rowsOfSingle = new Int32Array(WIDTH);
  private readonly insertions = new Float32Array(WIDTH);
  private readonly table = new Float32Array(WIDTH * WIDTH);
  private isTypedForeign = false;

  constructor(
    private readonly costs: ChannelCosts,
    private readonly habits: Habits,
  ) {
    const { substitute, omit, insert, swap } = costs.usual;
    this.swapCost = habits.swapCost ?? swap;
    this.single.fill(substitute).fill(omit, 0, SYMBOLS);
    for (let written = 1; written < SYMBOLS; written++) this.single[written * SYMBOLS] = insert;
    this.single.fill(NEVER, numberOf(EDGE) * SYMBOLS, (numberOf(EDGE) + 1) * SYMBOLS);
    const longRules: Rule[] = [];
    for (const [meant, slips] of Object.entries(costs.rules)) {
      for (const slip of slips.split(',')) {
        const colon = slip.indexOf(':');
        const rule = { meant, written: slip.slice(0, colon), cost: Number(slip.slice(colon + 1)) };
        if (meant.length > 1 || colon > 1) longRules.push(rule);
        else this.single[numberOf(rule.written) * SYMBOLS + numberOf(meant)] = rule.cost;
      }
    }
    this.book = new RuleBook(longRules);
    for (const { letters, cost } of habits.confusions) {
      for (const [written, others] of letters) for (const meant of others) this.addConfusion(meant, written, cost);
    }
  }

  reset(typed: string): void {
    const text = EDGE + typed + EDGE;
    this.columns = text.length;
    this.book.fitTo(text);
    this.isTypedForeign = false;
    for (let place = 1; place <= text.length; place++) {
      const code = (this.codes[place] = text.charCodeAt(place - 1));
      this.rowsOfSingle[place] = symbolOf(code) * SYMBOLS;
      this.insertions[place] = place === 1 || place === text.length ? NEVER : this.insertionCost(text, place - 1);
      if (symbolOf(code) === OTHER) this.isTypedForeign = true;
    }
  }

  costOf(word: string): number {
    const { table, codes, insertions, single, rowsOfSingle, columns, swapCost } = this;
    const rows = Math.min(word.length, MAX_WORD_LENGTH) + 2;
    // Row 0 and column 0 stand before the opening edge.
    for (let j = 1; j <= columns; j++) table[j] = NEVER;
    let previous = 0;
    let lastOne = 0;
    let lastTwo = 0;
    for (let i = 1; i <= rows; i++) {
      const isEdge = i === 1 || i === rows;
      const code = isEdge ? EDGE_CODE : word.charCodeAt(i - 2);
      const symbol = symbolOf(code);
      const row = i * WIDTH;
      for (let j = 0; j <= columns; j++) table[row + j] = NEVER;
      this.applyRules(symbol, row - WIDTH, row);
      if (i > 1) this.applyRules(lastOne * SYMBOLS + symbol, row - 2 * WIDTH, row);
      if (i > 2) this.applyRules(lastTwo * SYMBOLS + symbol, row - 3 * WIDTH, row);
      if (symbol === OTHER || this.isTypedForeign) this.applyForeignConfusions(code, row);

      const surcharge = isEdge ? NEVER : i === 2 ? FIRST_LETTER_COST : 0;
      const omission = surcharge + (code === previous ? this.costs.usual.double : single[symbol]);
      let left = NEVER;
      let diagonal = table[row - WIDTH];
      for (let j = 1; j <= columns; j++) {
        const above = table[row - WIDTH + j];
        let best = code === codes[j] ? diagonal : diagonal + single[rowsOfSingle[j] + symbol] + surcharge;
        if (table[row + j] < best) best = table[row + j];
        if (above + omission < best) best = above + omission;
        if (left + insertions[j] < best) best = left + insertions[j];
        if (previous === codes[j] && code === codes[j - 1] && i > 2) {
          best = Math.min(best, table[row - 2 * WIDTH + j - 2] + swapCost);
        }
        table[row + j] = left = best;
        diagonal = above;
      }
      previous = code;
      lastTwo = lastOne * SYMBOLS + symbol;
      lastOne = symbol;
    }
    return table[rows * WIDTH + columns];
  }

  private applyRules(meant: number, fromRow: number, toRow: number): void {
    const { table, book } = this;
    for (let fit = book.firstFit[meant]; fit !== 0; fit = book.nextFit[fit]) {
      const cell = toRow + book.fitEnd[fit];
      const cost = table[fromRow + book.fitStart[fit]] + book.fitCost[fit];
      if (cost < table[cell]) table[cell] = cost;
    }
    const omission = book.omissions[meant] / 10;
    for (let j = 1; omission > 0 && j <= this.columns; j++) {
      if (table[fromRow + j] + omission < table[toRow + j]) table[toRow + j] = table[fromRow + j] + omission;
    }
  }

  private applyForeignConfusions(meant: number, row: number): void {
    for (let j = 1; j <= this.columns; j++) {
      const cost = this.foreignConfusions.get(this.codes[j])?.get(meant) ?? NEVER;
      this.table[row + j] = Math.min(this.table[row + j], this.table[row - WIDTH + j - 1] + cost);
    }
  }

  private addConfusion(meant: string, written: string, cost: number): void {
    const cell = numberOf(written) * SYMBOLS + numberOf(meant);
    if (numberOf(written) !== OTHER && numberOf(meant) !== OTHER) {
      this.single[cell] = either(this.single[cell], cost);
      return;
    }
    const costs = this.foreignConfusions.get(written.charCodeAt(0)) ?? new Map<number, number>();
    this.foreignConfusions.set(written.charCodeAt(0), costs.set(meant.charCodeAt(0), cost));
  }

  private insertionCost(text: string, offset: number): number {
    const { strayKeys } = this.habits;
    let cost = this.single[numberOf(text, offset, offset + 1) * SYMBOLS];
    if (text[offset] === text[offset - 1]) cost = Math.min(cost, this.costs.usual.double + DOUBLING_COST);
    const beside = strayKeys?.letters.get(text[offset]) ?? '';
    if (strayKeys && (beside.includes(text[offset - 1]) || beside.includes(text[offset + 1]))) {
      cost = either(cost, strayKeys.cost);
    }
    return cost + (offset === 1 ? FIRST_LETTER_COST : 0);
  }
}
