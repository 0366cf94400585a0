import { isDeleted } from '../document/cell';
import { toFlatOpc } from '../document/flat-opc';
import { parentControl } from '../document/neighbours';
import {
  cellsIn,
  collapsed,
  contentOf,
  endOf,
  type Extent,
  LiveExtent,
  slicesOf,
  writable,
} from '../document/position';
import type { NoteType } from '../document/word-document';
import { NotImplemented } from '../errors';
import { ApiObject, Collection, found, type SearchRecord, type Session } from './api-object';
import { asString, invalidArgument, oneOf } from './arguments';
import { Font } from './font';
import { ContentControl, SearchOptions } from './small-objects';

/** What Body, Paragraph and Range have in common. */
export abstract class TextObject extends ApiObject {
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
    return new Collection('ParagraphCollection', list, (node) => this.session.objects.paragraph(node));
  }

  get footnotes() {
    return this.notes('Footnote');
  }

  get endnotes() {
    return this.notes('Endnote');
  }

  get parentBody() {
    const { paragraph } = writable(this.content.start);
    const cell = paragraph.ancestors.filter(({ wrapper }) => wrapper.name === 'w:tc').at(-1);
    if (!cell || !this.content.end.paragraph.ancestors.includes(cell))
      return this.session.objects.story(paragraph.story);
    return this.session.objects.cell(cell);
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
    return toFlatOpc(document, this.whole, quirks);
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
    return this.session.objects.range(
      extents[oneOf(location ?? 'Whole', ['Whole', 'Content', 'Start', 'End', 'After'])],
    );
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
      (hit) => this.session.objects.range(hit.current),
    );
  }

  select(mode: unknown) {
    const { start, end } = this.content;
    const extents = { Select: this.content, Start: collapsed(writable(start)), End: collapsed(writable(end)) };
    this.session.model.history.selection = extents[oneOf(mode ?? 'Select', ['Select', 'Start', 'End'])];
  }

  insertText(text: unknown, location: unknown) {
    return this.session.objects.range(this.insert(text, location));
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
      return this.session.objects.paragraph(paragraph);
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

  protected write(extent: Extent, text: string): Extent {
    return this.session.edit(() => this.session.model.editor.replace(extent, text));
  }

  /** What `insertText` does. Returns where the new text stands. */
  protected insert(text: unknown, location: unknown): Extent {
    const { start, end } = this.content;
    const extents = { Replace: this.content, Start: collapsed(start), End: collapsed(end) };
    const kept = this.session.model.quirks.lineBreaksUnsupported ? asString(text).replaceAll('\v', '') : asString(text);
    return this.write(extents[oneOf(location, ['Replace', 'Start', 'End'])], kept);
  }

  private notes(type: NoteType) {
    const references = () =>
      slicesOf(this.whole)
        .flatMap(cellsIn)
        .filter((cell) => cell.source?.name === `w:${type.toLowerCase()}Reference` && !isDeleted(cell));
    const stories = this.session.model.document.notes[type];
    const list = () => references().flatMap((cell) => stories.get(cell.source!.attributes['w:id']) ?? []);
    return new Collection('NoteItemCollection', list, (story) => this.session.objects.note(story));
  }
}
