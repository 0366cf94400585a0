import { type Edit, growth } from '../../../core';

/**
 * Some builds leave the caret at its old offset when the text before it changes length. Until this build is seen not
 * to, the caret is put back in the very batch that writes, so that no key can land in between.
 */
export class CaretGuard {
  private verdict?: 'follows' | 'staysBehind';

  get mayMove(): boolean {
    return this.verdict !== 'follows';
  }

  /** Wraps the queueing of edits. `last` is the range of the rightmost. Call the result after the sync. */
  around(
    context: Word.RequestContext,
    write: { paragraph: Word.Paragraph; last?: Word.Range; edits: readonly Edit[]; isTracked: boolean },
    queueEdits: () => void,
  ): () => void {
    const { paragraph, last, edits, isTracked } = write;
    // A tracked replacement keeps the old text, and so grows even where it reads the same length.
    const changesLength = edits.some((edit) => edit.kind === 'replace' && (isTracked || growth([edit]) !== 0));
    if (!changesLength) {
      queueEdits();
      return () => undefined;
    }
    const caret = context.document.getSelection().load('isEmpty');
    const toParagraph = caret.compareLocationWith(paragraph.getRange('Whole'));
    const toEdits = last && caret.compareLocationWith(last);
    queueEdits();
    const drift = context.document.getSelection().compareLocationWith(caret);
    if (this.mayMove) caret.select();
    return () => {
      // A caret at the paragraph's end is pulled along by a shorter text on any build, which proves nothing.
      const wasTested =
        caret.isEmpty && growth(edits) > 0 && toEdits?.value === 'After' && toParagraph.value === 'Inside';
      if (drift.value !== 'Equal') this.verdict = 'staysBehind';
      else if (wasTested) this.verdict ??= 'follows';
    };
  }
}
