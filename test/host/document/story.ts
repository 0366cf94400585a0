import type { Cell } from './cell';
import type { Move } from './position';
import { readCells, unwrap } from './read-cells';
import { closeWrapper, openWrapper, writeCells } from './write-cells';
import { childOf, element, elementsOf, named, openTag, writeXml, type XmlElement } from './xml';

export class Paragraph {
  cells: readonly Cell[] = [];
  /** The children of `w:pPr`. */
  properties: readonly XmlElement[] = [];
  /** Missing once the paragraph has left the document. */
  parent?: Container;
  /** What happened to its positions, for ranges to catch up on. */
  readonly moves: Move[] = [];
  /** Goes up with every change. */
  version = 0;
  id = '';

  constructor(
    readonly story: Story,
    private readonly source?: XmlElement,
  ) {
    if (!source) return;
    this.properties = elementsOf(childOf(source, 'w:pPr'));
    this.cells = readCells(elementsOf(source));
  }

  /** The run properties of the paragraph mark. */
  get markProperties(): XmlElement[] {
    return elementsOf(named(this.properties, 'w:rPr'));
  }

  get next(): Paragraph | undefined {
    return this.story.paragraphs[this.story.indexOf(this) + 1];
  }

  get previous(): Paragraph | undefined {
    return this.story.paragraphs[this.story.indexOf(this) - 1];
  }

  /** Outermost first, from the story's root. */
  get ancestors(): Container[] {
    const found: Container[] = [];
    for (let container = this.parent; container; container = container.parent) found.unshift(container);
    return found;
  }

  toXml(cells = this.cells, properties = this.properties): string {
    const isUntouched = this.version === 0 && cells === this.cells && properties === this.properties;
    if (this.source && isUntouched) return writeXml(this.source);
    const head = properties.length > 0 ? `<w:pPr>${properties.map(writeXml).join('')}</w:pPr>` : '';
    const content = head + writeCells(cells);
    const tag = this.source ?? element('w:p');
    return content ? `${openTag(tag)}${content}</w:p>` : openTag(tag, '/>');
  }
}

/** Anything else, such as a table's properties, stays XML. */
export type Block = Paragraph | Container | XmlElement;

/** A table, row, cell or content control, or the root of a story. */
export class Container {
  readonly wrapper: XmlElement;
  readonly blocks: Block[];

  constructor(
    source: XmlElement,
    story: Story,
    readonly parent?: Container,
  ) {
    const { wrapper, content } = unwrap(source);
    this.wrapper = wrapper;
    this.blocks = content.map((child) => {
      if (child.name === 'w:p') return Object.assign(new Paragraph(story, child), { parent: this });
      return /^w:(tbl|tr|tc|sdt|customXml)$/.test(child.name) ? new Container(child, story, this) : child;
    });
  }

  get paragraphs(): Paragraph[] {
    return this.blocks.flatMap((block) =>
      block instanceof Container ? block.paragraphs : block instanceof Paragraph ? [block] : [],
    );
  }

  toXml(): string {
    const content = this.blocks.map((block) => ('toXml' in block ? block.toXml() : writeXml(block)));
    return openWrapper(this.wrapper) + content.join('') + closeWrapper(this.wrapper);
  }
}

export type StoryType = 'MainDoc' | 'Header' | 'Footer' | 'Footnote' | 'Endnote';

/** The body, or one header, footer or note. */
export class Story {
  readonly root: Container;
  readonly paragraphs: Paragraph[];
  isEdited = false;
  private indexes?: Map<Paragraph, number>;

  /** `part` is missing for a header or footer that the file does not have. */
  constructor(
    readonly type: StoryType,
    readonly source: XmlElement,
    readonly part?: string,
  ) {
    this.root = new Container(source, this);
    if (this.root.paragraphs.length === 0) {
      this.root.blocks.unshift(Object.assign(new Paragraph(this), { parent: this.root }));
    }
    this.paragraphs = this.root.paragraphs;
  }

  indexOf(paragraph: Paragraph): number {
    this.indexes ??= new Map(this.paragraphs.map((each, index) => [each, index]));
    return this.indexes.get(paragraph) ?? NaN;
  }

  add(paragraph: Paragraph, side: 'before' | 'after', neighbour: Paragraph): void {
    const step = side === 'after' ? 1 : 0;
    const { blocks } = (paragraph.parent = neighbour.parent!);
    blocks.splice(blocks.indexOf(neighbour) + step, 0, paragraph);
    this.paragraphs.splice(this.paragraphs.indexOf(neighbour) + step, 0, paragraph);
    this.indexes = undefined;
  }

  /** Puts other blocks in place of all the story's own, and returns those. */
  swapBlocks(blocks: Block[]): Block[] {
    const old = this.root.blocks.splice(0, Infinity, ...blocks);
    for (const block of old) if (block instanceof Paragraph) block.parent = undefined;
    for (const block of blocks) if (block instanceof Paragraph) block.parent = this.root;
    this.paragraphs.splice(0, Infinity, ...this.root.paragraphs);
    this.indexes = undefined;
    return old;
  }

  remove(paragraph: Paragraph): void {
    const { blocks } = paragraph.parent!;
    blocks.splice(blocks.indexOf(paragraph), 1);
    this.paragraphs.splice(this.paragraphs.indexOf(paragraph), 1);
    paragraph.parent = undefined;
    this.indexes = undefined;
  }
}
