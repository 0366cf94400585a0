import type { Extent, Position } from '../../host/document/position';
import { type Block, Container, Paragraph, type Story } from '../../host/document/story';
import type { WordDocument } from '../../host/document/word-document';
import { childOf, valueOf } from '../../host/document/xml';
import { type DrawnParagraph, drawParagraph, type Piece } from './draw-paragraph';

const TAGS: Record<string, string> = { 'w:tbl': 'table', 'w:tr': 'tr', 'w:tc': 'td' };
const isText = ({ cells }: Piece) => cells[0].kind === 'character';

/** Shows a document in an element, and translates between places in the two. */
export class DocumentView {
  private readonly drawn = new WeakMap<Paragraph, DrawnParagraph>();
  private readonly paragraphs = new WeakMap<Node, Paragraph>();

  constructor(
    private readonly file: WordDocument,
    private readonly root: HTMLElement,
  ) {
    this.drawAll();
  }

  drawAll(): void {
    const { stories } = this.file;
    const isShown = (story: Story) =>
      story.type === 'MainDoc' || story.isEdited || story.paragraphs.some(({ cells }) => cells.length > 0);
    const order = ['Header', 'MainDoc', 'Footnote', 'Endnote', 'Footer'];
    const shown = order.flatMap((type) => stories.filter((story) => story.type === type && isShown(story)));
    this.root.replaceChildren(...shown.map((story) => this.drawStory(story)));
  }

  redraw(paragraph: Paragraph): void {
    const old = this.drawn.get(paragraph);
    this.drawn.delete(paragraph);
    old?.element.replaceWith(this.draw(paragraph).element);
  }

  extentOf({ startContainer, startOffset, endContainer, endOffset }: AbstractRange): Extent | undefined {
    const start = this.positionOf(startContainer, startOffset);
    const end = this.positionOf(endContainer, endOffset);
    if (!start || !end) return undefined;
    if (start.paragraph.story === end.paragraph.story) return { start, end };
    // A selection lies in one story, so "select all" means the body.
    const { paragraphs } = this.file.body;
    const last = paragraphs.at(-1)!;
    const isInBody = ({ paragraph }: Position) => paragraph.story === this.file.body;
    return {
      start: isInBody(start) ? start : { paragraph: paragraphs[0], offset: 0 },
      end: isInBody(end) ? end : { paragraph: last, offset: last.cells.length },
    };
  }

  rangeOf({ start, end }: Extent): Range {
    const range = new Range();
    range.setStart(...this.pointOf(start));
    range.setEnd(...this.pointOf(end));
    return range;
  }

  private draw(paragraph: Paragraph): DrawnParagraph {
    if (this.drawn.get(paragraph)?.version !== paragraph.version) {
      const drawn = drawParagraph(this.file, paragraph);
      this.drawn.set(paragraph, drawn);
      this.paragraphs.set(drawn.element, paragraph);
    }
    return this.drawn.get(paragraph)!;
  }

  private drawStory(story: Story): HTMLElement {
    const element = Object.assign(document.createElement('div'), { className: story.type });
    for (const child of this.drawBlock(story.root)) element.append(child);
    return element;
  }

  private drawBlock(block: Block): HTMLElement[] {
    if (block instanceof Paragraph) return [this.draw(block).element];
    if (!(block instanceof Container)) return [];
    const children = block.blocks.flatMap((child) => this.drawBlock(child));
    if (!TAGS[block.wrapper.name]) return children;
    const element = document.createElement(TAGS[block.wrapper.name]);
    const [properties] = block.blocks;
    if (element instanceof HTMLTableCellElement && 'name' in properties) {
      element.colSpan = Number(valueOf(childOf(properties, 'w:gridSpan')) ?? 1);
      element.style.background = `#${childOf(properties, 'w:shd')?.attributes['w:fill']}`;
    }
    element.append(...children);
    return [element];
  }

  private positionOf(node: Node, nodeOffset: number): Position | undefined {
    const element = (node instanceof Element ? node : node.parentElement)?.closest('p');
    const paragraph = element && this.paragraphs.get(element);
    if (!paragraph?.parent) return undefined;
    const before = new Range();
    before.setStart(element!, 0);
    before.setEnd(node, nodeOffset);
    let left = before.toString().length;
    let offset = 0;
    for (const piece of this.draw(paragraph).pieces) {
      const lengths = isText(piece) ? piece.cells.map(({ text }) => text.length) : [piece.element.textContent!.length];
      for (let index = 0; index < lengths.length && left > 0; index++) {
        left -= lengths[index];
        offset = piece.offset + index + 1;
      }
    }
    return { paragraph, offset };
  }

  private pointOf({ paragraph, offset }: Position): [Node, number] {
    const { element, pieces } = this.draw(paragraph);
    const index = pieces.filter((piece) => piece.offset < offset).length - 1;
    if (index < 0 || !isText(pieces[index])) return [element, index + 1];
    const { element: span, cells, offset: first } = pieces[index];
    return [span.firstChild!, cells.slice(0, offset - first).reduce((sum, { text }) => sum + text.length, 0)];
  }
}
