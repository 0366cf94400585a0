import {
  type Change,
  type Edit,
  joinParagraphs,
  LINE_BREAK,
  type Paragraph,
  PARAGRAPH_BREAK,
  reasonToSkip,
  shifted,
  type SkippedChange,
  type SkipReason,
  type Span,
} from '../../core';
import { handlesLineBreaks } from './capabilities';
import type { DetailedParagraph, Place } from './details';
import { ParagraphLocator } from './locator';
import { fromWordText } from './word-text';
import { writeEdits } from './write-edit';

type Target = () => Word.Range | Word.Paragraph | undefined;

/**
 * The changes to one paragraph, or to the few that an undo joins. Each step queues what the next one needs:
 * `locate`, sync, `narrow`, sync, `write`, sync.
 */
export class Job {
  /** The paragraphs as one text, as the changes count it. */
  readonly paragraph: Paragraph;
  /** Those not skipped so far, in order. */
  changes: Change[];
  readonly skipped: SkippedChange[] = [];
  private readonly lines: (Span & { locator: ParagraphLocator })[];
  private readonly targets = new Map<Edit, Target[]>();

  constructor(
    readonly places: Place[],
    details: DetailedParagraph[],
    changes: Change[],
  ) {
    this.changes = changes;
    this.paragraph = joinParagraphs(details, 0, Infinity).joined;
    let end = -1;
    this.lines = details.map((detail, line) => {
      const { story, index } = places[line];
      const locator = new ParagraphLocator(story.paragraphs[index], detail);
      return { start: end + 1, end: (end += detail.text.length + 1), locator };
    });
  }

  locate(): void {
    this.skip((change) => reasonToSkip(this.paragraph, change));
    this.skip(({ edits }) => (edits.some(hasLineBreak) && !handlesLineBreaks() ? 'unsupported' : undefined));
    this.skip(({ edits }) => (edits.some((edit) => this.removesAnchor(edit)) ? 'unsupported' : undefined));
    for (const edit of this.changes.flatMap((change) => change.edits)) {
      this.targets.set(edit, edit.start < edit.end ? this.locateSpan(edit) : this.locateInsertion(edit.start));
    }
  }

  narrow(): void {
    for (const { locator } of this.lines) locator.narrow();
  }

  write(): void {
    const ranges = new Map([...this.targets].map(([edit, targets]) => [edit, targets.map((target) => target())]));
    const isLocated = (edit: Edit): boolean => !ranges.get(edit)?.includes(undefined);
    this.skip(({ edits }) => (edits.every(isLocated) ? undefined : 'notLocated'));
    const edits = this.changes.flatMap((change) => change.edits);
    writeEdits(
      this.paragraph,
      edits,
      edits.map((edit) => ranges.get(edit) as Word.Range[]),
    );
  }

  skip(reasonFor: (change: Change) => SkipReason | undefined): void {
    this.changes = this.changes.filter((change) => {
      const reason = reasonFor(change);
      if (reason) this.skipped.push({ change, reason });
      return !reason;
    });
  }

  /** Word drops a link, bookmark or comment along with the last of its text, and no undo of ours could bring it back. */
  private removesAnchor(edit: Edit): boolean {
    const isRemoved = ({ start, end }: Span): boolean =>
      start < end ? edit.start <= start && end <= edit.end : edit.start < start && end < edit.end;
    return (
      edit.kind === 'replace' &&
      this.lines.some(({ start, locator }) =>
        locator.paragraph.anchors?.some((span) => isRemoved(shifted(span, start))),
      )
    );
  }

  private locateSpan(span: Span): Target[] {
    return this.lines.flatMap((line, index): Target[] => {
      const inLine = { start: Math.max(span.start, line.start), end: Math.min(span.end, line.end) };
      const pieces = line.locator.locatePieces(shifted(inLine, -line.start));
      const coversBreak = span.start <= line.end && line.end < span.end;
      return coversBreak ? [...pieces, locateBreak(line.locator.proxy, this.lines[index + 1].locator.proxy)] : pieces;
    });
  }

  private locateInsertion(offset: number): Target[] {
    const { start, locator } = this.lines.find(({ end }) => offset <= end)!;
    if (offset === start) return [() => locator.proxy];
    const before = [...this.paragraph.text.slice(Math.max(start, offset - 2), offset)].at(-1)!;
    return [locator.locate({ start: offset - start - before.length, end: offset - start })];
  }
}

function hasLineBreak(edit: Edit): boolean {
  return edit.kind === 'replace' && (edit.text + edit.expected).includes(LINE_BREAK);
}

function locateBreak(first: Word.Paragraph, second: Word.Paragraph): Target {
  const range = first.getRange('End').expandTo(second.getRange('Start')).load('text');
  return () => (range.text.length === 1 && fromWordText(range.text).trim() === '' ? range : undefined);
}

/** How many paragraphs the changes add, or take away. */
export function addedParagraphs(changes: readonly Change[]): number {
  const breaks = (text: string): number => text.split(PARAGRAPH_BREAK).length - 1;
  return changes
    .flatMap((change) => change.edits)
    .reduce((sum, edit) => sum + (edit.kind === 'replace' ? breaks(edit.text) - breaks(edit.expected) : 0), 0);
}
