import elements from '../../databases/chemical/elements.json';
import { type Edit, formatEdit, type Paragraph, type Proposal, type RuleSummary, type Span } from '../core';
import { type Stage, stageOf } from '../core';

export interface ScienceOptions {
  chemical: boolean;
  unit: boolean;
}

function isFormula(word: string): boolean {
  const symbols = word.match(/[A-Z][a-z]?/g) ?? [];
  return /^(?:[A-Z][a-z]?\d*)+$/.test(word) && symbols.every((symbol) => Object.hasOwn(elements, symbol));
}

/** An element, formula or unit symbol as written, such as HCl, MPa or mW. */
export function isScientificToken(word: string): boolean {
  return isFormula(word) || /^[kmMG]?(?:Pa|W|Hz|V|J)$/.test(word);
}

/** Reads the span as a formula, however unlikely it is. */
export function formulaEdits({ text }: Paragraph, span: Span): Edit[] {
  return [...text.slice(span.start, span.end).matchAll(/(?<=[A-Za-z)\]])\d+/g)].map(({ 0: count, index }) =>
    formatEdit(text, span.start + index, span.start + index + count.length, { script: 'sub' }),
  );
}

export function scienceStage({ chemical }: ScienceOptions): Stage {
  return stageOf((paragraph) =>
    [...paragraph.text.matchAll(/\b[A-Z]\w*\d\w*/g)]
      .filter(([word]) => chemical && isFormula(word) && word.includes('O'))
      .map(({ 0: word, index }): Proposal => {
        const span = { start: index, end: index + word.length };
        const source = { database: 'chemical', rule: 'formula', reason: 'Counts in a formula are subscripts.' };
        return { ...span, ...source, certainty: 'certain', edits: formulaEdits(paragraph, span) };
      }),
  );
}

export function scienceRuleSummaries(): RuleSummary[] {
  const examples = { changes: [['H2O', 'H<sub>2</sub>O']] as [string, string][] };
  return [{ database: 'chemical', id: 'formula', note: 'Counts in a formula are subscripts.', examples }];
}
