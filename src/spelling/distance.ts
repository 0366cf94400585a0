export type EditDistance = (typed: string, word: string) => number;

/** Counts insertions, deletions, substitutions and swaps of neighbours, with no letter edited twice. */
export function damerauDistance(typed: string, word: string): number {
  let twoAbove: number[] = [];
  let above: number[] = [];
  let row: number[] = [];
  for (let j = 0; j <= typed.length; j++) row[j] = j;
  for (let i = 1; i <= word.length; i++) {
    [twoAbove, above, row] = [above, row, twoAbove];
    row[0] = i;
    for (let j = 1; j <= typed.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(word[i - 1] !== typed[j - 1]));
      const isSwap = i > 1 && j > 1 && word[i - 1] === typed[j - 2] && word[i - 2] === typed[j - 1];
      if (isSwap) row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
    }
  }
  return row[typed.length];
}

/** `damerauDistance` from one word to many, with a whole column of the table in one integer (Hyyrö's method). */
export class DistanceFrom {
  /** For each character, the places where the typed word has it. */
  private readonly places = new Int32Array(0x10000);
  private typed = '';

  reset(typed: string): void {
    for (let i = 0; i < this.typed.length; i++) this.places[this.typed.charCodeAt(i)] = 0;
    for (let i = 0; i < typed.length; i++) this.places[typed.charCodeAt(i)] |= 1 << i;
    this.typed = typed;
  }

  to(text: string, start = 0, end = text.length): number {
    const { places } = this;
    let distance = this.typed.length;
    if (distance === 0 || distance > 32) return damerauDistance(this.typed, text.slice(start, end));
    const lastRow = distance - 1;
    let rises = -1;
    let falls = 0;
    let level = 0;
    let previous = 0;
    for (let offset = start; offset < end; offset++) {
      const matches = places[text.charCodeAt(offset)];
      const swaps = ((~level & matches) << 1) & previous;
      level = (((matches & rises) + rises) ^ rises) | matches | falls | swaps;
      const risesAcross = falls | ~(level | rises);
      const fallsAcross = level & rises;
      distance += ((risesAcross >>> lastRow) & 1) - ((fallsAcross >>> lastRow) & 1);
      const carried = (risesAcross << 1) | 1;
      rises = (fallsAcross << 1) | ~(level | carried);
      falls = carried & level;
      previous = matches;
    }
    return distance;
  }
}
