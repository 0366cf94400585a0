import { fromHtml, type RuleSummary } from '../../core';
import type { Rule } from '../../rules/rule';

/** H₂O is found by h2o, café by cafe, and don’t by don't. */
function folded(text: string): string {
  const plain = /\P{ASCII}/u.test(text) ? text.normalize('NFKD').replace(/\p{M}/gu, '').replace(/[‘’]/g, "'") : text;
  return plain.toLowerCase();
}

const foldedRules = new WeakMap<Rule, string>();

function textOf(rule: Rule): string {
  let text = foldedRules.get(rule);
  if (text === undefined) {
    text = folded([rule.s1, rule.s2, rule.to, rule.note].join('\n')).replaceAll('^^', '^');
    foldedRules.set(rule, text);
  }
  return text;
}

/** The indexes of the rules that hold the query: first those that look for just that, then those that start with it. */
export function findRules(rules: readonly Rule[], query: string): number[] {
  const wanted = folded(query.trim());
  if (wanted === '') return [...rules.keys()];
  const ranks: number[][] = [[], [], []];
  rules.forEach((rule, index) => {
    const text = textOf(rule);
    const position = text.indexOf(wanted);
    if (position >= 0) ranks[position > 0 ? 2 : Number(text[wanted.length] !== '\n')].push(index);
  });
  return ranks.flat();
}

export function summaryMatches({ note, translations = {}, examples }: RuleSummary, query: string): boolean {
  const samples = [...(examples.changes?.flat() ?? []), ...(examples.leaves ?? [])].map((html) => fromHtml(html).text);
  return folded([note, ...Object.values(translations), ...samples].join('\n')).includes(folded(query.trim()));
}
