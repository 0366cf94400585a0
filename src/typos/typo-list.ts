import { InputError } from '../core';
import { extendHash, hashOf, watchFor } from '../core/tokens';

/** `safe` entries act in both modes. The others act in expanded mode, where `doubtful` ones are only suggested. */
export type TypoGrade = 'safe' | 'short' | 'doubtful';

export interface TypoEntry {
  /** Lower-case letters a to z. */
  typo: string;
  /** Best first. Only a doubtful entry has more than one. */
  fixes: string[];
  grade: TypoGrade;
}

const HEADER = 'emend-typos 1\n';
const [TAB, NEWLINE, SPACE] = [9, 10, 32];
const SLOT_BITS = 18;
const LAST_SLOT = 2 ** SLOT_BITS - 1;

/** Writes a line for each fix: its grade, the fixes, and all the typos that lead to them. */
export function writeTypoList(entries: readonly TypoEntry[]): string {
  if (entries.length > LAST_SLOT / 2) throw new Error('The typo list has outgrown its hash table.');
  const lines = new Map<string, string[]>();
  for (const { typo, fixes, grade } of entries) {
    const head = `${grade}\t${fixes.join(',')}\t`;
    lines.set(head, [...(lines.get(head) ?? []), typo]);
  }
  const sorted = [...lines].map(([head, typos]) => `${head}${typos.sort().join(' ')}\n`).sort();
  return HEADER + sorted.join('');
}

/** The list stays the bytes that were loaded, under a hash table of offsets, so loading it makes no strings. */
export class TypoList {
  /** Pairs of a hash and its typo's offset. No typo stands at offset 0, so that marks a free slot. */
  private readonly slots = new Int32Array(2 * (LAST_SLOT + 1));
  private readonly decoder = new TextDecoder();

  constructor(private readonly bytes: Uint8Array) {
    if (this.decode(0, HEADER.length) !== HEADER || bytes.at(-1) !== NEWLINE) {
      throw new InputError('The typo list is damaged, or belongs to another version of Emend.');
    }
    for (let offset = HEADER.length; offset < bytes.length;) offset = this.indexLine(offset);
  }

  /** False for nearly every word that is not listed. */
  mayHave(hash: number): boolean {
    return this.slots[this.slotOf(hash, firstSlot(hash)) + 1] !== 0;
  }

  find(word: string): TypoEntry | undefined {
    const typo = word.toLowerCase();
    const hash = hashOf(typo);
    for (let slot = this.slotOf(hash, firstSlot(hash)); this.slots[slot + 1] !== 0;) {
      const offset = this.slots[slot + 1];
      if (this.bytes[offset + typo.length] <= SPACE && this.decode(offset, offset + typo.length) === typo) {
        const [grade, fixes] = this.decode(this.bytes.lastIndexOf(NEWLINE, offset) + 1, offset).split('\t');
        return { typo, fixes: fixes.split(','), grade: grade as TypoGrade };
      }
      slot = this.slotOf(hash, nextSlot(slot));
    }
    return undefined;
  }

  *entries(): Generator<TypoEntry> {
    for (const line of this.decode(HEADER.length, this.bytes.length - 1).split('\n')) {
      const [grade, fixes, typos] = line.split('\t');
      for (const typo of typos.split(' ')) yield { typo, fixes: fixes.split(','), grade: grade as TypoGrade };
    }
  }

  /** Returns where the next line starts. */
  private indexLine(lineStart: number): number {
    const { bytes, slots } = this;
    let offset = lineStart;
    for (let tabs = 0; tabs < 2 && offset < bytes.length; offset++) if (bytes[offset] === TAB) tabs++;
    while (offset < bytes.length) {
      const start = offset;
      let hash = 0;
      while (bytes[offset] > SPACE) hash = extendHash(hash, bytes[offset++]);
      let slot = firstSlot(hash);
      while (slots[slot + 1] !== 0) slot = nextSlot(slot);
      slots[slot] = hash;
      slots[slot + 1] = start;
      watchFor(hash);
      if (bytes[offset++] === NEWLINE) break;
    }
    return offset;
  }

  /** The first slot from this one on that is free or holds the hash. */
  private slotOf(hash: number, from: number): number {
    let slot = from;
    while (this.slots[slot + 1] !== 0 && this.slots[slot] !== hash) slot = nextSlot(slot);
    return slot;
  }

  private decode(start: number, end: number): string {
    return this.decoder.decode(this.bytes.subarray(start, end));
  }
}

function firstSlot(hash: number): number {
  return 2 * (Math.imul(hash, 0x85ebca6b) >>> (32 - SLOT_BITS));
}

function nextSlot(slot: number): number {
  return (slot + 2) & (2 * LAST_SLOT + 1);
}
