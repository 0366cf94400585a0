import { applyFindings, createParagraph, fromHtml, scanParagraph, type Stage, toHtml } from '../core';
import type { Editor } from './actions';
import { type Database, ruleId } from './rule';
import { ruleStage } from './stage';

/** Texts are written as `toHtml` writes them. */
export interface ExampleResult {
  rule: string;
  index: number;
  input: string;
  /** The input itself, for an example of what the rule leaves. */
  expected: string;
  actual: string;
  passed: boolean;
}

/** Runs each rule's examples through the whole database, with suggestions accepted. */
export function runExamples(database: Database, options: { formulaEdits?: Editor } = {}): ExampleResult[] {
  const stage = ruleStage([database], { owner: 'user', ...options });
  return database.rules.flatMap((rule, index) => {
    const { changes = [], leaves = [] } = rule.examples ?? {};
    return [...changes, ...leaves.map((text) => [text, text])].map(([input, expected]) => {
      const actual = corrected(stage, input, rule.only ?? 'document');
      return {
        rule: ruleId(rule, index),
        index,
        input,
        expected,
        actual,
        passed: actual === toHtml(fromHtml(expected)),
      };
    });
  });
}

function corrected(stage: Stage, html: string, mode: 'document' | 'typing'): string {
  const { text, formats } = fromHtml(html);
  const paragraph = createParagraph(text, { formats });
  return toHtml(applyFindings(paragraph, scanParagraph(paragraph, [stage], { mode, paragraphs: [paragraph] })));
}
