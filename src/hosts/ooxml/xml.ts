import { SaxesParser } from 'saxes';
import { InputError, LIMITS } from '../../core';
import { NamespaceScope } from './namespaces';

export interface XmlElement {
  /** `w:p` for a known namespace, whatever prefix the file uses. `{namespace}name` for another, and `name` for none. */
  name: string;
  /** The name as it is written. */
  tag: string;
  /** By their names as written. */
  attributes: Record<string, string>;
  parent: XmlElement | undefined;
  children: XmlElement[];
  /** The text before the first child. */
  text: string;
  /** Offsets in the XML. An empty tag's content starts and ends at the tag's end. */
  start: number;
  contentStart: number;
  contentEnd: number;
  end: number;
}

const NO_ATTRIBUTES: Record<string, string> = {};

/**
 * Parses well-formed XML, and never expands an entity. `source` names it in messages.
 * `take` sees each element as it closes. Those that it takes stay out of the tree, which keeps a long part small.
 */
export function parseXml(xml: string, source: string, take?: (element: XmlElement) => boolean): XmlElement {
  const parser = new SaxesParser();
  const scopes = [new NamespaceScope()];
  const heldAtOpening: number[] = [];
  let held = 0;
  let attributeCount = 0;
  let declaresNamespace = false;
  let current: XmlElement | undefined;
  let root: XmlElement | undefined;

  const refuse = (cause: string): never => {
    throw new InputError(`${source}, line ${parser.line}, column ${parser.column}: ${cause}`);
  };
  const checkSize = (): void => {
    if (held + attributeCount < LIMITS.xmlNodesAtOnce) return;
    refuse(`the XML has more than ${LIMITS.xmlNodesAtOnce.toLocaleString('en')} elements and attributes in one piece.`);
  };
  const addText = (text: string): void => {
    if (current?.children.length === 0) current.text += text;
  };
  if (/<!DOCTYPE[^[>]*\[/.test(xml.slice(0, 4096))) refuse('the XML declares entities, which are never expanded.');

  parser.on('error', ({ message }) => refuse(`the XML is damaged (${message.replace(/^\d+:\d+: |\.$/g, '')}).`));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('attribute', ({ name }) => {
    declaresNamespace ||= name.startsWith('xmlns');
    attributeCount++;
    checkSize();
  });
  parser.on('opentag', ({ name: tag, attributes: given }) => {
    const attributes = attributeCount > 0 ? given : NO_ATTRIBUTES;
    if (scopes.length > LIMITS.xmlDepth) refuse(`the XML is nested more than ${LIMITS.xmlDepth} levels deep.`);
    const outer = scopes[scopes.length - 1];
    const scope = declaresNamespace ? outer.within(attributes) : outer;
    const name = scope.nameOf(tag) ?? refuse(`the XML is damaged (the prefix of <${tag}> is not declared).`);
    const end = parser.position;
    const start = xml.lastIndexOf('<', end - 1);
    const parent = current;
    current = { name, tag, attributes, parent, children: [], text: '', start, contentStart: end, contentEnd: end, end };
    scopes.push(scope);
    heldAtOpening.push(held);
    held += 1 + attributeCount;
    attributeCount = 0;
    declaresNamespace = false;
    checkSize();
  });
  parser.on('closetag', ({ isSelfClosing }) => {
    const element = current as XmlElement;
    if (!isSelfClosing) {
      element.end = parser.position;
      element.contentEnd = xml.lastIndexOf('<', element.end - 1);
    }
    scopes.pop();
    const heldBefore = heldAtOpening.pop() as number;
    current = element.parent;
    if (!current) root = element;
    else if (take?.(element)) held = heldBefore;
    else current.children.push(element);
  });
  parser.write(xml).close();
  return root as XmlElement;
}

export function localName(name: string): string {
  return name.slice(Math.max(name.lastIndexOf(':'), name.lastIndexOf('}')) + 1);
}

/** An attribute by its name without the prefix. */
export function attribute(element: Pick<XmlElement, 'attributes'> | undefined, name: string): string | undefined {
  for (const key in element?.attributes) {
    if (key.endsWith(name) && localName(key) === name && !key.startsWith('xmlns')) return element.attributes[key];
  }
  return undefined;
}

export function child(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((candidate) => candidate.name === name);
}

/** The elements of that name below `element`, in order, but none from inside another. */
export function descendants(element: XmlElement, name: string): XmlElement[] {
  return element.children.flatMap((each) => (each.name === name ? [each] : descendants(each, name)));
}

/** The `w:val` of a child. */
export function childValue(element: XmlElement | undefined, name: string): string | undefined {
  return attribute(child(element, name), 'val');
}

export function isTrue(value: string | undefined): boolean {
  return value === '1' || value === 'true' || value === 'on';
}

/** An on/off element such as `<w:b/>`, which is on unless its value says otherwise. Undefined if it is absent. */
export function childSwitch(element: XmlElement | undefined, name: string): boolean | undefined {
  const found = child(element, name);
  return found && isTrue(attribute(found, 'val') ?? 'on');
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };
/** Control characters and lone surrogates, which XML cannot hold even as references. */
const UNWRITABLE = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** For text and for attribute values in double quotes. What XML cannot hold becomes U+FFFD. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\r]/g, (character) => ESCAPES[character]).replace(UNWRITABLE, '\ufffd');
}
