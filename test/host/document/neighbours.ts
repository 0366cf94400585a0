import type { Quirks } from '../quirks';
import { type Cell, isVisible, type Run, takesRoom, without } from './cell';
import { cellsIn, type Extent, isEmpty, type Position, slicesOf, writable } from './position';
import type { XmlElement } from './xml';

const isText = (cell: Cell) => cell.kind === 'character' && isVisible(cell);

function nearest({ paragraph: { cells }, offset }: Position, step: -1 | 1, accepts: (cell: Cell) => boolean) {
  for (let index = step < 0 ? offset - 1 : offset; cells[index]; index += step) {
    if (accepts(cells[index])) return cells[index];
  }
  return undefined;
}

/** A position at the edge of a link or content control is outside it. */
function wrappersAt(position: Position): XmlElement[] {
  const [before, after] = [nearest(position, -1, takesRoom), nearest(position, 1, takesRoom)];
  return before?.run.wrappers.filter((wrapper) => after?.run.wrappers.includes(wrapper)) ?? [];
}

/** The formatting and wrappers that text takes on when it is put in place of an extent. */
export function inheritedRun(extent: Extent, from: Quirks['insertedFormat']): Run {
  const position = writable(extent.start);
  const replaced = slicesOf(extent).flatMap(cellsIn).filter(isText);
  const [before, after] = [nearest(position, -1, isText), nearest(position, 1, isText)];
  const model = from === 'following' ? (replaced.at(-1) ?? after ?? before) : (replaced[0] ?? before ?? after);
  const ofMark = () => without(position.paragraph.markProperties, 'w:ins', 'w:del', 'w:moveFrom', 'w:moveTo');
  return {
    properties: from === 'none' ? [] : (model?.run.properties ?? ofMark()),
    wrappers: replaced.at(-1)?.run.wrappers ?? wrappersAt(position),
  };
}

/** For each cell or empty paragraph of an extent, the content controls that it lies in, outermost first. */
function controlChains(extent: Extent): XmlElement[][] {
  return slicesOf(extent).flatMap((slice) => {
    const outer = slice.paragraph.ancestors.map(({ wrapper }) => wrapper);
    const runs = new Set(
      cellsIn(slice)
        .filter(takesRoom)
        .map((cell) => cell.run.wrappers),
    );
    const inner = runs.size > 0 ? [...runs] : [isEmpty(extent) ? wrappersAt(writable(extent.start)) : []];
    return inner.map((wrappers) => [...outer, ...wrappers].filter(({ name }) => name === 'w:sdt'));
  });
}

/** Every content control that an extent reaches into. */
export const controlsAround = (extent: Extent) => controlChains(extent).flat();

/** The innermost content control that holds all of an extent. */
export function parentControl(extent: Extent): XmlElement | undefined {
  const chains = controlChains(extent);
  return chains[0].filter((control) => chains.every((chain) => chain.includes(control))).at(-1);
}
