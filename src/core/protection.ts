import { touchesAddress } from './addresses';
import { type Edit, fits, inheritsFrom } from './edit';
import type { Change, SkipReason } from './host';
import { isHard, OBJECT_MARK, type Paragraph, type ProtectedSpan } from './paragraph';
import { formatRuns } from './rich-text';
import { overlaps } from './span';

function touches(edit: Edit, span: ProtectedSpan): boolean {
  if (edit.start < edit.end || span.reason === 'object') return overlaps(edit, span);
  // Inserted text joins the run that it inherits from, so it would land inside that run's field or locked control.
  const neighbour = inheritsFrom(edit);
  return span.start <= neighbour && neighbour < span.end;
}

/** No edit of any kind may do this. */
export function isForbidden(paragraph: Paragraph, edit: Edit): boolean {
  if (edit.expected.includes(OBJECT_MARK) || (edit.kind === 'replace' && edit.text.includes(OBJECT_MARK))) return true;
  for (const span of paragraph.protectedSpans) if (isHard(span) && touches(edit, span)) return true;
  return false;
}

/** Undoing a deletion is an insertion, which needs a neighbour that is free to take it. */
export function isIrreversible(paragraph: Paragraph, edit: Edit): boolean {
  if (edit.kind !== 'replace' || edit.text !== '') return false;
  const neighbour = edit.start > 0 ? edit.start - 1 : edit.end;
  return paragraph.protectedSpans.some(
    (span) => isHard(span) && span.reason !== 'outOfScope' && span.start <= neighbour && neighbour < span.end,
  );
}

/** A user's rule may do this, but no built-in finder. */
export function isOffLimitsToBuiltIns(paragraph: Paragraph, edit: Edit): boolean {
  for (const span of paragraph.protectedSpans) if (touches(edit, span)) return true;
  return (paragraph.formats.length > 0 && overridesScript(paragraph, edit)) || touchesAddress(paragraph.text, edit);
}

function overridesScript(paragraph: Paragraph, edit: Edit): boolean {
  const setsScript = edit.kind === 'format' ? edit.format.script : edit.formats?.some((span) => span.format.script);
  return Boolean(setsScript) && formatRuns(paragraph, edit).some(({ format }) => (format.script ?? 'none') !== 'none');
}

/** Why a host must not apply the change to this paragraph, if it must not. */
export function reasonToSkip(paragraph: Paragraph, { edits }: Change): SkipReason | undefined {
  if (!edits.every((edit) => fits(paragraph.text, edit))) return 'textChanged';
  return edits.some((edit) => isForbidden(paragraph, edit)) ? 'protected' : undefined;
}
