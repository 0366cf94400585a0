import { afterMark, contentOf, startOf } from '../document/position';
import type { Paragraph as ParagraphNode } from '../document/story';
import { found, type Session } from './api-object';
import { TextObject } from './text-object';

export class Paragraph extends TextObject {
  readonly typeName = 'Paragraph';
  override readonly scalars = ['text', 'style', 'tableNestingLevel', 'isLastParagraph', 'uniqueLocalId'];

  constructor(
    session: Session,
    private readonly source: ParagraphNode,
  ) {
    super(session);
  }

  get content() {
    return contentOf(this.node);
  }

  get whole() {
    return { start: startOf(this.node), end: afterMark(this.node) };
  }

  get style() {
    return this.session.model.document.styles.styleName(this.node);
  }

  get tableNestingLevel() {
    return this.node.ancestors.filter(({ wrapper }) => wrapper.name === 'w:tbl').length;
  }

  get isLastParagraph() {
    const cell = this.node.ancestors.filter(({ wrapper }) => wrapper.name === 'w:tc').at(-1);
    return (cell ?? this.node.story).paragraphs.at(-1) === this.node;
  }

  get uniqueLocalId() {
    return this.session.model.uniqueLocalId(this.node);
  }

  getNext() {
    return found(this.getNextOrNullObject());
  }

  getNextOrNullObject() {
    return this.node.next ? new Paragraph(this.session, this.node.next) : null;
  }

  getPrevious() {
    return found(this.getPreviousOrNullObject());
  }

  getPreviousOrNullObject() {
    return this.node.previous ? new Paragraph(this.session, this.node.previous) : null;
  }

  private get node(): ParagraphNode {
    return found(this.source.parent && this.source);
  }
}
