import { type Finding, type Paragraph, scanParagraph, spanInScope, type Stage } from '../../core';
import { formulaEdits } from '../../science';

/** It counts as the user's own rule, since they asked for it on this very text. */
const FORCED_FORMULA: Stage = {
  owner: 'user',
  run(paragraph, _context, settle) {
    const span = spanInScope(paragraph);
    if (!span) return;
    const source = { database: 'chemical', rule: 'selection', reason: '' };
    settle([{ ...span, ...source, certainty: 'certain', edits: formulaEdits(paragraph, span) }]);
  },
};

/** Reads what is in scope of each paragraph as a formula. */
export function readAsFormulas(paragraphs: readonly Paragraph[]): Finding[] {
  return paragraphs.flatMap((paragraph) =>
    scanParagraph(paragraph, [FORCED_FORMULA], { mode: 'document', paragraphs }),
  );
}
