import type { ApplyOptions, ApplyResult, Change, InteractiveHost, Paragraph, ReadOptions, Span } from '../../core';
import { canTrackChanges } from './capabilities';
import { ChangeWriter } from './change-writer';
import { queueDetails } from './details';
import { ParagraphLocator } from './locator';
import { readDocument } from './read-document';
import { Snapshot } from './snapshot';

/** The open Word document. Create it once Office is ready. */
export class WordHost implements InteractiveHost {
  private snapshot = new Snapshot([], [], []);

  get canTrackChanges(): boolean {
    return canTrackChanges();
  }

  async read(options: ReadOptions = {}): Promise<Paragraph[]> {
    this.snapshot = await Word.run((context) => readDocument(context, options));
    return this.snapshot.paragraphs;
  }

  apply(changes: readonly Change[], options: ApplyOptions = {}): Promise<ApplyResult> {
    return new ChangeWriter(this.snapshot, options).apply(changes);
  }

  /** Selects the whole paragraph where the span itself cannot be located. */
  select(paragraphId: string, span: Span): Promise<boolean> {
    return Word.run(async (context) => {
      const place = (await this.snapshot.reload(context, [paragraphId]))(paragraphId);
      if (!place) return false;
      const detailOf = queueDetails([place]);
      await context.sync();
      const proxy = place.story.paragraphs[place.index];
      const locator = new ParagraphLocator(proxy, detailOf(place) ?? this.snapshot.paragraphs[Number(paragraphId)]);
      const pieces = locator.locatePieces(span);
      await context.sync();
      locator.narrow();
      await context.sync();
      const [first, last] = [pieces[0]?.(), pieces.at(-1)?.()];
      if (!first || !last) proxy.select();
      else (pieces.length === 1 ? first : first.expandTo(last)).select();
      await context.sync();
      return true;
    });
  }
}
