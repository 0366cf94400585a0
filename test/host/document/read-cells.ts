import type { Cell, CellKind, Run } from './cell';
import { childOf, descendants, element, elementsOf, textOf, type XmlElement } from './xml';

const WRAPPERS = /^w:(hyperlink|ins|del|moveFrom|moveTo|sdt|smartTag|customXml|fldSimple|dir|bdo)$/;
const WRAPPER_PROPERTIES = /^w:(sdtPr|sdtEndPr|smartTagPr|customXmlPr|fldData)$/;

const RUN_CONTENT = new Map<string, [CellKind, string]>([
  ['w:tab', ['character', '\t']],
  ['w:ptab', ['character', '\t']],
  ['w:cr', ['character', '\v']],
  ['w:noBreakHyphen', ['character', '\u001E']],
  ['w:softHyphen', ['character', '\u001F']],
  ['w:footnoteReference', ['noteMark', '']],
  ['w:endnoteReference', ['noteMark', '']],
  ['w:footnoteRef', ['noteMark', '']],
  ['w:endnoteRef', ['noteMark', '']],
  ['w:commentReference', ['commentMark', '']],
  ['w:fldChar', ['fieldCode', '']],
  ['w:instrText', ['fieldCode', '']],
  ['w:delInstrText', ['fieldCode', '']],
  ['w:lastRenderedPageBreak', ['marker', '']],
]);
const BREAKS: Record<string, string> = { page: '\f', column: '\u000E' };

function classify({ name, attributes }: XmlElement): [CellKind, string] {
  if (name === 'w:br') return ['character', BREAKS[attributes['w:type']] ?? '\v'];
  if (name === 'w:sym') return ['symbol', String.fromCharCode(parseInt(attributes['w:char'], 16))];
  return RUN_CONTENT.get(name) ?? ['object', ''];
}

function readRun(source: XmlElement, wrappers: readonly XmlElement[], cells: Cell[]): void {
  const run: Run = { properties: elementsOf(childOf(source, 'w:rPr')), wrappers };
  for (const child of elementsOf(source)) {
    if (child.name === 'w:t' || child.name === 'w:delText') {
      const keepsSpace = child.attributes['xml:space'] === 'preserve';
      const content = keepsSpace ? textOf(child) : textOf(child).replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '');
      for (const text of content.replace(/[\r\n]/g, ' ')) cells.push({ kind: 'character', text, run });
    } else if (child.name !== 'w:rPr') {
      const [kind, text] = classify(child);
      cells.push({ kind, text, run, source: child });
    }
  }
}

/** Splits a wrapper, inline or around paragraphs, into the element with only its properties, and its content. */
export function unwrap(source: XmlElement): { wrapper: XmlElement; content: XmlElement[] } {
  const children = elementsOf(source);
  const own = children.filter(({ name }) => WRAPPER_PROPERTIES.test(name));
  const content = source.name === 'w:sdt' ? elementsOf(childOf(source, 'w:sdtContent')) : children;
  return {
    wrapper: element(source.name, source.attributes, own),
    content: content.filter((child) => !own.includes(child)),
  };
}

function readOther(source: XmlElement, wrappers: readonly XmlElement[]): Cell {
  const shared = { run: { properties: [], wrappers }, source, outsideRun: true };
  if (/:oMath(Para)?$/.test(source.name)) {
    return { ...shared, kind: 'equation', text: descendants(source, 'm:t').map(textOf).join('') };
  }
  return { ...shared, kind: source.name.endsWith(':AlternateContent') ? 'object' : 'marker', text: '' };
}

export function readCells(content: XmlElement[], wrappers: readonly XmlElement[] = [], cells: Cell[] = []): Cell[] {
  for (const source of content) {
    const before = cells.length;
    if (source.name === 'w:r') readRun(source, wrappers, cells);
    if (WRAPPERS.test(source.name)) {
      const inner = unwrap(source);
      readCells(inner.content, [...wrappers, inner.wrapper], cells);
    }
    if (cells.length === before && source.name !== 'w:pPr') cells.push(readOther(source, wrappers));
  }
  return cells;
}

const CONTROL_ELEMENTS = new Map([
  ['\t', element('w:tab')],
  ['\v', element('w:br')],
  ['\f', element('w:br', { 'w:type': 'page' })],
  ['\u001E', element('w:noBreakHyphen')],
  ['\u001F', element('w:softHyphen')],
]);

/** The cells of new text. Control characters that XML cannot hold are dropped. */
export function cellsOf(text: string, run: Run): Cell[] {
  return [...text]
    .filter((character) => character >= ' ' || CONTROL_ELEMENTS.has(character))
    .map((character) => ({ kind: 'character', text: character, run, source: CONTROL_ELEMENTS.get(character) }));
}
