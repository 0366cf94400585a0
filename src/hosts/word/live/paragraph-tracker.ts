import type { LiveReading } from '../../../core';
import { fromWordText } from '../word-text';
import { hasParagraphEvents } from './events';

interface Visit {
  id: string;
  paragraph: Word.Paragraph;
  /** What followed it when the caret came. A paragraph that turns up before that one has been split off. */
  next?: Word.Paragraph;
  uniqueLocalId?: string;
}

const relationOf = (a: Word.Paragraph, b: Word.Paragraph): OfficeExtension.ClientResult<string> =>
  a.getRange('Whole').compareLocationWith(b.getRange('Whole'));

const isBefore = (relation: string | undefined): boolean => relation === 'Before' || relation === 'AdjacentBefore';

/**
 * Tells paragraphs apart by holding on to them. `uniqueLocalId` cannot do that: it needs a subscription, may be null,
 * and may move to another paragraph.
 */
export class ParagraphTracker {
  private readonly held = new Map<string, Word.Paragraph>();
  private readonly released: Word.Paragraph[] = [];
  private visit?: Visit;
  private visits = 0;
  private asksForIds = true;

  paragraph(id: string): Word.Paragraph | undefined {
    return this.held.get(id);
  }

  /** Our id for the caret's paragraph, if it is among Word's. */
  currentAmong(uniqueLocalIds: readonly string[]): string | undefined {
    const { visit } = this;
    return visit?.uniqueLocalId && uniqueLocalIds.includes(visit.uniqueLocalId) ? visit.id : undefined;
  }

  /** They are let go with the next read, which saves a sync. */
  retain(ids: readonly string[]): void {
    for (const [id, paragraph] of this.held) {
      if (id === this.visit?.id || ids.includes(id)) continue;
      this.held.delete(id);
      this.released.push(paragraph);
    }
  }

  /** One sync, unless a paragraph that we hold has been deleted. */
  async read(context: Word.RequestContext): Promise<LiveReading> {
    try {
      return await this.compareWithLast(context);
    } catch {
      if (this.visit) this.endVisit();
      else this.asksForIds = false;
      return this.compareWithLast(context);
    }
  }

  private async compareWithLast(context: Word.RequestContext): Promise<LiveReading> {
    for (const paragraph of this.released.splice(0)) context.trackedObjects.remove(paragraph);
    const last = this.visit;
    const hasId = this.asksForIds && hasParagraphEvents();
    const paragraph = context.document.getSelection().paragraphs.getFirst();
    paragraph.load(hasId ? 'text,tableNestingLevel,uniqueLocalId' : 'text,tableNestingLevel');
    const next = paragraph.getNextOrNullObject();
    last?.paragraph.load('text');
    const fromLast = last && relationOf(last.paragraph, paragraph);
    const toNext = last?.next && relationOf(paragraph, last.next);
    await context.sync();

    const text = fromWordText(paragraph.text);
    const uniqueLocalId = hasId ? paragraph.uniqueLocalId : undefined;
    if (last && fromLast?.value === 'Equal') {
      last.uniqueLocalId = uniqueLocalId;
      return { current: { id: last.id, text, isNew: false } };
    }
    const isNew = isBefore(fromLast?.value) && (!toNext || isBefore(toNext.value));
    const isNextCell = toNext?.value === 'Equal' && paragraph.tableNestingLevel > 0;
    const left = last && { id: last.id, text: fromWordText(last.paragraph.text), isFinished: isNew || isNextCell };
    this.endVisit();
    const id = String(++this.visits);
    this.visit = { id, paragraph, uniqueLocalId, next: next.isNullObject ? undefined : next };
    context.trackedObjects.add(next.isNullObject ? [paragraph] : [paragraph, next]);
    this.held.set(id, paragraph);
    return { current: { id, text, isNew }, left };
  }

  private endVisit(): void {
    if (this.visit?.next) this.released.push(this.visit.next);
    this.visit = undefined;
  }
}
