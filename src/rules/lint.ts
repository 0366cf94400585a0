import { loops } from './loops';
import { problemAt, type RuleProblem } from './problems';
import { ACTIONS, isAction, type Rule, SEARCH_OPTIONS, type SearchOptions, shareAMode } from './rule';
import { foldText } from '../core/characters';

type Option = keyof SearchOptions;

/** In Word's Find dialog, ticking the first greys out the others. */
const FORBIDDEN: [Option, Option[]][] = [
  ['matchWildCards', ['matchSoundsLike', 'matchWholeWord', 'matchPrefix', 'matchSuffix']],
  ['matchSoundsLike', ['matchCase', 'matchWholeWord', 'matchPrefix', 'matchSuffix']],
  ['matchWholeWord', ['matchPrefix', 'matchSuffix']],
];

/** Warnings about rules that run, in the order of the rules. `validateRule` tells of those that do not. */
export function lintRules(rules: readonly Rule[]): RuleProblem[] {
  return [...rules.flatMap(singleRuleWarnings), ...duplicates(rules), ...loops(rules)].sort(
    (a, b) => (a.index ?? 0) - (b.index ?? 0),
  );
}

function singleRuleWarnings(rule: Rule, index: number): RuleProblem[] {
  const warnings: RuleProblem[] = [];
  for (const field of ['s1Opt', 's2Opt'] as const) {
    const options = rule[field] ?? {};
    for (const [option, others] of FORBIDDEN) {
      const rival = options[option] && others.find((other) => options[other]);
      if (!rival) continue;
      warnings.push(problemAt({ index, field }, 'forbidden-options', `Word does not allow ${option} with ${rival}.`));
    }
  }
  if (/^\$[a-z]{3,}$/i.test(rule.to) && !isAction(rule.to)) {
    const cause = `${rule.to} is written as text. The actions are ${ACTIONS.join(', ')}.`;
    warnings.push(problemAt({ index, field: 'to' }, 'unknown-action', cause));
  }
  return warnings;
}

function searchKey(pattern: string, options: SearchOptions = {}): string {
  const flags = SEARCH_OPTIONS.reduce((bits, option) => 2 * bits + Number(options[option] === true), 0);
  return `${flags}:${options.matchCase || options.matchWildCards ? pattern : foldText(pattern)}`;
}

const resultKey = ({ to, formats = [] }: Rule): string => JSON.stringify([to, formats]);

function duplicates(rules: readonly Rule[]): RuleProblem[] {
  const warnings: RuleProblem[] = [];
  const [firstById, firstBySearch] = [new Map<string, number>(), new Map<string, number>()];
  for (const [index, rule] of rules.entries()) {
    const namesake = rule.id === undefined ? undefined : firstOf(firstById, rule.id, index);
    if (namesake !== undefined) {
      const cause = `Rule ${namesake + 1} has the same id.`;
      warnings.push(problemAt({ index, field: 'id', other: namesake }, 'duplicate-id', cause));
    }
    // Two actions, or an action and a replacement, can both be wanted on one text.
    const job = isAction(rule.to) ? rule.to : '';
    const conditions = [rule.within, rule.near, rule.notNear, rule.exceptions].join('\0');
    const inner = rule.s2 === undefined ? '' : searchKey(rule.s2, rule.s2Opt);
    const other = firstOf(firstBySearch, [searchKey(rule.s1, rule.s1Opt), inner, job, conditions].join('\0'), index);
    if (other === undefined || !shareAMode(rule, rules[other])) continue;
    warnings.push(
      resultKey(rule) === resultKey(rules[other])
        ? problemAt({ index, other }, 'duplicate', `Rule ${other + 1} does the same.`)
        : problemAt(
            { index, other },
            'conflict',
            `Rule ${other + 1} comes first, and replaces the same text otherwise.`,
          ),
    );
  }
  return warnings;
}

/** The index under which the key was seen before, if it was. */
function firstOf(seen: Map<string, number>, key: string, index: number): number | undefined {
  const first = seen.get(key);
  if (first === undefined) seen.set(key, index);
  return first;
}
