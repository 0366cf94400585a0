// Body, Paragraph and Range each return the others, so they share a file.
import { isDeleted } from '../document/cell';
import { toFlatOpc } from '../document/flat-opc';
import { parentControl } from '../document/neighbours';
import {
  afterMark,
  cellsIn,
  collapsed,
  compare,
  contentOf,
  endOf,
  type Extent,
  isEmpty,
  LiveExtent,
  slicesOf,
  startOf,
  writable,
} from '../document/position';
import type { Paragraph as ParagraphNode, Story } from '../document/story';
import type { NoteType } from '../document/word-document';
import { NotImplemented, WordError } from '../errors';
import { ApiObject, Collection, found, type SearchRecord, type Session } from './api-object';
import { asString, invalidArgument, oneOf } from './arguments';
import { Font } from './font';
import { relation } from './relation';
import { ContentControl, SearchOptions } from './small-objects';

abstract class TextObject extends ApiObject {
  abstract override readonly typeName: SearchRecord['scope'];
  /** Without the closing mark of a paragraph or body. */
  abstract readonly content: Extent;
  abstract readonly whole: Extent;

  constructor(protected readonly session: Session) {
    super();
  }

  get text() {
    return this.session.model.reader.text(this.content);
  }

  get font() {
    return new Font(this.session, () => this.content);
  }

  get paragraphs() {
    const list = () => slicesOf(this.whole).map(({ paragraph }) => paragraph);
    return new Collection('ParagraphCollection', list, (node) => new Paragraph(this.session, node));
  }

  get footnotes() {
    return this.notes('Footnote');
  }

  get endnotes() {
    return this.notes('Endnote');
  }

  get parentBody(): Body | null {
    const { paragraph } = writable(this.content.start);
    const cell = paragraph.ancestors.filter(({ wrapper }) => wrapper.name === 'w:tc').at(-1);
    if (!cell || !this.content.end.paragraph.ancestors.includes(cell)) return storyBody(this.session, paragraph.story);
    return new Body(this.session, 'TableCell', () => cell.paragraphs);
  }

  get parentContentControl() {
    return found(this.parentContentControlOrNullObject);
  }

  get parentContentControlOrNullObject() {
    const control = parentControl(this.content);
    return control ? new ContentControl(control) : null;
  }

  getOoxml() {
    const { document, quirks } = this.session.model;
    return toFlatOpc(document, this.whole, quirks.ooxmlTrailingParagraph);
  }

  getRange(location: unknown) {
    const { whole, content } = this;
    const extents = {
      Whole: whole,
      Content: content,
      Start: collapsed(content.start),
      End: collapsed(content.end),
      After: collapsed(whole.end),
    };
    return new Range(this.session, extents[oneOf(location ?? 'Whole', ['Whole', 'Content', 'Start', 'End', 'After'])]);
  }

  search(text: unknown, options: unknown) {
    const given = options ?? new SearchOptions();
    if (!(given instanceof SearchOptions)) throw invalidArgument(options, 'search options');
    const hits = this.session.model.reader.search(this.content, asString(text), given.checked());
    const paragraphs = slicesOf(this.whole).length;
    this.session.recordSearch({ text: asString(text), scope: this.typeName, paragraphs, hits: hits.length });
    const ranges = hits.map((hit) => new LiveExtent(hit));
    return new Collection(
      'RangeCollection',
      () => ranges,
      (hit) => new Range(this.session, hit.current),
    );
  }

  select(mode: unknown) {
    const { start, end } = this.content;
    const extents = { Select: this.content, Start: collapsed(writable(start)), End: collapsed(writable(end)) };
    this.session.model.history.selection = extents[oneOf(mode ?? 'Select', ['Select', 'Start', 'End'])];
  }

  insertText(text: unknown, location: unknown) {
    const { start, end } = this.content;
    const extents = { Replace: this.content, Start: collapsed(start), End: collapsed(end) };
    return this.write(extents[oneOf(location, ['Replace', 'Start', 'End'])], asString(text));
  }

  insertBreak(type: unknown, location: unknown) {
    const kind = oneOf(type, ['Line', 'Page', 'Next', 'SectionNext', 'SectionContinuous', 'SectionEven', 'SectionOdd']);
    if (kind !== 'Line' && kind !== 'Page') throw new NotImplemented('section breaks');
    this.write(collapsed(this.content[this.side(location)]), kind === 'Line' ? '\v' : '\f');
  }

  insertParagraph(text: unknown, location: unknown) {
    const { editor } = this.session.model;
    const slices = slicesOf(this.whole);
    return this.session.edit(() => {
      const paragraph =
        this.side(location) === 'start'
          ? editor.addParagraphBefore(slices[0].paragraph)
          : editor.replace(collapsed(endOf(slices.at(-1)!.paragraph)), '\n').end.paragraph;
      editor.replace(contentOf(paragraph), asString(text));
      return new Paragraph(this.session, paragraph);
    });
  }

