import type { Paragraph, Proposal, ScanContext } from '../core';
import { type Candidate, Prefilter } from './prefilter/prefilter';
import { PatternError } from './problems';
import { type Database, type Rule, ruleId } from './rule';
import { compileRule, type RuleFinder, type RuleStageOptions } from './rule-finder';

/** The rules of some databases in one row. Each is compiled when a text first calls for it. */
export class RuleSet {
  readonly rules: readonly Rule[];
  private readonly prefilter: Prefilter;
  private readonly finders = new Map<number, RuleFinder>();

  constructor(
    private readonly databases: readonly Database[],
    private readonly options: RuleStageOptions,
  ) {
    this.rules = databases.flatMap((database) => database.rules);
    this.prefilter = new Prefilter(this.rules);
  }

  /** The rules from `first` on that act in this mode and may match the text, in their order. */
  candidates(text: string, mode: ScanContext['mode'], first = 0): Candidate[] {
    return this.prefilter.candidates(text, first).filter(({ index }) => (this.rules[index].only ?? mode) === mode);
  }

  proposals({ index, starts }: Candidate, paragraph: Paragraph): Proposal[] {
    const finder = this.finders.get(index) ?? this.compile(index);
    return finder(paragraph, starts);
  }

  private compile(index: number): RuleFinder {
    let finder: RuleFinder;
    try {
      finder = compileRule(this.rules[index], this.nameOf(index), this.options);
    } catch (error) {
      // A rule that is still being written must not stop the others. Reporting it is the job of `validateRule`.
      if (!(error instanceof PatternError)) throw error;
      finder = () => [];
    }
    this.finders.set(index, finder);
    return finder;
  }

  private nameOf(index: number): { database: string; rule: string } {
    let [database, place] = [0, index];
    while (place >= this.databases[database].rules.length) place -= this.databases[database++].rules.length;
    return { database: this.databases[database].id, rule: ruleId(this.rules[index], place) };
  }
}
