import { DOMParser, type Element as DomElement, type Node as DomNode } from '@xmldom/xmldom';

export const WORD_NAMESPACE = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';
export const STRICT_NAMESPACE = 'http://purl.oclc.org/ooxml/wordprocessingml/main';
export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** WordprocessingML names always have the prefix `w`, whatever the file used. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlNode[];
}
export type XmlNode = XmlElement | string;

export function element(name: string, attributes: Record<string, string> = {}, children: XmlNode[] = []): XmlElement {
  return { name, attributes, children };
}

const isWordNamespace = (uri: string | null) => uri === WORD_NAMESPACE || uri === STRICT_NAMESPACE;
const nameOf = (node: DomNode) => (isWordNamespace(node.namespaceURI) ? `w:${node.localName}` : node.nodeName);

function fromDom(source: DomElement): XmlElement {
  const result = element(nameOf(source));
  for (const attribute of source.attributes) result.attributes[nameOf(attribute)] = attribute.value;
  for (let node = source.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.ELEMENT_NODE) result.children.push(fromDom(node as DomElement));
    if (node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE) {
      result.children.push(node.nodeValue ?? '');
    }
  }
  return result;
}

export function parseXml(text: string): XmlElement {
  const parser = new DOMParser({
    locator: false,
    // The default follows XML 1.1, which would turn U+0085 and U+2028 into line feeds.
    normalizeLineEndings: (source) => source.replace(/\r\n?/g, '\n'),
    onError: (level, message) => {
      if (level !== 'warning') throw new Error(message);
    },
  });
  const dom = parser.parseFromString(text, 'text/xml').documentElement!;
  const root = fromDom(dom);
  if (isWordNamespace(dom.namespaceURI)) root.attributes['xmlns:w'] = dom.namespaceURI!;
  return root;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const entity = (character: string) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
export const escapeText = (text: string) => text.replace(/[&<>\r]/g, entity);

export function openTag({ name, attributes }: Pick<XmlElement, 'name' | 'attributes'>, end = '>'): string {
  let tag = `<${name}`;
  for (const key in attributes) tag += ` ${key}="${attributes[key].replace(/[&<>"\r\n\t]/g, entity)}"`;
  return tag + end;
}

export function writeXml(node: XmlNode): string {
  if (typeof node === 'string') return escapeText(node);
  if (node.children.length === 0) return openTag(node, '/>');
  return `${openTag(node)}${node.children.map(writeXml).join('')}</${node.name}>`;
}

export function elementsOf(parent: XmlElement | undefined): XmlElement[] {
  return parent?.children.filter((node) => typeof node !== 'string') ?? [];
}

export function named(elements: readonly XmlElement[], name: string): XmlElement | undefined {
  return elements.find((candidate) => candidate.name === name);
}

export const childOf = (parent: XmlElement | undefined, name: string) => named(elementsOf(parent), name);
export const valueOf = (property: XmlElement | undefined): string | undefined => property?.attributes['w:val'];
export const isOn = (property: XmlElement | undefined) =>
  !!property && !/^(0|false|off)$/.test(valueOf(property) ?? '');

export function descendants(root: XmlElement, name: string): XmlElement[] {
  return elementsOf(root).flatMap((child) => (child.name === name ? [child] : descendants(child, name)));
}

export function textOf(node: XmlNode): string {
  return typeof node === 'string' ? node : node.children.map(textOf).join('');
}
