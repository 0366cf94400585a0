import { inOrder, type Span } from '../../core';
import { PatternError } from '../problems';
import type { Rule } from '../rule';
import { ClueIndex } from './clue-index';
import { type Requirement, requirementOf, VIEWS } from './clues';

/** A rule that may match, and the stretches in which a match can begin. */
export interface Candidate {
  index: number;
  starts: Span[];
}

/** Its end is a small integer, since one Infinity would make the engine store every span's offsets as floats. */
const ANYWHERE: Span = { start: 0, end: 2 ** 30 - 1 };

/** Tells which of many rules are worth trying on a text. */
export class Prefilter {
  private readonly indexes = new Map<Requirement['view'], ClueIndex>();
  private readonly reaches: Float64Array;
  private readonly clueless: number[] = [];

  constructor(rules: readonly Rule[]) {
    this.reaches = new Float64Array(rules.length);
    rules.forEach((rule, index) => this.add(requirementOrNone(rule), index));
  }

  private add(requirement: Requirement | undefined, index: number): void {
    if (!requirement) return;
    const { view, clues, reach } = requirement;
    this.reaches[index] = reach;
    if (clues.length === 0) this.clueless.push(index);
    for (const clue of clues) (this.indexes.get(view) ?? this.newIndex(view)).add(clue, index);
  }

  private newIndex(view: Requirement['view']): ClueIndex {
    const clueIndex = new ClueIndex(this.reaches.length);
    this.indexes.set(view, clueIndex);
    return clueIndex;
  }

  /** The candidates from the rule at `first` on, in the order of the rules. */
  candidates(text: string, first = 0): Candidate[] {
    const found = new Map<number, Candidate>();
    const report = (index: number, offset: number): void => {
      if (index < first) return;
      const reach = this.reaches[index];
      const stretch = reach === Infinity ? ANYWHERE : { start: (offset - reach) | 0, end: offset + 1 };
      const candidate = found.get(index);
      if (!candidate) found.set(index, { index, starts: [stretch] });
      else if (stretch !== ANYWHERE) candidate.starts.push(stretch);
    };
    for (const index of this.clueless) report(index, 0);
    for (const [view, clueIndex] of this.indexes) clueIndex.scan(VIEWS[view](text), report);
    if (found.size === 0) return [];
    const candidates = [...found.values()];
    for (const { starts } of candidates) inOrder(starts);
    return candidates.sort((a, b) => a.index - b.index);
  }
}

/** A bad rule matches nothing. Reporting it is the job of `validateRule`. */
function requirementOrNone({ s1, s1Opt }: Rule): Requirement | undefined {
  try {
    return s1 ? requirementOf(s1, s1Opt ?? {}) : undefined;
  } catch (error) {
    if (error instanceof PatternError) return undefined;
    throw error;
  }
}
