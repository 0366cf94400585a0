import {
  type Decide,
  type Edit,
  LINE_BREAK,
  type LiveEditRequest,
  type LiveHint,
  type LiveHost,
  type LiveReading,
  type Paragraph,
} from '../../../core';
import { canTrackChanges, handlesLineBreaks } from '../capabilities';
import { fromWordText } from '../word-text';
import { writeEdits } from '../write-edit';
import { Anchors, firstHit, literalEndingAt } from './anchors';
import { CaretGuard } from './caret';
import { detailOver } from './detail';
import { editAcross } from './edit-across';
import { watchEvents } from './events';
import { ParagraphTracker } from './paragraph-tracker';

/** The open Word document, as live typing sees it. A correction takes three syncs: read, inspect and write. */
export class WordLiveHost implements LiveHost {
  private readonly tracker = new ParagraphTracker();
  private readonly caret = new CaretGuard();
  private context?: Word.RequestContext;

  get mayMoveCaret(): boolean {
    return this.caret.mayMove;
  }

  watch(onHint: (hint: LiveHint) => void): Promise<() => Promise<void>> {
    return watchEvents((remoteIds) => {
      const changedByOthers = remoteIds && this.tracker.currentAmong(remoteIds);
      if (!remoteIds || changedByOthers) onHint({ changedByOthers });
    });
  }

  read(): Promise<LiveReading> {
    return this.run((context) => this.tracker.read(context));
  }

  async edit(request: LiveEditRequest, decide: Decide): Promise<string | undefined> {
    const paragraph = this.tracker.paragraph(request.paragraph.id);
    if (!paragraph) return undefined;
    let hasInspected = false;
    const noteAndDecide: Decide = (inspection) => {
      hasInspected = true;
      return decide(inspection);
    };
    try {
      return await this.run((context) => this.inspectAndWrite(context, paragraph, request, noteAndDecide));
    } catch (error) {
      if (!isNotFound(error)) throw error;
      // Word's search does not cross a field or a mark, and may have missed the text before the caret for that.
      return hasInspected || request.caret === undefined
        ? undefined
        : this.edit({ ...request, caret: undefined }, decide);
    }
  }

  async editAcross(id: string, count: number, decide: (joined: Paragraph) => Edit[]): Promise<boolean> {
    const first = this.tracker.paragraph(id);
    if (!first) return false;
    return this.run((context) => {
      const paragraphs = [first];
      while (paragraphs.length < count) paragraphs.push(paragraphs[paragraphs.length - 1].getNext());
      return editAcross(context, this.caret, paragraphs, decide);
    }).catch((error: unknown) => (isNotFound(error) ? false : Promise.reject(error)));
  }

  retain(ids: readonly string[]): void {
    this.tracker.retain(ids);
  }

  /** The paragraphs that we hold belong to one context, so every call uses that. */
  private run<Result>(work: (context: Word.RequestContext) => Promise<Result>): Promise<Result> {
    return this.context ? Word.run(this.context.document, work) : Word.run((context) => work((this.context = context)));
  }

  private async inspectAndWrite(
    context: Word.RequestContext,
    paragraph: Word.Paragraph,
    request: LiveEditRequest,
    decide: Decide,
  ): Promise<string | undefined> {
    const beforeCaret =
      request.caret === undefined ? undefined : literalEndingAt(request.paragraph.text, request.caret);
    const toCaret =
      beforeCaret &&
      context.document.getSelection().compareLocationWith(firstHit(paragraph, beforeCaret).getRange('End'));
    const anchors = new Anchors(paragraph, request.paragraph.text, request.spans);
    const ooxml = paragraph.load('text').getOoxml();
    // A control that holds whole paragraphs may not show in the OOXML of one of them.
    // A held paragraph would hand out the same proxy for it each time, and that dies with the first `Word.run`.
    const control = paragraph.getRange('Content').parentContentControlOrNullObject.load('cannotEdit');
    if (canTrackChanges()) context.document.load('changeTrackingMode');
    await context.sync();

    const text = fromWordText(paragraph.text);
    anchors.resolve(text);
    const detail = detailOver(text, ooxml.value, !control.isNullObject && control.cannotEdit);
    const canWrite = (edits: readonly Edit[]): boolean =>
      edits.every((edit) => anchors.canLocate(edit) && isSupported(edit));
    const isCaretThere = toCaret ? toCaret.value === 'Equal' : undefined;
    const edits = await decide({ paragraph: detail, isCaretThere, canWrite });
    if (edits.length === 0 || !canWrite(edits)) return undefined;

    const targets = edits.map((edit) => anchors.queueTargets(edit));
    const last = edits[edits.length - 1].end > 0 ? (targets.flat().at(-1) as Word.Range) : undefined;
    const isTracked = canTrackChanges()
      ? context.document.changeTrackingMode !== 'Off'
      : /<w:ins[ >]/.test(ooxml.value);
    const learn = this.caret.around(context, { paragraph, last, edits, isTracked }, () => {
      writeEdits(detail, edits, targets);
    });
    paragraph.load('text');
    await context.sync();
    learn();
    return fromWordText(paragraph.text);
  }
}

function isSupported(edit: Edit): boolean {
  return edit.kind === 'format' || !edit.text.includes(LINE_BREAK) || handlesLineBreaks();
}

function isNotFound(error: unknown): boolean {
  return (error as { code?: string } | undefined)?.code === 'ItemNotFound';
}
