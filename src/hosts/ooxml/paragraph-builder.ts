import { createParagraph, OBJECT_MARK, type ProtectedSpan, pushFormat, type Span, type Story } from '../../core';
import type { Deletion, ParagraphSource, Piece, PieceKind, RunSource } from './source-map';

export type Protection = ProtectedSpan['reason'];

/** Gathers a paragraph's text piece by piece, with its formats, languages and protected spans. */
export class ParagraphBuilder {
  private readonly paragraph = createParagraph('');
  private readonly pieces: Piece[] = [];
  private deletions: Deletion[] | undefined;
  private anchors: Span[] | undefined;
  private anchorStarts: Map<string, number> | undefined;
  private length = 0;

  add(kind: PieceKind, value: string, where: Span, run: RunSource | undefined, protection?: Protection): void {
    if (value === '') return;
    const start = this.length;
    const end = (this.length += value.length);
    this.pieces.push({ kind, offset: start, value, start: where.start, end: where.end, run });
    if (protection) this.protect(start, end, protection);
    if (kind === 'object') this.protect(start, end, 'object');
    if (!run) return;
    const { format, language, protection: ofRun } = run.properties;
    if (ofRun && ofRun !== protection) this.protect(start, end, ofRun);
    if (kind !== 'object') pushFormat(this.paragraph.formats, start, end, format);
    const last = this.paragraph.languages.at(-1);
    if (last?.end === start && last.language === language) last.end = end;
    else if (language) this.paragraph.languages.push({ start, end, language });
  }

  addObject(where: Span, run: RunSource | undefined, protection?: Protection): void {
    this.add('object', OBJECT_MARK, where, run, protection);
  }

  addDeleted(text: string): void {
    const last = this.deletions?.at(-1);
    if (last?.offset === this.length) last.text += text;
    else if (text !== '') (this.deletions ??= []).push({ offset: this.length, text });
  }

  openAnchor(key: string): void {
    (this.anchorStarts ??= new Map()).set(key, this.length);
  }

  /** One that was not opened in this paragraph counts as the point where it ends. */
  closeAnchor(key: string): void {
    (this.anchors ??= []).push({ start: this.anchorStarts?.get(key) ?? this.length, end: this.length });
  }

  finish(story: Story): Pick<ParagraphSource, 'paragraph' | 'pieces' | 'deletions' | 'anchors'> {
    const { paragraph, pieces, deletions, anchors } = this;
    // Word shows a line end inside `w:t` as a space.
    paragraph.text = pieces
      .map(({ value }) => value)
      .join('')
      .replace(/[\r\n]/g, ' ');
    paragraph.story = story;
    return { paragraph, pieces, deletions, anchors };
  }

  private protect(start: number, end: number, reason: Protection): void {
    const spans = this.paragraph.protectedSpans;
    // Text may be inserted between two objects, so each keeps a span of its own.
    const earlier = reason !== 'object' && spans.slice(-3).find((span) => span.end === start && span.reason === reason);
    if (earlier) earlier.end = end;
    else spans.push({ start, end, reason });
  }
}
