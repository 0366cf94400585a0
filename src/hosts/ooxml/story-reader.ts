import type { Story } from '../../core';
import { controlProtection, isPlainTextControl } from './content-controls';
import { FieldTracker } from './fields';
import {
  ParagraphReader,
  type ReadingContext,
  type Surroundings,
  withProtection,
  withSpaceHandling,
} from './paragraph-reader';
import { SharedProperties } from './shared-properties';
import type { ParagraphSource } from './source-map';
import type { Styles } from './styles';
import { child, descendants, localName, parseXml, type XmlElement } from './xml';

export interface StoryOptions {
  story: Story;
  styles: Styles;
  /** The whole document may not be edited. */
  isLocked: boolean;
}

/** Once read, these are not needed again. */
const BLOCKS = new Set([
  'w:p',
  'w:tr',
  'w:tbl',
  'w:sdt',
  'w:bookmarkStart',
  'w:bookmarkEnd',
  'w:footnote',
  'w:endnote',
]);

/** Reads the paragraphs of one part. */
export class StoryReader {
  readonly paragraphs: ParagraphSource[] = [];
  readonly textBoxParagraphs: ParagraphSource[] = [];
  private readonly properties: SharedProperties;
  private context: ReadingContext;

  constructor(
    private readonly xml: string,
    private readonly options: StoryOptions,
  ) {
    this.properties = new SharedProperties(xml, options.styles);
    this.context = this.newContext(options.story, this.textBoxParagraphs);
  }

  /** Parses the XML and reads each paragraph as it closes. Returns what is left of the tree. */
  readAll(source: string): XmlElement {
    return parseXml(this.xml, source, (element) => {
      if (!BLOCKS.has(element.name) || isInParagraph(element)) return false;
      if (element.name === 'w:p') this.readParagraph(element);
      // A field that was never closed ends with its note.
      else if (element.name.endsWith('note')) this.context = { ...this.context, fields: new FieldTracker() };
      return true;
    });
  }

  /** Takes the part's outermost paragraphs, in order. */
  readParagraph(element: XmlElement): void {
    const protection = this.options.isLocked ? 'locked' : undefined;
    const outermost: Surroundings = { protection, preservesSpace: false, allowsParagraphBreak: true };
    this.readInto(this.paragraphs, element, this.context, surroundingsOf(element, undefined, outermost));
  }

  private readInto(list: ParagraphSource[], element: XmlElement, context: ReadingContext, around?: Surroundings): void {
    if (!around) return;
    const source = new ParagraphReader(element, context).read(around);
    const previous = list.at(-1);
    if (previous && this.xml.slice(previous.end, source.start).trim() === '') previous.next = source;
    list.push(source);
  }

  private newContext(story: Story, textBoxes: ParagraphSource[]): ReadingContext {
    return {
      story,
      fields: new FieldTracker(),
      properties: this.properties,
      onObject: (element, surroundings) => this.findTextBoxes(element, surroundings, textBoxes),
    };
  }

  private findTextBoxes(element: XmlElement, surroundings: Surroundings, found: ParagraphSource[]): void {
    if (element.name === 'mc:AlternateContent') {
      const branches = element.children.map((branch) => {
        const paragraphs: ParagraphSource[] = [];
        this.findTextBoxes(branch, surroundings, paragraphs);
        return paragraphs;
      });
      const [shown = [], ...others] = branches.filter((paragraphs) => paragraphs.length > 0);
      for (const other of others) pairTwins(shown, other);
      for (const source of shown) found.push(source);
    } else if (element.children.length > 0 && localName(element.name) === 'txbxContent') {
      const [own, nested]: ParagraphSource[][] = [[], []];
      const context = this.newContext('textBox', nested);
      const inside = { ...surroundings, allowsParagraphBreak: true, insertion: undefined };
      for (const each of descendants(element, 'w:p'))
        this.readInto(own, each, context, surroundingsOf(each, element, inside));
      for (const source of [...own, ...nested]) found.push(source);
    } else if (element.name !== 'w:del' && element.name !== 'w:moveFrom') {
      for (const each of element.children) this.findTextBoxes(each, surroundings, found);
    }
  }
}

function isInParagraph({ parent }: XmlElement): boolean {
  return parent !== undefined && (parent.name === 'w:p' || isInParagraph(parent));
}

/** What the elements between `top` and a paragraph add. Undefined for a paragraph that Word does not show. */
function surroundingsOf(
  element: XmlElement,
  top: XmlElement | undefined,
  atTop: Surroundings,
): Surroundings | undefined {
  const { parent } = element;
  if (!parent || parent === top) return atTop;
  const outer = surroundingsOf(parent, top, atTop);
  if (!outer || parent.name === 'mc:Fallback') return undefined;
  const surroundings = withSpaceHandling(outer, parent);
  if (parent.name === 'w:sdt') {
    const allowsParagraphBreak = surroundings.allowsParagraphBreak && !isPlainTextControl(parent);
    return withProtection({ ...surroundings, allowsParagraphBreak }, controlProtection(parent));
  }
  return isDeleted(parent) || parent.name === 'mc:Choice' ? withProtection(surroundings, 'locked') : surroundings;
}

function isDeleted(element: XmlElement): boolean {
  if (element.name === 'w:tr') return child(child(element, 'w:trPr'), 'w:del') !== undefined;
  if (element.name === 'w:tc') return child(child(element, 'w:tcPr'), 'w:cellDel') !== undefined;
  return element.name === 'w:del' || element.name === 'w:moveFrom';
}

/** Pairs the n-th paragraph of each text with the n-th of the same text. A branch that is out of date stays so. */
function pairTwins(shown: ParagraphSource[], others: ParagraphSource[]): void {
  const waiting = new Map<string, ParagraphSource[]>();
  for (const other of [...others].reverse()) {
    const sameText = waiting.get(other.paragraph.text);
    if (sameText) sameText.push(other);
    else waiting.set(other.paragraph.text, [other]);
  }
  for (const source of shown) {
    const twin = waiting.get(source.paragraph.text)?.pop();
    if (twin) source.twins = [...(source.twins ?? []), twin, ...(twin.twins ?? [])];
  }
}
