import { LINE_BREAK, OBJECT_MARK, type Story } from '../../core';
import { controlProtection } from './content-controls';
import type { FieldTracker } from './fields';
import { ParagraphBuilder, type Protection } from './paragraph-builder';
import type { SharedProperties } from './shared-properties';
import type { Insertion, ParagraphSource, RunSource } from './source-map';
import { attribute, child, childValue, type XmlElement } from './xml';

/** What the elements around a paragraph or a run mean for it. */
export interface Surroundings {
  protection: Protection | undefined;
  preservesSpace: boolean;
  allowsParagraphBreak: boolean;
  insertion?: Insertion;
}

export interface ReadingContext {
  story: Story;
  fields: FieldTracker;
  properties: SharedProperties;
  /** Told of each picture, shape and the like, which may hold text boxes. */
  onObject(element: XmlElement, surroundings: Surroundings): void;
}

/** The elements that stand for one character. */
export const CHARACTER_ELEMENTS: ReadonlyMap<string, string> = new Map([
  ['w:tab', '\t'],
  ['w:br', LINE_BREAK],
  ['w:cr', LINE_BREAK],
  ['w:noBreakHyphen', '\u2011'],
  ['w:softHyphen', '\u00ad'],
]);
const INVISIBLE = new Set(['w:rPr', 'w:lastRenderedPageBreak', 'w:commentReference', 'w:delInstrText']);
/** Word leaves these behind wherever the writer last typed or copied. */
const PASSING_BOOKMARK = /^(_GoBack|_Hlk|OLE_LINK)/;
const EDGE_SPACE = ' \t\r\n';

export function withProtection(surroundings: Surroundings, protection: Protection | undefined): Surroundings {
  const isWeaker = protection === undefined || (protection === 'citation' && surroundings.protection !== undefined);
  return isWeaker ? surroundings : { ...surroundings, protection };
}

export function withSpaceHandling(surroundings: Surroundings, element: XmlElement): Surroundings {
  const space = element.attributes['xml:space'];
  return space === undefined ? surroundings : { ...surroundings, preservesSpace: space === 'preserve' };
}

/** Reads one `w:p`. */
export class ParagraphReader {
  private readonly builder = new ParagraphBuilder();
  private readonly passing: string[] = [];
  private readonly styleId: string | undefined;

  constructor(
    private readonly element: XmlElement,
    private readonly context: ReadingContext,
  ) {
    this.styleId = childValue(child(element, 'w:pPr'), 'w:pStyle');
  }

  read(surroundings: Surroundings): ParagraphSource {
    const { start, contentStart, contentEnd, end, children } = this.element;
    const startsInField = this.context.fields.isInField;
    this.readChildren(this.element, surroundings);
    const { paragraph, pieces, deletions, anchors } = this.builder.finish(this.context.story);
    const own = children[0]?.name === 'w:pPr' ? children[0] : undefined;
    return {
      start,
      contentStart,
      bodyStart: own?.end ?? contentStart,
      contentEnd,
      end,
      paragraph,
      pieces,
      deletions,
      anchors,
      properties: own && this.context.properties.ofParagraph(own),
      plainProperties: this.context.properties.ofRun(this.styleId, undefined),
      allowsParagraphBreak: surroundings.allowsParagraphBreak,
      isLocked: startsInField || (surroundings.protection ?? 'citation') !== 'citation',
    };
  }

  private readChildren(parent: XmlElement, outer: Surroundings): void {
    const surroundings = withSpaceHandling(outer, parent);
    for (const element of parent.children) {
      switch (element.name) {
        case 'w:r':
          this.readRun(element, withSpaceHandling(surroundings, element));
          break;
        case 'w:pPr':
        case 'w:sdtPr':
        case 'w:sdtEndPr':
          break;
        case 'w:del':
        case 'w:moveFrom':
          this.builder.addDeleted(deletedText(element));
          break;
        case 'w:ins':
        case 'w:moveTo':
          this.readInsertion(element, surroundings);
          break;
        case 'w:sdt':
          this.readWrapper(element, withProtection(surroundings, controlProtection(element)));
          break;
        case 'w:hyperlink':
          this.builder.openAnchor(element.name);
          this.readWrapper(element, surroundings);
          this.builder.closeAnchor(element.name);
          break;
        case 'w:bookmarkStart':
        case 'w:commentRangeStart':
          this.builder.openAnchor(anchorKey(element));
          if (PASSING_BOOKMARK.test(attribute(element, 'name') ?? '')) this.passing.push(anchorKey(element));
          break;
        case 'w:bookmarkEnd':
        case 'w:commentRangeEnd':
          if (!this.passing.includes(anchorKey(element))) this.builder.closeAnchor(anchorKey(element));
          break;
        case 'w:fldSimple':
          this.readWrapper(element, withProtection(surroundings, 'field'));
          break;
        default:
          if (element.children.length === 0) break;
          if (element.name.startsWith('w:') && element.name !== 'w:p') this.readWrapper(element, surroundings);
          else this.readObject(element, undefined, surroundings);
      }
    }
  }

