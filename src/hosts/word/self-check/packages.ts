/** The one-file packages that `insertOoxml` takes, and the body of those that `getOoxml` gives. */
import { descendants, parseXml, type XmlElement } from '../../ooxml';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const NAMESPACES = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:m="${SCHEMAS}/officeDocument/2006/math"`;
const WORD_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml';

/** The content of the parts that go with a document, by the name of their root. */
export type SideParts = Partial<Record<'comments' | 'footnotes', string>>;

export const run = (text: string, properties = ''): string =>
  `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${text}</w:t></w:r>`;

function part(name: string, type: string, xml: string): string {
  return `<pkg:part pkg:name="${name}" pkg:contentType="${type}"><pkg:xmlData>${xml}</pkg:xmlData></pkg:part>`;
}

function relationships(name: string, targets: [kind: string, target: string][]): string {
  const links = targets.map(
    ([kind, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${SCHEMAS}/officeDocument/2006/relationships/${kind}" Target="${target}"/>`,
  );
  const xml = `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`;
  return part(name, 'application/vnd.openxmlformats-package.relationships+xml', xml);
}

export function packageOf(blocks: string, sideParts: SideParts = {}): string {
  const sides = Object.entries(sideParts);
  return [
    '<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">',
    relationships('/_rels/.rels', [['officeDocument', 'word/document.xml']]),
    relationships(
      '/word/_rels/document.xml.rels',
      sides.map(([name]) => [name, `${name}.xml`]),
    ),
    part(
      '/word/document.xml',
      `${WORD_TYPE}.document.main+xml`,
      `<w:document ${NAMESPACES}><w:body>${blocks}</w:body></w:document>`,
    ),
    ...sides.map(([name, content]) =>
      part(`/word/${name}.xml`, `${WORD_TYPE}.${name}+xml`, `<w:${name} ${NAMESPACES}>${content}</w:${name}>`),
    ),
    '</pkg:package>',
  ].join('');
}

export function bodyOf(flatOpc: string): XmlElement {
  const root = parseXml(flatOpc, 'The XML from Word', ({ name }) => name === 'w:latentStyles');
  return descendants(descendants(root, 'w:document')[0], 'w:body')[0];
}

const PROPERTIES = new Set(['w:pPr', 'w:rPr', 'w:sectPr']);
const SCAFFOLDING = new Set(['w:p', 'w:r', 'w:t', 'w:proofErr', 'w:bookmarkEnd', 'w:lastRenderedPageBreak']);

/** A picture, a table, a bookmark or deleted text is content too, though the document's text shows none of them. */
export function holdsContent({ children }: XmlElement): boolean {
  return children.some((element) => {
    if (PROPERTIES.has(element.name)) return false;
    if (element.name === 'w:bookmarkStart') return element.attributes['w:name'] !== '_GoBack';
    return !SCAFFOLDING.has(element.name) || (element.name === 'w:t' && element.text !== '') || holdsContent(element);
  });
}
