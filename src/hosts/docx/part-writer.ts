import { type ElementSpan, WORD_NAMESPACES, type XmlElement } from '../ooxml';
import { AUTHOR, type RevisionIds } from './revisions';
import { Splicer } from './splicer';

export interface WritingOptions {
  isTracked: boolean;
  ids: RevisionIds;
}

/** Changes one part's XML, and spells new elements with that part's prefix. */
export class PartWriter extends Splicer {
  /** With its colon. */
  readonly w: string;
  readonly isTracked: boolean;
  readonly ids: RevisionIds;
  private readonly date = new Date().toISOString().replace(/\.\d+Z$/, 'Z');

  constructor(xml: string, root: XmlElement, { isTracked, ids }: WritingOptions) {
    super(xml);
    this.isTracked = isTracked;
    this.ids = ids;
    this.w = `${this.choosePrefix(root)}:`;
  }

  element(name: string, content: string): string {
    return `<${this.w}${name}>${content}</${this.w}${name}>`;
  }

  /** New content in an element's own tags, or in new ones if there is no element yet. No content gives nothing. */
  enclosed(element: ElementSpan | undefined, name: string, content: string): string {
    if (content === '') return '';
    return element ? this.startTag(element) + content + this.endTag(element) : this.element(name, content);
  }

  /** The start of a revision's tag, up to its closing bracket. */
  revision(name: 'ins' | 'del' | 'rPrChange'): string {
    const { w } = this;
    return `<${w}${name} ${w}id="${this.ids.next()}" ${w}author="${AUTHOR}" ${w}date="${this.date}"`;
  }

  whole({ start, end }: ElementSpan): string {
    return this.slice(start, end);
  }

  /** An empty tag comes back as one that opens. */
  startTag({ start, contentStart, end }: ElementSpan): string {
    return contentStart === end ? `${this.slice(start, end - 2)}>` : this.slice(start, contentStart);
  }

  endTag(element: ElementSpan): string {
    const { contentStart, contentEnd, end } = element;
    return contentStart === end ? `</${/[^\s<>]+/.exec(this.startTag(element))?.[0]}>` : this.slice(contentEnd, end);
  }

  /** The root's own prefix if it means the same throughout. Otherwise a new one is declared there. */
  private choosePrefix(root: XmlElement): string {
    const namespace = root.attributes[root.tag.includes(':') ? `xmlns:${root.tag.split(':')[0]}` : 'xmlns'];
    const declared = Object.keys(root.attributes).find(
      (name) => name.startsWith('xmlns:') && root.attributes[name] === namespace && !this.isRebound(name),
    );
    if (declared) return declared.slice('xmlns:'.length);
    let prefix = 'w';
    for (let count = 0; this.xml.includes(`xmlns:${prefix}`); count++) prefix = `emend${count}`;
    const afterName = root.start + 1 + root.tag.length;
    this.replace(afterName, afterName, ` xmlns:${prefix}="${namespace}"`);
    return prefix;
  }

  private isRebound(declaration: string): boolean {
    const bindings = this.xml.matchAll(new RegExp(`${declaration.replaceAll('.', '\\.')}\\s*=\\s*["']([^"']*)`, 'g'));
    return [...bindings].some(([, namespace]) => !WORD_NAMESPACES.includes(namespace));
  }
}