  private readWrapper(element: XmlElement, surroundings: Surroundings): void {
    this.readChildren(element, { ...surroundings, allowsParagraphBreak: false, insertion: undefined });
  }

  private readInsertion(element: XmlElement, surroundings: Surroundings): void {
    const { attributes, start, contentStart, contentEnd, end } = element;
    const allowsParagraphBreak = surroundings.allowsParagraphBreak && !surroundings.insertion;
    const insertion = { attributes, start, contentStart, contentEnd, end };
    this.readChildren(element, { ...surroundings, allowsParagraphBreak, insertion });
  }

  private readRun(element: XmlElement, outer: Surroundings): void {
    const { start, contentStart, contentEnd, end, children } = element;
    const own = children[0]?.name === 'w:rPr' ? children[0] : undefined;
    const properties = this.context.properties.ofRun(this.styleId, own);
    const { insertion, allowsParagraphBreak } = outer;
    const bodyStart = own?.end ?? contentStart;
    const run = { start, contentStart, bodyStart, contentEnd, end, properties, insertion, allowsParagraphBreak };
    // A run whose properties stand in the wrong place cannot be split without changing how it looks.
    const isMalformed = children.some((each) => each.name === 'w:rPr' && each !== own);
    const surroundings = isMalformed ? withProtection(outer, 'locked') : outer;
    for (const content of children) if (content !== own) this.readRunContent(content, run, surroundings);
  }

  private readRunContent(element: XmlElement, run: RunSource, outer: Surroundings): void {
    const { fields } = this.context;
    const { name } = element;
    const surroundings = fields.isInField ? withProtection(outer, 'field') : outer;
    if (name === 'w:fldChar') {
      if (fields.pass(attribute(element, 'fldCharType'))) this.readObject(element, run, surroundings);
    } else if (name === 'w:instrText') {
      fields.addCode(element.text);
    } else if (fields.isInCode) {
      return;
    } else if (name === 'w:t' && element.children.length === 0) {
      this.readText(element, run, surroundings);
    } else if (name === 'w:delText') {
      this.builder.addDeleted(element.text);
    } else if (name === 'w:ruby') {
      // Word keeps a phonetic guide as a field, and the guide would no longer fit a changed word.
      this.readWrapper(child(element, 'w:rubyBase') ?? element, withProtection(surroundings, 'field'));
    } else if (!INVISIBLE.has(name)) {
      const character = characterOf(element);
      if (character) this.builder.add('character', character, element, run, surroundings.protection);
      else this.readObject(element, run, surroundings);
    }
  }

  /**
   * Word shows space at the edges only where it is preserved. Elsewhere it counts as hidden, not as absent:
   * whoever wrote it meant to part two words, and no rule should take them for one.
   */
  private readText(element: XmlElement, run: RunSource, { protection, preservesSpace }: Surroundings): void {
    const { text, start, end, attributes } = element;
    if (attributes['xml:space'] === 'preserve') return this.builder.add('text', text, element, run, protection);
    let [from, to] = [0, text.length];
    while (from < to && EDGE_SPACE.includes(text[from])) from++;
    while (from < to && EDGE_SPACE.includes(text[to - 1])) to--;
    const ofSpace = preservesSpace ? protection : 'hidden';
    this.builder.add('edgeSpace', text.slice(0, from), { start, end: from === to ? end : start }, run, ofSpace);
    this.builder.add('text', text.slice(from, to), element, run, protection);
    this.builder.add('edgeSpace', text.slice(to), { start: end, end }, run, ofSpace);
  }

  private readObject(element: XmlElement, run: RunSource | undefined, outer: Surroundings): void {
    const { fields } = this.context;
    if (fields.isInCode) return;
    const surroundings = fields.isInField ? withProtection(outer, 'field') : outer;
    this.builder.addObject(element, run, surroundings.protection);
    this.context.onObject(element, surroundings);
  }
}

function anchorKey(element: XmlElement): string {
  return element.name.replace(/Start|End/, '') + attribute(element, 'id');
}

function characterOf(element: XmlElement): string | undefined {
  const isPageBreak = element.name === 'w:br' && (attribute(element, 'type') ?? 'textWrapping') !== 'textWrapping';
  return isPageBreak ? undefined : CHARACTER_ELEMENTS.get(element.name);
}

function deletedText(element: XmlElement): string {
  const { name, text, children, parent } = element;
  if (parent?.name !== 'w:r') return children.map(deletedText).join('');
  if (name === 'w:delText' || name === 'w:t') return text;
  if (INVISIBLE.has(name) || name === 'w:fldChar' || name === 'w:instrText') return '';
  return characterOf(element) ?? OBJECT_MARK;
}
