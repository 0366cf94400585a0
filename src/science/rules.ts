import chemicalRules from '../../databases/chemical/rules.json';
import unitRules from '../../databases/unit/rules.json';
import type { RuleSource, RuleSummary } from '../core';
import { lazy } from './tables';

export function scienceRuleSummaries(): RuleSummary[] {
  return Object.entries({ chemical: chemicalRules, unit: unitRules }).flatMap(([database, rules]) =>
    rules.map((rule) => ({ database, ...rule }) as unknown as RuleSummary),
  );
}

const sources = lazy(
  () => new Map(scienceRuleSummaries().map(({ database, id, note }) => [id, { database, rule: id, reason: note }])),
);

export function sourceOf(rule: string): RuleSource {
  const source = sources().get(rule);
  if (!source) throw new Error(`The science rule "${rule}" is in no database.`);
  return source;
}
