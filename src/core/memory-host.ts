import { groupByParagraph } from './changes';
import { applyEdits, type Edit } from './edit';
import type { ApplyResult, Change, Host } from './host';
import type { Paragraph } from './paragraph';
import { joinParagraphs, splitAtBreaks } from './paragraph-breaks';
import { reasonToSkip } from './protection';
import { byPosition } from './span';

/** A document that is nothing but paragraphs in memory. */
export class MemoryHost implements Host {
  paragraphs: Paragraph[];

  constructor(paragraphs: readonly Paragraph[]) {
    this.paragraphs = numbered(paragraphs);
  }

  read(): Promise<Paragraph[]> {
    return Promise.resolve(this.paragraphs);
  }

  apply(changes: readonly Change[]): Promise<ApplyResult> {
    const result: ApplyResult = { applied: [], skipped: [] };
    const byParagraph = groupByParagraph(changes);
    const paragraphs = [...this.paragraphs];
    // From the end, so that a paragraph is joined to the next only after that one has had its own changes.
    for (let index = paragraphs.length - 1; index >= 0; index--) {
      const own = byParagraph.get(paragraphs[index].id) ?? [];
      byParagraph.delete(paragraphs[index].id);
      if (own.length === 0) continue;
      const reach = own.reduce((end, change) => Math.max(end, change.end), 0);
      const { joined, count } = joinParagraphs(paragraphs, index, reach);
      const edits = admitChanges(joined, own, result);
      paragraphs.splice(index, count, ...splitAtBreaks(applyEdits(joined, edits)));
    }
    for (const change of [...byParagraph.values()].flat()) result.skipped.push({ change, reason: 'textChanged' });
    this.paragraphs = numbered(paragraphs);
    return Promise.resolve(result);
  }
}

function numbered(paragraphs: readonly Paragraph[]): Paragraph[] {
  return paragraphs.map((paragraph, index) => ({ ...paragraph, id: String(index) }));
}

/** Files each change under applied or skipped, and returns the edits of the applied ones, in order. */
export function admitChanges(paragraph: Paragraph, changes: readonly Change[], result: ApplyResult): Edit[] {
  const fitting = changes.filter((change) => {
    const reason = reasonToSkip(paragraph, change);
    if (reason) result.skipped.push({ change, reason });
    else result.applied.push(change);
    return !reason;
  });
  return fitting.flatMap((change) => change.edits).sort(byPosition);
}
