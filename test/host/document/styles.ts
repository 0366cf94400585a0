import type { Paragraph } from './story';
import { childOf, elementsOf, isOn, named, valueOf, type XmlElement } from './xml';

/** Answers what formatting a run really has, with its styles counted in. */
export class Styles {
  private readonly byId = new Map<string, XmlElement>();
  private readonly defaults?: XmlElement;
  private readonly defaultParagraphStyle?: string;

  constructor(root: XmlElement | undefined) {
    this.defaults = childOf(childOf(childOf(root, 'w:docDefaults'), 'w:rPrDefault'), 'w:rPr');
    for (const style of elementsOf(root).filter(({ name }) => name === 'w:style')) {
      const { 'w:styleId': id, 'w:type': type, 'w:default': isDefault } = style.attributes;
      this.byId.set(id, style);
      if (type === 'paragraph' && /^(1|true|on)$/.test(isDefault)) this.defaultParagraphStyle = id;
    }
  }

  runProperty(paragraph: Paragraph, properties: readonly XmlElement[], name: string): XmlElement | undefined {
    return (
      named(properties, name) ??
      this.inherited(valueOf(named(properties, 'w:rStyle')), 'w:rPr', name) ??
      this.inherited(this.styleId(paragraph), 'w:rPr', name) ??
      childOf(this.defaults, name)
    );
  }

  paragraphProperty(paragraph: Paragraph, name: string): XmlElement | undefined {
    return named(paragraph.properties, name) ?? this.inherited(this.styleId(paragraph), 'w:pPr', name);
  }

  isHidden(paragraph: Paragraph, properties: readonly XmlElement[]): boolean {
    return isOn(this.runProperty(paragraph, properties, 'w:vanish'));
  }

  styleName(paragraph: Paragraph): string {
    return valueOf(childOf(this.byId.get(this.styleId(paragraph) ?? ''), 'w:name')) ?? 'Normal';
  }

  private styleId(paragraph: Paragraph): string | undefined {
    return valueOf(named(paragraph.properties, 'w:pStyle')) ?? this.defaultParagraphStyle;
  }

  private inherited(id: string | undefined, group: string, name: string): XmlElement | undefined {
    const visited = new Set<string>();
    for (; id !== undefined && !visited.has(id); id = valueOf(childOf(this.byId.get(id), 'w:basedOn'))) {
      visited.add(id);
      const property = childOf(childOf(this.byId.get(id), group), name);
      if (property) return property;
    }
    return undefined;
  }
}
