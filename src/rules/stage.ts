import {
  growth,
  InputError,
  LIMITS,
  ruleKey,
  type Paragraph,
  type Proposal,
  type ScanContext,
  type Settle,
  SpanSet,
  type Stage,
} from '../core';
import type { Candidate } from './prefilter/prefilter';
import type { Database } from './rule';
import type { RuleStageOptions } from './rule-finder';
import { RuleSet } from './rule-set';
import { expansionOf, isInsideExpansion, isShorthand, longestFirst, unlessExpanded } from './shorthand';

/** Rules that each double a text would fill the memory within a few dozen. */
const MAX_GROWTH = 10;

/** Runs the databases' rules as if one after another, though only those that can match are looked at. */
export function ruleStage(databases: readonly Database[], options: RuleStageOptions): Stage {
  let ruleSet: RuleSet | undefined;
  return {
    owner: options.owner,
    run(paragraph, { mode }, settle) {
      ruleSet ??= new RuleSet(databases, options);
      const candidates = ruleSet.candidates(paragraph.text, mode);
      if (candidates.length > 0) new Pass(ruleSet, mode, paragraph, candidates).run(settle);
    },
  };
}

/** One paragraph's way through the rules. */
class Pass {
  /** The place in `candidates` of the rule whose turn is next. */
  private next = 0;
  /** The index of the last shorthand entry that has had its turn. */
  private lastEntry = -1;
  /** What shorthand entries have written here, which later entries leave alone. */
  private readonly expansions = new Set<string>();
  private readonly maxLength: number;

  constructor(
    private readonly ruleSet: RuleSet,
    private readonly mode: ScanContext['mode'],
    private paragraph: Paragraph,
    private candidates: Candidate[],
  ) {
    this.maxLength = MAX_GROWTH * (paragraph.text.length + LIMITS.replacementLength);
  }

  run(settle: Settle): void {
    while (this.next < this.candidates.length) {
      const { index } = this.candidates[this.next];
      const proposals = this.isShorthandNext()
        ? this.takeShorthand()
        : this.ruleSet.proposals(this.candidates[this.next++], this.paragraph);
      if (proposals.length === 0) continue;
      this.checkGrowth(proposals);
      const before = this.paragraph.text;
      this.paragraph = settle(proposals);
      if (this.paragraph.text !== before) this.lookAgainAfter(index);
    }
  }

  private checkGrowth(proposals: Proposal[]): void {
    const length = proposals.reduce((sum, { edits }) => sum + growth(edits), this.paragraph.text.length);
    if (length <= this.maxLength) return;
    throw new InputError(
      `The rule ${ruleKey(proposals[0])} would make a paragraph ${length} characters long. Look for rules that multiply text.`,
    );
  }

  private lookAgainAfter(index: number): void {
    this.candidates = this.ruleSet
      .candidates(this.paragraph.text, this.mode, index + 1)
      .filter((candidate) => candidate.index > this.lastEntry || !this.isShorthand(candidate));
    this.next = 0;
  }

  private isShorthand = ({ index }: Candidate): boolean => isShorthand(this.ruleSet.rules[index], this.mode);

  private isShorthandNext(): boolean {
    return this.next < this.candidates.length && this.isShorthand(this.candidates[this.next]);
  }

  /** Entries that follow one another act at once, together with any later entry that wants the same words. */
  private takeShorthand(): Proposal[] {
    const first = this.next;
    while (this.isShorthandNext()) this.lastEntry = this.candidates[this.next++].index;
    const due = this.shorthandProposals(this.candidates.slice(first, this.next));
    if (due.length === 0) return due;
    const wanted = new SpanSet();
    for (const proposal of due) wanted.add(proposal);
    const later = this.shorthandProposals(this.candidates.slice(this.next).filter(this.isShorthand));
    const proposals = [...due, ...later.filter((proposal) => wanted.touches(proposal))].sort(longestFirst);
    for (const proposal of proposals) this.expansions.add(expansionOf(proposal));
    return proposals;
  }

  private shorthandProposals(candidates: Candidate[]): Proposal[] {
    const { text } = this.paragraph;
    return candidates
      .flatMap((candidate) => this.ruleSet.proposals(candidate, this.paragraph))
      .filter((proposal) => !isInsideExpansion(text, proposal, this.expansions))
      .map((proposal) => unlessExpanded(text, proposal));
  }
}
