import fc from 'fast-check';
import { createParagraph, formatEdit, pushFormat, replaceEdit, stageOf } from '../../src/core';

const FORMATS = [{}, {}, { script: 'sub' }, { script: 'sup' }, { bold: true }, { italic: true, script: 'sub' }];
const CHANGES = [{ script: 'sub' }, { script: 'sup' }, { script: 'none' }, { bold: true }, { italic: false }];

const textOf = (alphabet, constraints) => fc.string({ unit: fc.constantFrom(...alphabet), ...constraints });

/** Paragraphs over so few letters that rules hit often and overlap. */
export const formattedParagraph = fc
  .array(fc.tuple(textOf('abc 2', { minLength: 1, maxLength: 5 }), fc.constantFrom(...FORMATS)), { maxLength: 6 })
  .map((runs) => {
    const paragraph = createParagraph('');
    for (const [text, format] of runs) {
      pushFormat(paragraph.formats, paragraph.text.length, paragraph.text.length + text.length, format);
      paragraph.text += text;
    }
    return paragraph;
  });

/** Pairs of a literal and what to do with it: replacement text, or a format. */
export const literalRules = (alphabet = 'abcX 2') =>
  fc.array(
    fc.tuple(
      textOf('abc 2', { minLength: 1, maxLength: 3 }),
      fc.oneof(textOf(alphabet, { maxLength: 4 }), fc.constantFrom(...CHANGES)),
    ),
    { minLength: 1, maxLength: 4 },
  );

/** The plainest stage there can be, for testing what lies around the finders. */
export function literalStage(literal, to, { owner = 'user', certainty = 'certain' } = {}) {
  const finder = ({ text }) => {
    const proposals = [];
    for (let start = text.indexOf(literal); start >= 0; start = text.indexOf(literal, start + literal.length)) {
      const end = start + literal.length;
      const edit = typeof to === 'string' ? replaceEdit(text, start, end, to) : formatEdit(text, start, end, to);
      proposals.push({ start, end, edits: [edit], certainty, database: 'test', rule: literal, reason: `${literal}.` });
    }
    return proposals;
  };
  return { ...stageOf(finder), owner };
}
