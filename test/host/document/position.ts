import { takesRoom } from './cell';
import type { Paragraph, Story } from './story';

/** The offset counts cells. One more than the paragraph has cells means "after its mark". */
export interface Position {
  paragraph: Paragraph;
  offset: number;
}

export interface Extent {
  start: Position;
  end: Position;
}

/** Which character a position stays with when text is inserted right at it. */
type Side = 'left' | 'right';

/** Where one edit took a position. With `to`, it went into another paragraph, which had made `seen` moves. */
export type Move = (offset: number, side: Side) => { offset: number; to?: Paragraph; seen?: number };

export const startOf = (paragraph: Paragraph): Position => ({ paragraph, offset: 0 });
export const endOf = (paragraph: Paragraph): Position => ({ paragraph, offset: paragraph.cells.length });
export const afterMark = (paragraph: Paragraph): Position => ({ paragraph, offset: paragraph.cells.length + 1 });
export const collapsed = (position: Position): Extent => ({ start: position, end: position });
export const contentOf = (paragraph: Paragraph): Extent => ({ start: startOf(paragraph), end: endOf(paragraph) });
export const wholeOf = ({ paragraphs }: Story): Extent => ({
  start: startOf(paragraphs[0]),
  end: afterMark(paragraphs.at(-1)!),
});

/** The same place as one where text can go. */
export function writable(position: Position): Position {
  const { paragraph, offset } = position;
  if (offset <= paragraph.cells.length) return position;
  return paragraph.next ? startOf(paragraph.next) : endOf(paragraph);
}

export function compare(first: Position, second: Position): number {
  const [a, b] = [first, second].map((position) => (position.paragraph.next ? writable(position) : position));
  const { story, cells } = a.paragraph;
  if (a.paragraph !== b.paragraph) return Math.sign(story.indexOf(a.paragraph) - story.indexOf(b.paragraph));
  const [low, high] = [Math.min(a.offset, b.offset), Math.max(a.offset, b.offset)];
  const isApart = high > cells.length || cells.slice(low, high).some(takesRoom);
  return isApart ? Math.sign(a.offset - b.offset) : 0;
}

export const isEmpty = ({ start, end }: Extent) => compare(start, end) === 0;

/** The part of an extent that lies in one paragraph. */
export interface Slice {
  paragraph: Paragraph;
  from: number;
  to: number;
  hasMark: boolean;
}

export function slicesOf(extent: Extent): Slice[] {
  const [start, end] = [writable(extent.start), extent.end];
  const { story } = start.paragraph;
  const [first, last] = [story.indexOf(start.paragraph), story.indexOf(end.paragraph)];
  if (last < first) return [{ paragraph: start.paragraph, from: 0, to: 0, hasMark: false }];
  const stopsBeforeLast = last > first && end.offset === 0;
  return story.paragraphs.slice(first, stopsBeforeLast ? last : last + 1).map((paragraph) => {
    const reach = paragraph === end.paragraph ? end.offset : Infinity;
    const from = paragraph === start.paragraph ? start.offset : 0;
    return { paragraph, from, to: Math.min(reach, paragraph.cells.length), hasMark: reach > paragraph.cells.length };
  });
}

export const cellsIn = ({ paragraph, from, to }: Slice) => paragraph.cells.slice(from, to);

/** A position that follows edits. It catches up when asked, so that thousands of them cost an edit nothing. */
class Anchor {
  private seen: number;

  constructor(
    private position: Position,
    private readonly side: Side,
  ) {
    this.seen = position.paragraph.moves.length;
  }

  get current(): Position {
    let { paragraph, offset } = this.position;
    while (this.seen < paragraph.moves.length) {
      const moved = paragraph.moves[this.seen](offset, this.side);
      offset = moved.offset;
      paragraph = moved.to ?? paragraph;
      this.seen = moved.seen ?? this.seen + 1;
    }
    return (this.position = { paragraph, offset });
  }
}

/** An extent that follows edits. Text inserted at either edge stays outside it. */
export class LiveExtent {
  private readonly start: Anchor;
  private readonly end: Anchor;

  constructor({ start, end }: Extent) {
    const isPoint = start.paragraph === end.paragraph && start.offset === end.offset;
    this.start = new Anchor(start, isPoint ? 'left' : 'right');
    this.end = new Anchor(end, 'left');
  }

  get current(): Extent {
    const [start, end] = [this.start.current, this.end.current];
    const isCrossed = start.paragraph === end.paragraph ? start.offset > end.offset : compare(start, end) > 0;
    return isCrossed ? collapsed(end) : { start, end };
  }
}
