import { applyEdits, createParagraph, diffText, type Paragraph, type ProtectedSpan, replaceEdit } from '../../../core';
import { matchDetails } from '../details';

/**
 * What the OOXML says of a paragraph, in the offsets of its `text`, which is what snapshots are made of.
 * Whatever only `text` holds, such as deletions and equations, is protected.
 */
export function detailOver(text: string, ooxml: string, isLocked: boolean): Paragraph {
  const [detail] = matchDetails([text], ooxml);
  if (!detail || isLocked)
    return createParagraph(text, { protectedSpans: [{ start: 0, end: text.length, reason: 'locked' }] });
  const differences = diffText(detail.text, text);
  const edits = differences.map(({ from, to }) =>
    replaceEdit(detail.text, from.start, from.end, text.slice(to.start, to.end)),
  );
  const { formats, languages, protectedSpans } = applyEdits(detail, edits);
  const unmatched = differences.map(({ to }): ProtectedSpan => ({ ...to, reason: 'hidden' }));
  const spans = [...protectedSpans, ...unmatched].filter(({ start, end }) => start < end);
  return createParagraph(text, { formats, languages, protectedSpans: spans });
}
