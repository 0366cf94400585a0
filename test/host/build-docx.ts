import { strToU8, zipSync } from 'fflate';
import { OFFICE_RELATIONSHIPS, RELATIONSHIPS_NAMESPACE, wordContentType } from './document/package';
import { DECLARATION, escapeText, WORD_NAMESPACE } from './document/xml';

/** The content of each part's root element. A header or footer has its name as its relationship id. */
export type DocxParts = { body: string } & Partial<
  Record<'styles' | 'settings' | 'footnotes' | 'endnotes' | 'comments' | `${'header' | 'footer'}${number}`, string>
>;

const ROOTS: Record<string, string> = { header: 'hdr', footer: 'ftr' };
const NAMESPACES = `xmlns:w="${WORD_NAMESPACE}" xmlns:r="${OFFICE_RELATIONSHIPS}" xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"`;
const TAGS = {
  b: '<w:b/>',
  i: '<w:i/>',
  mark: '<w:highlight w:val="yellow"/>',
  sub: '<w:vertAlign w:val="subscript"/>',
  sup: '<w:vertAlign w:val="superscript"/>',
};

/** Runs for text that may hold `<b>`, `<i>`, `<mark>`, `<sub>`, `<sup>`, `\t` and `\v`. All else is literal. */
export function runsXml(markup: string): string {
  const open = new Set<string>();
  let xml = '';
  for (const [index, piece] of markup.split(/<(\/?(?:b|i|mark|sub|sup))>/).entries()) {
    if (index % 2 === 1) {
      if (piece.startsWith('/')) open.delete(piece.slice(1));
      else open.add(piece);
    } else if (piece) {
      const properties = Object.entries(TAGS)
        .map(([tag, property]) => (open.has(tag) ? property : ''))
        .join('');
      const content = escapeText(piece)
        .replace(/[^\t\v]+/g, '<w:t xml:space="preserve">$&</w:t>')
        .replace(/[\t\v]/g, (control) => (control === '\t' ? '<w:tab/>' : '<w:br/>'));
      xml += `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}${content}</w:r>`;
    }
  }
  return xml;
}

export function paragraphXml(markup: string, style?: string): string {
  return `<w:p>${style ? `<w:pPr><w:pStyle w:val="${style}"/></w:pPr>` : ''}${runsXml(markup)}</w:p>`;
}

/** A .docx file, from paragraphs of marked-up text or from the XML of its parts. */
export function buildDocx(content: string[] | DocxParts): Uint8Array {
  const { body, ...others } = Array.isArray(content)
    ? { body: content.map((line) => paragraphXml(line)).join('') }
    : content;
  const parts = Object.entries(others).map(([name, xml]) => ({ name, xml, kind: name.replace(/\d+$/, '') }));
  const link = (id: string, kind: string, target: string) =>
    `<Relationship Id="${id}" Type="${OFFICE_RELATIONSHIPS}/${kind}" Target="${target}"/>`;
  const links = (list: string[]) =>
    `<Relationships xmlns="${RELATIONSHIPS_NAMESPACE}">${list.join('')}</Relationships>`;
  const override = (name: string, kind: string) =>
    `<Override PartName="/word/${name}.xml" ContentType="${wordContentType(kind)}"/>`;
  const root = (name: string, xml: string) => `<w:${name} ${NAMESPACES}>${xml}</w:${name}>`;
  const files = {
    '[Content_Types].xml': [
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">',
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      override('document', 'document.main'),
      ...parts.map(({ name, kind }) => override(name, kind)),
      '</Types>',
    ].join(''),
    '_rels/.rels': links([link('rId1', 'officeDocument', 'word/document.xml')]),
    'word/_rels/document.xml.rels': links(parts.map(({ name, kind }) => link(name, kind, `${name}.xml`))),
    'word/document.xml': root('document', `<w:body>${body}</w:body>`),
    ...Object.fromEntries(parts.map(({ name, kind, xml }) => [`word/${name}.xml`, root(ROOTS[kind] ?? kind, xml!)])),
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(DECLARATION + xml)])));
}
