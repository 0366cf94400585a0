import { NotImplemented, WordError } from '../errors';
import type { Quirks } from '../quirks';
import {
  type Cell,
  isDeleted,
  isDeletion,
  isInsertion,
  isLockedControl,
  type Run,
  takesRoom,
  without,
  withProperty,
} from './cell';
import type { History } from './history';
import { controlsAround, inheritedRun } from './neighbours';
import { addBefore, join, removeBefore, restyle, setProperties, splice, split, swapContent } from './operations';
import {
  cellsIn,
  type Extent,
  isEmpty,
  LiveExtent,
  type Position,
  type Slice,
  slicesOf,
  startOf,
  wholeOf,
  writable,
} from './position';
import { cellsOf } from './read-cells';
import { Container, Paragraph, type Story } from './story';
import type { WordDocument } from './word-document';
import { groupBy } from './write-cells';
import { element, named, type XmlElement } from './xml';

/** Word credits an add-in's revisions to the person who uses it. */
const AUTHORS = { user: 'Author', addIn: 'Author', coauthor: 'Co-author' };

export type PropertyChange = (properties: readonly XmlElement[], paragraph: Paragraph) => readonly XmlElement[];

/** Paragraph properties with another mark: its run properties and section break. */
function withMark(properties: readonly XmlElement[], mark: readonly XmlElement[], section?: XmlElement): XmlElement[] {
  const tail = [mark.length > 0 && element('w:rPr', {}, [...mark]), section, named(properties, 'w:pPrChange')];
  return [...without(properties, 'w:rPr', 'w:sectPr', 'w:pPrChange'), ...tail.filter((each) => !!each)];
}

/** The last mark of a story or table cell, and the one before a table, cannot be deleted. */
const canJoinNext = (paragraph: Paragraph) => paragraph.next?.parent === paragraph.parent;

/** Edits as Word makes them: with inherited formatting, with revisions, and not in locked content. */
export class Editor {
  constructor(
    private readonly document: WordDocument,
    private readonly history: History,
    private readonly quirks: Quirks,
  ) {}

  /** Returns where the new text stands. A line feed or carriage return in it starts a paragraph. */
  replace(extent: Extent, text: string): Extent {
    this.checkEditable(extent);
    const run = this.runForNewText(extent);
    const replaces = !isEmpty(extent);
    const oldSlices = replaces ? slicesOf(extent) : [];
    const last = oldSlices.at(-1);
    // A mark that cannot be deleted stays after the new text.
    if (last?.hasMark && !canJoinNext(last.paragraph)) last.hasMark = false;
    const at = last && !last.hasMark ? { paragraph: last.paragraph, offset: last.to } : writable(extent.end);
    const inserted = new LiveExtent(this.insert(at, text, run, replaces));
    for (const slice of oldSlices.reverse()) this.deleteSlice(slice);
    return inserted.current;
  }

  /** Puts paragraphs and tables in place of everything in a story, its tables and bookmarks too. */
  replaceAll(story: Story, content: XmlElement[]): void {
    this.checkEditable(wholeOf(story));
    if (this.isTracking) throw new NotImplemented('replacing a whole story with Track Changes on');
    const blocks = content.map((block) =>
      block.name === 'w:p' ? new Paragraph(story, block) : new Container(block, story, story.root),
    );
    const section = story.root.blocks.filter((block) => 'name' in block && block.name === 'w:sectPr');
    this.history.run(swapContent(story, [...blocks, ...section]));
  }

  /** Adds an empty paragraph before another, which keeps its identity. */
  addParagraphBefore(next: Paragraph): Paragraph {
    this.checkEditable({ start: startOf(next), end: startOf(next) });
    const paragraph = new Paragraph(next.story);
    paragraph.properties = this.propertiesWithNewMark(next);
    this.history.run(addBefore(paragraph, next));
    return paragraph;
  }

  format(extent: Extent, change: PropertyChange, isTracked = true): void {
    this.checkEditable(extent);
    for (const slice of slicesOf(extent)) {
      const { paragraph, from } = slice;
      const cells = groupBy(cellsIn(slice), (cell) => cell.run).flatMap(([old, group]) => {
        const changed = isDeleted(group[0]) ? old.properties : change(old.properties, paragraph);
        if (changed === old.properties) return group;
        const run = { ...old, properties: isTracked ? this.withFormatRevision(old, changed) : changed };
        return group.map((cell) => ({ ...cell, run }));
      });
      const isChanged = cells.some((cell, index) => cell !== paragraph.cells[from + index]);
      if (isChanged) this.history.run(restyle(paragraph, from, cells));
    }
  }

  private get isTracking(): boolean {
    return this.document.settings.trackChanges;
  }

  private revision(name: string, children: XmlElement[] = []): XmlElement {
    const date = new Date().toISOString().replace(/:\d\d\.\d+Z/, ':00Z');
    return element(name, { 'w:id': '', 'w:author': AUTHORS[this.history.actor], 'w:date': date }, children);
  }

