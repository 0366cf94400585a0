import { type Place, problemAt, type RuleProblem } from './problems';
import type { Rule } from './rule';
import { isObject, RULE_KEYS } from './rule-keys';
import { validateRule } from './validate';

/** What the rules of one file share. */
export interface Reading {
  wordLists: ReadonlyMap<string, string[]>;
  errors: RuleProblem[];
  notes: RuleProblem[];
}

type Fields = Record<string, unknown>;

const WORD_LIST_KEYS = ['exceptions', 'within', 'near', 'notNear'] as const;

/** The rule in today's spelling, or undefined if it is bad. The value itself is never changed. */
export function readRule(value: unknown, place: Place, reading: Reading): Rule | undefined {
  const fields = isObject(value) ? modernised(value, place, reading.notes) : value;
  const problems = validateRule(fields, place);
  const rule = problems.length === 0 ? withWordLists(fields as Rule, place, reading.wordLists, problems) : undefined;
  for (const problem of problems) reading.errors.push(problem);
  return problems.length === 0 ? rule : undefined;
}

function modernised(original: Fields, place: Place, notes: RuleProblem[]): Fields {
  const rule = { ...original };
  for (const key in original) {
    if (RULE_KEYS.has(key)) continue;
    notes.push(problemAt({ ...place, field: key }, 'unknown-key', `"${key}" is no key of a rule, and is ignored.`));
    delete rule[key];
  }
  if (rule.s1Opt) rule.s1Opt = respelt(rule.s1Opt);
  if (rule.s2Opt) rule.s2Opt = respelt(rule.s2Opt);
  // A form that was saved with its second search left blank.
  if (rule.s2 === '') {
    delete rule.s2;
    delete rule.s2Opt;
  }
  if (rule.s2 !== undefined && (rule.to === 'subscript' || rule.to === 'superscript')) {
    const cause = `"${rule.to}" is read as the action $${rule.to}, as in older files.`;
    notes.push(problemAt({ ...place, field: 'to' }, 'old-action', cause));
    rule.to = `$${rule.to}`;
  }
  return rule;
}

function respelt(options: unknown): unknown {
  if (!isObject(options) || options.matchWildcards === undefined) return options;
  const { matchWildcards, ...others } = options;
  return { ...others, matchWildCards: others.matchWildCards || matchWildcards };
}

/** Writes out each `@name`, so that a rule stands on its own when it is copied to another database. */
function withWordLists(rule: Rule, place: Place, lists: Reading['wordLists'], problems: RuleProblem[]): Rule {
  if (lists.size === 0) return rule;
  for (const field of WORD_LIST_KEYS) {
    const words = rule[field]?.flatMap((word) => {
      const list = word.startsWith('@') ? lists.get(word.slice(1)) : [word];
      if (!list)
        problems.push(problemAt({ ...place, field }, 'unknown-word-list', `The manifest has no word list ${word}.`));
      return list ?? [];
    });
    if (words) rule[field] = words;
  }
  return rule;
}
