import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

export const W = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const NAMESPACES =
  `xmlns:w="${W}" xmlns:r="${OFFICE}/relationships" xmlns:m="${OFFICE}/math" xmlns:v="urn:schemas-microsoft-com:vml" ` +
  'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" ' +
  'xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml" ' +
  'xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"';

const ROOTS = {
  styles: 'styles',
  settings: 'settings',
  header: 'hdr',
  footer: 'ftr',
  footnotes: 'footnotes',
  endnotes: 'endnotes',
  comments: 'comments',
};
type PartName = keyof typeof ROOTS;

/** Each part is given as the XML inside its root element. `files` adds or replaces whole zip entries. */
export type DocxParts = Partial<Record<PartName, string>> & { files?: Record<string, string | Uint8Array> };

/** A run of plain text. `properties` is the XML inside its `w:rPr`. */
export function run(text: string, properties = ''): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${escaped}</w:t></w:r>`;
}

/** A paragraph. Each item is XML if it starts with `<w:`, `<m:` or `<mc:`, and otherwise the text of a run. */
export function paragraph(...content: string[]): string {
  return `<w:p>${content.map((item) => (/^<(w|m|mc):/.test(item) ? item : run(item))).join('')}</w:p>`;
}

function xmlParts(body: string, parts: DocxParts): Record<string, string> {
  const names = (Object.keys(ROOTS) as PartName[]).filter((name) => parts[name] !== undefined);
  const references = names
    .filter((name) => name === 'header' || name === 'footer')
    .map((name) => `<w:${name}Reference w:type="default" r:id="${name}"/>`)
    .join('');
  const section = references && !body.includes('<w:sectPr') ? `<w:sectPr>${references}</w:sectPr>` : '';
  const relationships = (links: string[][]) =>
    `<Relationships xmlns="${PACKAGE}/relationships">` +
    links
      .map(([type, to]) => `<Relationship Id="${type}" Type="${OFFICE}/relationships/${type}" Target="${to}"/>`)
      .join('') +
    '</Relationships>';
  return {
    '_rels/.rels': relationships([['officeDocument', 'word/document.xml']]),
    'word/_rels/document.xml.rels': relationships(names.map((name) => [name, `${name}.xml`])),
    'word/document.xml': `<w:document ${NAMESPACES}><w:body>${body}${section}</w:body></w:document>`,
    ...Object.fromEntries(
      names.map((name) => [`word/${name}.xml`, `<w:${ROOTS[name]} ${NAMESPACES}>${parts[name]}</w:${ROOTS[name]}>`]),
    ),
  };
}

function contentType(name: string): string {
  if (name.endsWith('.rels')) return 'application/vnd.openxmlformats-package.relationships+xml';
  const kind = name.slice('word/'.length, -'.xml'.length).replace('document', 'document.main');
  return `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`;
}

/** A .docx from the XML inside `w:body`. The parts are named word/styles.xml, word/header.xml and so on. */
export function buildDocx(body: string, parts: DocxParts = {}): Uint8Array {
  const xml = xmlParts(body, parts);
  const overrides = Object.keys(xml).map(
    (name) => `<Override PartName="/${name}" ContentType="${contentType(name)}"/>`,
  );
  const types = `<Types xmlns="${PACKAGE}/content-types"><Default Extension="xml" ContentType="application/xml"/>${overrides.join('')}</Types>`;
  const declared = Object.entries({ '[Content_Types].xml': types, ...xml }).map(([name, text]) => [
    name,
    DECLARATION + text,
  ]);
  const files = Object.entries<string | Uint8Array>({ ...Object.fromEntries(declared), ...parts.files });
  return zipSync(
    Object.fromEntries(
      files.map(([name, content]) => [name, typeof content === 'string' ? strToU8(content) : content]),
    ),
    { mtime: new Date(2020, 0, 1) },
  );
}

/** The same document in the form that Word's `getOoxml()` returns. */
export function buildFlatOpc(body: string, parts: DocxParts = {}): string {
  const wrapped = Object.entries(xmlParts(body, parts)).map(
    ([name, xml]) =>
      `<pkg:part pkg:name="/${name}" pkg:contentType="${contentType(name)}"><pkg:xmlData>${xml}</pkg:xmlData></pkg:part>`,
  );
  return `${DECLARATION}<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">${wrapped.join('')}</pkg:package>`;
}

export function partOf(docx: Uint8Array, name = 'word/document.xml'): string {
  return strFromU8(unzipSync(docx)[name]);
}

/** The XML inside `w:body`. */
export function bodyOf(docx: Uint8Array): string {
  const xml = partOf(docx);
  return xml.slice(xml.indexOf('<w:body>') + '<w:body>'.length, xml.lastIndexOf('</w:body>'));
}
