import type { Cell } from './cell';
import { escapeText, openTag, writeXml, type XmlElement } from './xml';

export function openWrapper(wrapper: XmlElement): string {
  return (
    openTag(wrapper) + wrapper.children.map(writeXml).join('') + (wrapper.name === 'w:sdt' ? '<w:sdtContent>' : '')
  );
}

export function closeWrapper({ name }: XmlElement): string {
  return `${name === 'w:sdt' ? '</w:sdtContent>' : ''}</${name}>`;
}

/** Neighbours that share a key, in order. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): [Key, Item[]][] {
  const groups: [Key, Item[]][] = [];
  for (const item of items) {
    const key = keyOf(item);
    const last = groups.at(-1);
    if (last && last[0] === key) last[1].push(item);
    else groups.push([key, [item]]);
  }
  return groups;
}

function writeRun(cells: Cell[]): string {
  const { properties, wrappers } = cells[0].run;
  const deleted = wrappers.some(({ name }) => name === 'w:del');
  const tag = deleted ? 'w:delText' : 'w:t';
  const writeSource = (source: XmlElement) =>
    writeXml(deleted && source.name === 'w:instrText' ? { ...source, name: 'w:delInstrText' } : source);
  const content = groupBy(cells, (cell) => cell.source).map(([source, group]) =>
    source
      ? writeSource(source).repeat(group.length)
      : `<${tag} xml:space="preserve">${escapeText(group.map((cell) => cell.text).join(''))}</${tag}>`,
  );
  const head = properties.length > 0 ? `<w:rPr>${properties.map(writeXml).join('')}</w:rPr>` : '';
  return `<w:r>${head}${content.join('')}</w:r>`;
}

function writeRuns(cells: Cell[]): string {
  return groupBy(cells, (cell) => (cell.outsideRun ? cell : cell.run.properties))
    .map(([, group]) => (group[0].outsideRun ? writeXml(group[0].source!) : writeRun(group)))
    .join('');
}

export function writeCells(cells: readonly Cell[], depth = 0): string {
  return groupBy(cells, (cell): XmlElement | undefined => cell.run.wrappers[depth])
    .map(([wrapper, group]) =>
      wrapper ? openWrapper(wrapper) + writeCells(group, depth + 1) + closeWrapper(wrapper) : writeRuns(group),
    )
    .join('');
}
