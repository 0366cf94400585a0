import type { RuleSummary } from '../core';
import { builtInRuleSummaries } from '../rules/built-in';
import { scienceRuleSummaries } from '../science';
import { typoRuleSummaries } from '../typos';

/** Every built-in rule, with its note and examples. */
export function builtInSummaries(): RuleSummary[] {
  return [...builtInRuleSummaries(), ...scienceRuleSummaries(), ...typoRuleSummaries()];
}
