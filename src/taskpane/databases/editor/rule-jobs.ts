/** The rule editor's work for the worker. */
import {
  applyFindings,
  createParagraph,
  type Finding,
  type Paragraph,
  type RichText,
  scanParagraph,
} from '../../../core';
import { lintRules, type Rule, type RuleProblem, ruleStage } from '../../../rules';
import { formulaEdits } from '../../../science';

export interface Warning {
  code: RuleProblem['code'];
  cause: string;
  field?: string;
  /** The other rule of a duplicate, conflict or loop. */
  other?: Rule;
}

function finderOf(rule: Rule, paragraphs: Paragraph[]): (paragraph: Paragraph) => Finding[] {
  const stages = [ruleStage([{ id: '', name: '', rules: [rule] }], { owner: 'user', formulaEdits })];
  const context = { mode: rule.only ?? 'document', paragraphs };
  return (paragraph) => scanParagraph(paragraph, stages, context);
}

/** Each line of the sample as the rule leaves it, or nothing if the rule changes none. */
export function tryRule({ rule, sample }: { rule: Rule; sample: string }): RichText[] {
  const paragraphs = sample.split('\n').map((text) => createParagraph(text));
  const findings = paragraphs.map(finderOf(rule, paragraphs));
  if (findings.flat().length === 0) return [];
  return paragraphs.map((paragraph, index) => applyFindings(paragraph, findings[index]));
}

export function countHits({ rule, texts }: { rule: Rule; texts: readonly string[] }): number {
  const paragraphs = texts.map((text) => createParagraph(text));
  const find = finderOf(rule, paragraphs);
  return paragraphs.reduce((count, paragraph) => count + find(paragraph).length, 0);
}

/** The warnings about one rule. It is linted last, so that each clash is laid at its door and not at the other's. */
export function lintDraft({ rule, others }: { rule: Rule; others: readonly Rule[] }): Warning[] {
  const problems = lintRules([...others, rule]).filter(
    ({ index, code }) => index === others.length && code !== 'duplicate-id',
  );
  return problems.map(({ code, cause, field, other = -1 }) => ({ code, cause, field, other: others[other] }));
}
