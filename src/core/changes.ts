import { applyEdits, applyToRichText, type Edit, exactReplacement, formatEdit, insertedText } from './edit';
import type { Finding } from './finding';
import type { Change } from './host';
import type { Paragraph } from './paragraph';
import { formatDifference, formatRuns, type RichText } from './rich-text';
import { shrinkEdits } from './shrink';
import { byPosition, groupOverlapping, type Span } from './span';
import { SpanSet } from './span-set';

export function groupByParagraph<T extends { paragraphId: string }>(items: readonly T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(item.paragraphId);
    if (group) group.push(item);
    else groups.set(item.paragraphId, [item]);
  }
  return groups;
}

export function isCertain(finding: Finding): boolean {
  return finding.certainty === 'certain';
}

/** Turns accepted findings into what a host applies. Findings that overlap become one change. */
export function planChanges(paragraphs: readonly Paragraph[], accepted: readonly Finding[]): Change[] {
  const byParagraph = groupByParagraph(accepted);
  return paragraphs.flatMap((paragraph) =>
    groupOverlapping(byParagraph.get(paragraph.id) ?? []).map(({ start, end, members }) => {
      const { database, rule, reason } = members[0];
      const edits = members.length === 1 ? members[0].edits : combineEdits(paragraph, members);
      return { paragraphId: paragraph.id, start, end, edits, database, rule, reason };
    }),
  );
}

/** Formatting comes first, so that reworded text inherits it. Of two rewordings of one character, the first wins. */
function combineEdits(paragraph: Paragraph, findings: readonly Finding[]): Edit[] {
  const all = findings.flatMap((finding) => finding.edits);
  const formatted = all.reduce<RichText>(
    (text, edit) => (edit.kind === 'format' ? applyToRichText(text, [edit]) : text),
    paragraph,
  );
  const reworded = new SpanSet();
  const edits: Edit[] = [];
  for (const edit of all) {
    if (edit.kind === 'format' || reworded.touches(edit)) continue;
    reworded.add(edit);
    edits.push(exactReplacement(paragraph, edit, insertedText(formatted, edit)));
  }
  const end = Math.max(...findings.map((finding) => finding.end));
  let start = findings[0].start;
  for (const next of [...edits.sort(byPosition), { start: end, end }]) {
    for (const before of formatRuns(paragraph, { start, end: next.start })) {
      for (const after of formatRuns(formatted, before)) {
        const format = formatDifference(before.format, after.format);
        if (format) edits.push(formatEdit(paragraph.text, after.start, after.end, format));
      }
    }
    start = next.end;
  }
  return edits.sort(byPosition);
}

/** The paragraph with the findings applied. */
export function applyFindings(paragraph: Paragraph, findings: readonly Finding[]): Paragraph {
  if (findings.length === 0) return paragraph;
  return applyEdits(
    paragraph,
    planChanges([paragraph], findings).flatMap((change) => change.edits),
  );
}

/** What a finding's or a change's span becomes. */
export function resultOf(source: RichText, change: Span & { edits: readonly Edit[] }): RichText {
  return applyToRichText(source, change.edits, change);
}

/** The same change, also highlighting what it edits. The author's own highlights stay as they are. */
export function withHighlight(paragraph: Paragraph, change: Change, highlight: string): Change {
  const isHighlighted = (span: Span): boolean => formatRuns(paragraph, span).some((run) => run.format.highlight);
  if (isHighlighted({ start: Math.max(0, change.start - 1), end: change.end })) return change;
  const edits = change.edits.flatMap((edit): Edit[] => {
    if (edit.kind === 'format') return shrinkEdits(paragraph, [{ ...edit, format: { ...edit.format, highlight } }]);
    const runs = formatRuns({ text: edit.text, formats: edit.formats ?? [] }, { start: 0, end: edit.text.length });
    return [{ ...edit, formats: runs.map((run) => ({ ...run, format: { ...run.format, highlight } })) }];
  });
  return { ...change, edits };
}
