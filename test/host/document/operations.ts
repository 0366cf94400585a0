import type { Cell } from './cell';
import type { Block, Paragraph, Story } from './story';
import type { XmlElement } from './xml';

export type ChangeKind = 'added' | 'changed' | 'deleted';

/** One of the few primitive changes that all edits are made of. Running it returns its inverse. */
export type Operation = (touch: (paragraph: Paragraph, kind: ChangeKind) => void) => Operation;

/** With `pushes`, every position at the place of an insertion ends up after it. */
export function splice(paragraph: Paragraph, at: number, count: number, cells: Cell[], pushes = false): Operation {
  return (touch) => {
    const old = paragraph.cells;
    paragraph.cells = old.slice(0, at).concat(cells, old.slice(at + count));
    const added = cells.length;
    paragraph.moves.push((offset, side) => {
      const stays = offset < at || (offset === at && (count > 0 || (side === 'left' && !pushes)));
      return { offset: stays ? offset : Math.max(offset - count, at) + added };
    });
    touch(paragraph, 'changed');
    return splice(paragraph, at, cells.length, old.slice(at, at + count));
  };
}

/** Swaps cells for as many others, and moves no position. */
export function restyle(paragraph: Paragraph, at: number, cells: Cell[]): Operation {
  return (touch) => {
    const old = paragraph.cells;
    paragraph.cells = old.slice(0, at).concat(cells, old.slice(at + cells.length));
    touch(paragraph, 'changed');
    return restyle(paragraph, at, old.slice(at, at + cells.length));
  };
}

export function setProperties(paragraph: Paragraph, properties: readonly XmlElement[]): Operation {
  return (touch) => {
    const old = paragraph.properties;
    paragraph.properties = properties;
    touch(paragraph, 'changed');
    return setProperties(paragraph, old);
  };
}

/** Moves the cells from `at` on into `second`, which comes into the document after `first`. */
export function split(first: Paragraph, at: number, second: Paragraph, pushes = false): Operation {
  return (touch) => {
    first.story.add(second, 'after', first);
    [first.cells, second.cells] = [first.cells.slice(0, at), first.cells.slice(at)];
    const seen = second.moves.length;
    first.moves.push((offset, side) =>
      offset < at || (offset === at && side === 'left' && !pushes)
        ? { offset }
        : { offset: offset - at, to: second, seen },
    );
    touch(first, 'changed');
    touch(second, 'added');
    return join(first, second);
  };
}

export function join(first: Paragraph, second: Paragraph): Operation {
  return (touch) => {
    const at = first.cells.length;
    first.cells = first.cells.concat(second.cells);
    const seen = first.moves.push((offset) => ({ offset: Math.min(offset, at) }));
    second.moves.push((offset) => ({ offset: offset + at, to: first, seen }));
    first.story.remove(second);
    touch(first, 'changed');
    touch(second, 'deleted');
    return split(first, at, second);
  };
}

export function addBefore(paragraph: Paragraph, next: Paragraph): Operation {
  return (touch) => {
    next.story.add(paragraph, 'before', next);
    touch(paragraph, 'added');
    return removeBefore(paragraph, next);
  };
}

export function removeBefore(paragraph: Paragraph, next: Paragraph): Operation {
  return (touch) => {
    const seen = next.moves.length;
    paragraph.moves.push(() => ({ offset: 0, to: next, seen }));
    next.story.remove(paragraph);
    touch(paragraph, 'deleted');
    return addBefore(paragraph, next);
  };
}

/** Every position in the story goes to the start of its new content. */
export function swapContent(story: Story, blocks: Block[]): Operation {
  return (touch) => {
    const gone = [...story.paragraphs];
    const old = story.swapBlocks(blocks);
    const [first] = story.paragraphs;
    const seen = first.moves.length;
    for (const paragraph of gone) {
      paragraph.moves.push(() => ({ offset: 0, to: first, seen }));
      touch(paragraph, 'deleted');
    }
    for (const paragraph of story.paragraphs) touch(paragraph, 'added');
    return swapContent(story, old);
  };
}