  private ownInsertion(wrappers: readonly XmlElement[]): XmlElement | undefined {
    const author = AUTHORS[this.history.actor];
    return wrappers.find(({ name, attributes }) => name === 'w:ins' && attributes['w:author'] === author);
  }

  private withFormatRevision(old: Run, changed: readonly XmlElement[]): readonly XmlElement[] {
    if (!this.isTracking || named(changed, 'w:rPrChange') || this.ownInsertion(old.wrappers)) return changed;
    return withProperty(changed, this.revision('w:rPrChange', [element('w:rPr', {}, [...old.properties])]));
  }

  private checkEditable(extent: Extent): void {
    const { story } = extent.start.paragraph;
    if (!story.part) throw new NotImplemented(`editing a ${story.type.toLowerCase()} that the file does not have`);
    const { protection } = this.document.settings;
    if (protection && protection !== 'trackedChanges')
      throw new WordError('AccessDenied', 'The document is protected.');
    if (controlsAround(extent).some(isLockedControl)) throw new WordError('AccessDenied', 'The content is locked.');
  }

  private runForNewText(extent: Extent): Run {
    const isAddIn = this.history.actor === 'addIn';
    const inherited = inheritedRun(extent, isAddIn ? this.quirks.insertedFormat : 'preceding');
    const stopsBleeding = !isAddIn && !this.quirks.formatBleeds && isEmpty(extent);
    const properties = without(inherited.properties, 'w:rPrChange', ...(stopsBleeding ? ['w:vertAlign'] : []));
    const wrappers = inherited.wrappers.filter((wrapper) => !isInsertion(wrapper) && !isDeletion(wrapper));
    if (!this.isTracking) return { properties, wrappers };
    const { paragraph, offset } = writable(extent.end);
    const continued = this.ownInsertion(paragraph.cells[offset - 1]?.run.wrappers ?? []);
    return { properties, wrappers: [...wrappers, continued ?? this.revision('w:ins')] };
  }

  private insert(at: Position, text: string, run: Run, pushes: boolean): Extent {
    let end = at;
    text.split(/\r\n|[\r\n]/).forEach((line, index) => {
      if (index > 0) end = startOf(this.splitAt(end, pushes));
      const cells = cellsOf(line, run);
      if (cells.length > 0) this.history.run(splice(end.paragraph, end.offset, 0, cells, pushes));
      end = { paragraph: end.paragraph, offset: end.offset + cells.length };
    });
    return { start: at, end };
  }

  private propertiesWithNewMark({ properties, markProperties }: Paragraph): XmlElement[] {
    const mark = without(markProperties, 'w:ins', 'w:del', 'w:moveFrom', 'w:moveTo');
    return withMark(properties, this.isTracking ? withProperty(mark, this.revision('w:ins')) : mark);
  }

  /** The second half gets the old paragraph mark. */
  private splitAt({ paragraph, offset }: Position, pushes: boolean): Paragraph {
    const second = new Paragraph(paragraph.story);
    second.properties = paragraph.properties;
    if (this.quirks.idMovesToNewParagraph) [second.id, paragraph.id] = [paragraph.id, ''];
    this.history.run(split(paragraph, offset, second, pushes));
    this.history.run(setProperties(paragraph, this.propertiesWithNewMark(paragraph)));
    return second;
  }

  private deleteSlice(slice: Slice): void {
    const { paragraph, to, hasMark } = slice;
    const deletion = this.revision('w:del');
    const fate = (cell: Cell) => {
      if (!takesRoom(cell) || (this.isTracking && isDeleted(cell))) return 'kept';
      return this.isTracking && !this.ownInsertion(cell.run.wrappers) ? 'struck' : 'removed';
    };
    let at = to;
    for (const [outcome, cells] of groupBy(cellsIn(slice), fate).reverse()) {
      at -= cells.length;
      if (outcome === 'removed') this.history.run(splice(paragraph, at, cells.length, []));
      if (outcome === 'struck') {
        const struck = groupBy(cells, (cell) => cell.run).flatMap(([old, group]) => {
          const run = { ...old, wrappers: [...old.wrappers, deletion] };
          return group.map((cell) => ({ ...cell, run }));
        });
        this.history.run(restyle(paragraph, at, struck));
      }
    }
    if (hasMark && canJoinNext(paragraph)) this.deleteMark(paragraph, paragraph.next!);
  }

  private deleteMark(paragraph: Paragraph, next: Paragraph): void {
    const { properties, markProperties } = paragraph;
    if (this.isTracking && !this.ownInsertion(markProperties)) {
      const mark = withProperty(markProperties, this.revision('w:del'));
      this.history.run(setProperties(paragraph, withMark(properties, mark, named(properties, 'w:sectPr'))));
    } else if (paragraph.cells.length === 0) {
      this.history.run(removeBefore(paragraph, next));
    } else {
      const merged = withMark(properties, next.markProperties, named(next.properties, 'w:sectPr'));
      this.history.run(setProperties(paragraph, merged));
      this.history.run(join(paragraph, next));
    }
  }
}
