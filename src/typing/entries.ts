import { InputError, type Stage } from '../core';
import { literalPattern, literalReplacement, type Rule, ruleStage, validateRule } from '../rules';

export interface Entry {
  trigger: string;
  replacement: string;
}

export const ENTRIES_DATABASE = 'entries';

/** The rule that an entry stands for: whole words, in any letter case, while typing only. */
export function entryRule({ trigger, replacement }: Entry): Rule {
  return {
    s1: literalPattern(trigger),
    s1Opt: { matchWholeWord: true },
    to: literalReplacement(replacement),
    carryCase: true,
    only: 'typing',
  };
}

/** Triggers that differ only in letter case or in the kind of apostrophe are the same trigger. */
const keyOf = (trigger: string): string => trigger.trim().toLowerCase().replaceAll('’', "'");

/** A list of shorthand. A change acts on the next word. */
export class Entries {
  private readonly byTrigger = new Map<string, Entry>();
  private compiled?: Stage;

  get count(): number {
    return this.byTrigger.size;
  }

  /** Replaces any entry with the same trigger. */
  add(trigger: string, replacement: string): void {
    const entry = { trigger: trigger.trim(), replacement };
    const [problem] = validateRule(entryRule(entry));
    if (problem) throw new InputError(`The entry “${trigger}” cannot be added. ${problem.cause}`);
    this.byTrigger.set(keyOf(trigger), entry);
    this.compiled = undefined;
  }

  /** False if there was no such entry. */
  remove(trigger: string): boolean {
    this.compiled = undefined;
    return this.byTrigger.delete(keyOf(trigger));
  }

  list(): Entry[] {
    return [...this.byTrigger.values()].map((entry) => ({ ...entry }));
  }

  readonly stage: Stage = {
    owner: 'user',
    run: (paragraph, context, settle) => {
      if (this.count === 0) return;
      this.compiled ??= ruleStage([{ id: ENTRIES_DATABASE, name: 'Entries', rules: this.list().map(entryRule) }], {
        owner: 'user',
      });
      this.compiled.run(paragraph, context, settle);
    },
  };
}
