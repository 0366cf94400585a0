import { DIGIT, fold, kindAt, LETTER, OTHER, traitsOf } from '../../core/characters';
import { extendHash, hashOf, type Tokens, tokensOf, watchFor } from '../../core/tokens';
import { HashTable } from './hash-table';

/** Text that every match of a pattern holds, whatever its capitals and its kind of quotes. */
export interface Clue {
  text: string;
  /** Whether it is sure that no letter stands right before the text, and right after it. */
  opensWord?: boolean;
  closesWord?: boolean;
}

/** Only this much of a clue is compared, so that a set of lengths fits in one integer. */
export const MAX_CLUE = 30;
const MAX_WINDOW = 8;
const SPACE = 0x20;

export type Report = (owner: number, offset: number) => void;

/** The length of the token that the clue is sure to begin with, or 0. A token is a run of letters, a digit or a symbol. */
export function firstTokenLength({ text, opensWord, closesWord }: Clue): number {
  const kind = kindAt(text, 0);
  if (kind === OTHER || kind === DIGIT) return text.charCodeAt(0) === SPACE ? 0 : 1;
  if (!opensWord) return 0;
  let length = /^[a-z]*/i.exec(text)?.[0].length ?? 0;
  while (kindAt(text, length) === LETTER) length++;
  return closesWord || length < text.length ? length : 0;
}

/**
 * Finds where clues may stand in a text, in a time that does not depend on how many there are. It never misses one,
 * but it compares hashes only, so the caller has to check what it reports.
 *
 * A clue is filed under its head: its first token if that is sure to be whole, or else its first few characters.
 */
export class ClueIndex {
  /** For each head, a bit for each length that its clues have. */
  private readonly heads: HashTable<number>;
  private readonly owners: HashTable<number[]>;
  private readonly windows = new Set<number>();
  private hasTokens = false;

  /** An index for snippets brings its own tokens, so that its words do not slow the scan of every paragraph. */
  constructor(
    expectedSize: number,
    private readonly ownTokens?: Tokens,
  ) {
    this.heads = new HashTable(expectedSize);
    this.owners = new HashTable(expectedSize);
  }

  add(clue: Clue, owner: number): void {
    const { text } = clue;
    const token = firstTokenLength(clue);
    const window = Math.min(text.length, MAX_WINDOW);
    if (token > 0) this.hasTokens = true;
    else this.windows.add(window);
    const length = Math.min(text.length, MAX_CLUE);
    const whole = hashOf(text, length);
    const head = token === length ? whole : hashOf(text, token || window);
    if (token > 0 && !this.ownTokens) watchFor(head);
    this.heads.set(head, (this.heads.get(head) ?? 0) | (1 << (length - 1)));
    const owners = this.owners.get(whole);
    owners?.push(owner);
    this.owners.set(whole, owners ?? [owner]);
  }

  scan(text: string, report: Report): void {
    if (this.hasTokens) this.scanTokens(text, this.ownTokens?.read(text) ?? tokensOf(text), report);
    if (this.windows.size === 0) return;
    const folded = new Uint16Array(text.length);
    for (let offset = 0; offset < text.length; offset++) folded[offset] = traitsOf(text.charCodeAt(offset));
    for (const window of this.windows) this.scanWindows(text, folded, window, report);
  }

  private scanTokens(text: string, tokens: Tokens, report: Report): void {
    const { hashes, starts, count } = tokens;
    for (
      let index = this.heads.next(hashes, 0, count);
      index < count;
      index = this.heads.next(hashes, index + 1, count)
    ) {
      this.follow(hashes[index], text, starts[index], report);
    }
  }

  private scanWindows(text: string, folded: Uint16Array, window: number, report: Report): void {
    const { heads } = this;
    let weightOfFirst = 1;
    let hash = 0;
    for (let offset = 0; offset < window - 1; offset++) {
      weightOfFirst = extendHash(weightOfFirst, 0);
      hash = extendHash(hash, folded[offset]);
    }
    for (let start = 0; start + window <= text.length; start++) {
      hash = extendHash(hash, folded[start + window - 1]);
      if (heads.mayHave(hash)) this.follow(hash, text, start, report);
      hash = (hash - Math.imul(folded[start], weightOfFirst)) | 0;
    }
  }

  /** Looks up the text from `start` on, at each length that a clue with this head has. */
  private follow(head: number, text: string, start: number, report: Report): void {
    let lengths = this.heads.get(head) ?? 0;
    let hash = 0;
    for (let offset = start; lengths !== 0 && offset < text.length; offset++, lengths >>>= 1) {
      hash = extendHash(hash, fold(text.charCodeAt(offset)));
      if (!(lengths & 1) || !this.owners.mayHave(hash)) continue;
      for (const owner of this.owners.get(hash) ?? []) report(owner, start);
    }
  }
}
