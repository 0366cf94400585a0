import type { Span } from '../../core';
import type { Program } from './program';

export interface Match extends Span {
  /** What `\1`, `\2` and so on stand for. A group that took no part is absent. */
  groups: (Span | undefined)[];
}

/** Failures cannot be noted for a pattern that recalls a group, so it gets this many steps for each character. */
const RECALL_STEPS_PER_CHARACTER = 1_000;
const UNSET = -1;
/** Making a typed array takes longer than most searches, so those in ordinary paragraphs take turns at this one. */
const SHARED_BITS = new Uint8Array(16_384);

function clearedBits(bytes: number): Uint8Array {
  if (bytes > SHARED_BITS.length) return new Uint8Array(bytes);
  return bytes > 0 ? SHARED_BITS.fill(0, 0, bytes) : SHARED_BITS;
}

/**
 * The matches inside `window`, from left to right and never overlapping. Only the offsets in `starts`, which are
 * sorted by their start, are tried as beginnings.
 */
export function runProgram(program: Program, text: string, window: Span, starts: readonly Span[]): Match[] {
  const machine = new Machine(program, text, window);
  const matches: Match[] = [];
  let offset = window.start;
  for (const stretch of starts) {
    const end = Math.min(stretch.end, window.end);
    for (offset = Math.max(offset, stretch.start); offset < end;) {
      const isInsidePair =
        offset > 0 && text.charCodeAt(offset) >= 0xdc00 && (text.codePointAt(offset - 1) ?? 0) > 0xffff;
      const match = isInsidePair ? undefined : machine.matchAt(offset);
      if (match) matches.push(match);
      offset = match ? match.end : offset + 1;
    }
  }
  return matches;
}

/**
 * Backtracks, but never makes the same choice twice at one offset: it failed then and would fail again. So a whole
 * search takes at most as many steps as the program has, for each character.
 */
class Machine {
  /** A bit for each choice at each offset. */
  private tried: Uint8Array | undefined;
  private readonly bytesPerOffset: number;
  private readonly marks: number[] = [];
  /** Pairs to go back to: a step and an offset, or the complement of a slot and its earlier mark. */
  private readonly trail: number[] = [];
  private budget: number;

  constructor(
    private readonly program: Program,
    private readonly text: string,
    private readonly window: Span,
  ) {
    const offsets = window.end - window.start + 1;
    this.bytesPerOffset = program.recalls ? 0 : Math.ceil(program.choiceCount / 8);
    for (let slot = 0; slot < 2 * program.groupCount; slot++) this.marks.push(UNSET);
    this.budget = program.recalls ? RECALL_STEPS_PER_CHARACTER * offsets : 0;
  }

  matchAt(start: number): Match | undefined {
    const { trail, marks } = this;
    let end = this.follow(0, start, start);
    while (end === UNSET && trail.length > 0) {
      const value = trail.pop() as number;
      const target = trail.pop() as number;
      if (target < 0) marks[~target] = value;
      else end = this.follow(target, value, start);
    }
    return end === UNSET ? undefined : this.finish(start, end);
  }

  /** Follows first choices from one step on. Returns where the match ends, or UNSET at a dead end. */
  private follow(first: number, from: number, start: number): number {
    const { text, trail, marks } = this;
    const { steps, recalls } = this.program;
    let offset = from;
    for (let index = first; !recalls || this.budget-- > 0;) {
      const step = steps[index++];
      switch (step.kind) {
        case 'take':
        case 'ignore': {
          if (offset >= this.window.end || (step.kind === 'ignore' && offset === start)) return UNSET;
          const code = text.codePointAt(offset) as number;
          if (!step.accepts(code)) return UNSET;
          offset += code > 0xffff ? 2 : 1;
          break;
        }
        case 'edge':
          if (!step.holds(text, offset)) return UNSET;
          break;
        case 'choice':
          if (!this.isFirstTry(step.number, offset)) return UNSET;
          trail.push(step.second, offset);
          index = step.first;
          break;
        case 'jump':
          index = step.to;
          break;
        case 'mark':
          trail.push(~step.slot, marks[step.slot]);
          marks[step.slot] = offset;
          break;
        case 'recall':
          offset = this.afterRecall(step.slot, offset);
          if (offset === UNSET) return UNSET;
          break;
        case 'done':
          return offset > start ? offset : UNSET;
      }
    }
    return UNSET;
  }

  private isFirstTry(choice: number, offset: number): boolean {
    if (this.program.recalls) return true;
    const byte = (offset - this.window.start) * this.bytesPerOffset + (choice >> 3);
    const tried = (this.tried ??= clearedBits(this.bytesPerOffset * (this.window.end - this.window.start + 1)));
    const before = tried[byte];
    tried[byte] = before | (1 << (choice & 7));
    return tried[byte] !== before;
  }

  private afterRecall(slot: number, offset: number): number {
    const { text, marks } = this;
    if (marks[slot] === UNSET) return UNSET;
    let end = offset;
    for (let recalled = marks[slot]; recalled < marks[slot + 1]; recalled++, end++, this.budget--) {
      if (end >= this.window.end || text[end] !== text[recalled]) return UNSET;
    }
    return end;
  }

  private finish(start: number, end: number): Match {
    const { marks, bytesPerOffset } = this;
    const groups: Match['groups'] = [];
    for (let slot = 0; slot < marks.length; slot += 2) {
      groups.push(marks[slot] === UNSET ? undefined : { start: marks[slot], end: marks[slot + 1] });
    }
    for (let slot = 0; slot < marks.length; slot++) marks[slot] = UNSET;
    while (this.trail.length > 0) this.trail.pop();
    // The choices made at the very end did not fail, and the next match may begin there.
    const first = (end - this.window.start) * bytesPerOffset;
    if (this.tried) for (let byte = first; byte < first + bytesPerOffset; byte++) this.tried[byte] = 0;
    return { start, end, groups };
  }
}
