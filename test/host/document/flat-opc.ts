import { WordError } from '../errors';
import type { Quirks } from '../quirks';
import { without } from './cell';
import { OFFICE_RELATIONSHIPS, RELATIONSHIPS_NAMESPACE, wordContentType } from './package';
import { cellsIn, type Extent, type Slice, slicesOf } from './position';
import { type Block, Container, Paragraph } from './story';
import { numberRevisions, type WordDocument } from './word-document';
import { closeWrapper, openWrapper } from './write-cells';
import { childOf, DECLARATION, elementsOf, openTag, STRICT_NAMESPACE, WORD_NAMESPACE, writeXml } from './xml';

/** It names the last section's headers and footers, though the package does not hold them. */
function writeSection({ body }: WordDocument): string {
  const margins = elementsOf(childOf(body.source, 'w:sectPr'))
    .filter(({ name }) => /^w:(header|footer)Reference$/.test(name))
    .map(({ name, attributes }) => `<${name} w:type="${attributes['w:type']}"/>`);
  return `<w:sectPr>${margins.join('')}<w:pgSz w:w="12240" w:h="15840"/></w:sectPr>`;
}

function writeSlice(slice: Slice): string {
  const { paragraph, from, to } = slice;
  const isWhole = from === 0 && to === paragraph.cells.length;
  return paragraph.toXml(isWhole ? paragraph.cells : cellsIn(slice), without(paragraph.properties, 'w:sectPr'));
}

/** Within one table cell the paragraphs come bare. An extent that leaves a cell takes whole rows. */
function writeExtent(extent: Extent, rowAtCellEnd: boolean): string {
  const slices = new Map(slicesOf(extent).map((slice) => [slice.paragraph, slice]));
  const chains = [...slices.keys()].map((paragraph) => paragraph.ancestors);
  const touched = new Set<Block>(chains.flat());
  const write = (block: Block, parent: Container): string => {
    if (block instanceof Paragraph) return slices.has(block) ? writeSlice(slices.get(block)!) : '';
    if (!(block instanceof Container)) return parent.wrapper.name === 'w:tbl' ? writeXml(block) : '';
    if (!touched.has(block)) return '';
    if (block.wrapper.name === 'w:tr') return block.toXml();
    return openWrapper(block.wrapper) + writeContent(block) + closeWrapper(block.wrapper);
  };
  const writeContent = (container: Container) => container.blocks.map((block) => write(block, container)).join('');
  const sharedCells = chains[0].filter((each) => each.wrapper.name === 'w:tc' && chains.at(-1)!.includes(each));
  const { paragraph: last, hasMark } = [...slices.values()].at(-1)!;
  if (rowAtCellEnd && hasMark && sharedCells.at(-1)?.paragraphs.at(-1) === last) sharedCells.pop();
  return writeContent(sharedCells.at(-1) ?? chains[0][0]);
}

function part(name: string, contentType: string, xml: string): string {
  return `<pkg:part pkg:name="${name}" pkg:contentType="${contentType}"><pkg:xmlData>${xml}</pkg:xmlData></pkg:part>`;
}

function relationshipPart(name: string, kind: string, target: string): string {
  const link = `<Relationship Id="rId1" Type="${OFFICE_RELATIONSHIPS}/${kind}" Target="${target}"/>`;
  const xml = `<Relationships xmlns="${RELATIONSHIPS_NAMESPACE}">${link}</Relationships>`;
  return part(name, 'application/vnd.openxmlformats-package.relationships+xml', xml);
}

const stylesParts = new WeakMap<WordDocument, string>();

function stylesPart(document: WordDocument): string {
  if (!stylesParts.has(document)) {
    const xml = document.stylesRoot ? writeXml(document.stylesRoot) : `<w:styles xmlns:w="${WORD_NAMESPACE}"/>`;
    stylesParts.set(document, part('/word/styles.xml', wordContentType('styles'), xml));
  }
  return stylesParts.get(document)!;
}

/** What `getOoxml()` returns: the extent as the body of a one-file package, with the document's styles. */
export function toFlatOpc(document: WordDocument, extent: Extent, quirks: Quirks): string {
  if (quirks.ooxmlThrowsInAbsentMargin && !extent.start.paragraph.story.part) {
    throw new WordError('GeneralException', 'The document has no such header or footer.');
  }
  const { attributes } = document.roots.get(extent.start.paragraph.story.part ?? '') ?? document.root;
  const content = numberRevisions(writeExtent(extent, quirks.ooxmlRowAtCellEnd));
  const ending = quirks.ooxmlTrailingParagraph || content.endsWith('</w:tbl>') ? '<w:p/>' : '';
  const xml = `${openTag({ name: 'w:document', attributes })}<w:body>${content}${ending}${writeSection(document)}</w:body></w:document>`;
  const flat = [
    `${DECLARATION}<?mso-application progid="Word.Document"?>\n`,
    '<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">',
    relationshipPart('/_rels/.rels', 'officeDocument', 'word/document.xml'),
    relationshipPart('/word/_rels/document.xml.rels', 'styles', 'styles.xml'),
    part('/word/document.xml', wordContentType('document.main'), xml),
    stylesPart(document),
    '</pkg:package>',
  ].join('');
  return attributes['xmlns:w'] === STRICT_NAMESPACE ? flat.replaceAll(STRICT_NAMESPACE, WORD_NAMESPACE) : flat;
}