  clear() {
    this.write(this.content, '');
  }

  delete() {
    this.write(this.whole, '');
  }

  protected side(location: unknown): 'start' | 'end' {
    return oneOf(location, ['Before', 'After']) === 'Before' ? 'start' : 'end';
  }

  protected write(extent: Extent, text: string): Range {
    return new Range(
      this.session,
      this.session.edit(() => this.session.model.editor.replace(extent, text)),
    );
  }

  private notes(type: NoteType) {
    const references = () =>
      slicesOf(this.whole)
        .flatMap(cellsIn)
        .filter((cell) => cell.source?.name === `w:${type.toLowerCase()}Reference` && !isDeleted(cell));
    const stories = this.session.model.document.notes[type];
    const list = () => references().flatMap((cell) => stories.get(cell.source!.attributes['w:id']) ?? []);
    return new Collection('NoteItemCollection', list, (story) => new NoteItem(this.session, story));
  }
}

export class Body extends TextObject {
  readonly typeName = 'Body';
  override readonly scalars = ['text', 'type'];

  constructor(
    session: Session,
    private readonly kind: string,
    private readonly nodes: () => ParagraphNode[],
  ) {
    super(session);
  }

  get type() {
    return this.kind;
  }

  get content() {
    const nodes = this.nodes();
    return { start: startOf(nodes[0]), end: endOf(nodes.at(-1)!) };
  }

  get whole() {
    const { start, end } = this.content;
    return { start, end: afterMark(end.paragraph) };
  }

  override get parentBody() {
    return found(this.parentBodyOrNullObject);
  }

  get parentBodyOrNullObject() {
    const isNested = this.kind === 'TableCell' || this.kind === 'Section';
    return isNested ? storyBody(this.session, this.nodes()[0].story) : null;
  }

  protected override side(location: unknown) {
    return oneOf(location, ['Start', 'End']) === 'Start' ? 'start' : 'end';
  }
}

export const storyBody = (session: Session, story: Story) => new Body(session, story.type, () => story.paragraphs);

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
    return this.parentBody!.content.end.paragraph === this.node;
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

export class Range extends TextObject {
  readonly typeName = 'Range';
  override readonly scalars = ['text', 'isEmpty'];
  private live: LiveExtent;

  constructor(session: Session, extent: Extent) {
    super(session);
    this.live = new LiveExtent(extent);
  }

  get content() {
    return this.live.current;
  }

  get whole() {
    return this.live.current;
  }

  get isEmpty() {
    return isEmpty(this.whole);
  }

  compareLocationWith(other: unknown) {
    return relation(this.whole, asRange(other).whole);
  }

  expandTo(other: unknown) {
    const range = this.expandToOrNullObject(other);
    if (!range) throw new WordError('InvalidArgument', 'The ranges are in different parts of the document.');
    return range;
  }

  expandToOrNullObject(other: unknown) {
    const [a, b] = [this.whole, asRange(other).whole];
    if (a.start.paragraph.story !== b.start.paragraph.story) return null;
    const { quirks, history } = this.session.model;
    if (quirks.expandToAddsUndoStep) history.addEmptyStep();
    const [start, end] = [
      compare(a.start, b.start) <= 0 ? a.start : b.start,
      compare(a.end, b.end) >= 0 ? a.end : b.end,
    ];
    return new Range(this.session, { start, end });
  }

  /** The range takes in text put at its Start or End, but not text put Before or After it. */
  override insertText(text: unknown, location: unknown) {
    const place = oneOf(location, ['Replace', 'Start', 'End', 'Before', 'After']);
    const inserted = super.insertText(text, place === 'Before' ? 'Start' : place === 'After' ? 'End' : place);
    const [old, added] = [this.whole, inserted.whole];
    if (place === 'Replace' || (isEmpty(old) && (place === 'Start' || place === 'End')))
      this.live = new LiveExtent(added);
    else if (place === 'Start') this.live = new LiveExtent({ start: added.start, end: old.end });
    else if (place === 'End') this.live = new LiveExtent({ start: old.start, end: added.end });
    return inserted;
  }
}

function asRange(value: unknown): Range {
  if (!(value instanceof Range)) throw invalidArgument(value, 'a range');
  return value;
}

class NoteItem extends ApiObject {
  readonly typeName = 'NoteItem';
  override readonly scalars = ['type'];

  constructor(
    private readonly session: Session,
    private readonly story: Story,
  ) {
    super();
  }

  get type() {
    return this.story.type;
  }

  get body() {
    return storyBody(this.session, this.story);
  }
}
