import { OFFICE_RELATIONSHIPS, Package, wordContentType } from './package';
import { DocumentSettings } from './settings';
import { Story, type StoryType } from './story';
import { Styles } from './styles';
import { WebExtension } from './web-extension';
import { childOf, element, elementsOf, named, openTag, writeXml, type XmlElement } from './xml';

export type NoteType = 'Footnote' | 'Endnote';
export type MarginKind = 'default' | 'first' | 'even';

/** Gives each revision an id of its own: new ones have none, and splitting a run copies one. */
export function numberRevisions(xml: string, firstFree = 1_000_000): string {
  const seen = new Set(['']);
  return xml.replace(/(<w:(?:ins|del|moveFrom|moveTo|rPrChange) [^>]*?w:id=")(\d*)/g, (_, head, id) => {
    while (seen.has(id)) id = String(firstFree++);
    seen.add(id);
    return head + id;
  });
}

/** A .docx file, open for editing. */
export class WordDocument {
  readonly body: Story;
  readonly root: XmlElement;
  readonly stylesRoot?: XmlElement;
  readonly styles: Styles;
  readonly settings: DocumentSettings;
  readonly addIn: WebExtension;
  readonly notes = { Footnote: new Map<string, Story>(), Endnote: new Map<string, Story>() };
  /** The root element of each part that holds stories. */
  readonly roots = new Map<string, XmlElement>();
  /** Headers and footers, by relationship id. */
  readonly margins = new Map<string, Story>();
  private readonly absentMargins = new Map<string, Story>();
  private readonly file: Package;

  constructor(bytes: Uint8Array) {
    this.file = Package.open(bytes);
    const main = this.file.related('', 'officeDocument');
    const root = this.file.read(main);
    const body = childOf(root, 'w:body');
    if (!main || !root || !body) throw new Error('This file is not a Word document.');
    this.roots.set(main, (this.root = root));
    this.body = new Story('MainDoc', body, main);
    this.stylesRoot = this.file.read(this.file.related(main, 'styles'));
    this.styles = new Styles(this.stylesRoot);
    this.settings = new DocumentSettings(this.file, main);
    this.addIn = new WebExtension(this.file);
    for (const { id, kind, path } of this.file.relationships(main)) this.readStories(id, kind, path);
  }

  get stories(): Story[] {
    return [this.body, ...this.margins.values(), ...this.notes.Footnote.values(), ...this.notes.Endnote.values()];
  }

  /** The `w:sectPr` of each section, with the index of its last paragraph. */
  get sections(): { properties?: XmlElement; last: number }[] {
    const { paragraphs, source } = this.body;
    const breaks = paragraphs.map(({ properties }, last) => ({ properties: named(properties, 'w:sectPr'), last }));
    const final = { properties: childOf(source, 'w:sectPr'), last: paragraphs.length - 1 };
    return [...breaks.filter(({ properties }) => properties), final];
  }

  /** A section without a header or footer of its own shares that of the section before. */
  margin(section: number, type: 'Header' | 'Footer', kind: MarginKind, createsMissing: boolean): Story {
    for (const { properties } of this.sections.slice(0, section + 1).reverse()) {
      const reference = elementsOf(properties).find(
        ({ name, attributes }) => name === `w:${type.toLowerCase()}Reference` && attributes['w:type'] === kind,
      );
      const story = this.margins.get(reference?.attributes['r:id'] ?? '');
      if (story) return story;
    }
    if (createsMissing) return this.createMargin(type, kind);
    if (!this.absentMargins.has(type + kind)) this.absentMargins.set(type + kind, new Story(type, element('w:hdr')));
    return this.absentMargins.get(type + kind)!;
  }

  save(): Uint8Array {
    const file = this.file.copy();
    const edited = new Map(this.stories.filter((story) => story.isEdited).map((story) => [story.source, story]));
    const write = (node: XmlElement) => edited.get(node)?.root.toXml() ?? writeXml(node);
    [...this.roots].forEach(([path, root], index) => {
      if (![...edited.values()].some((story) => story.part === path)) return;
      const xml = edited.has(root)
        ? write(root)
        : `${openTag(root)}${elementsOf(root).map(write).join('')}</${root.name}>`;
      file.write(path, numberRevisions(xml, (index + 1) * 1_000_000));
    });
    this.settings.saveTo(file);
    this.addIn.saveTo(file);
    return file.toBytes();
  }

  /** It goes into the first section, so that all the sections without one share it. */
  private createMargin(type: 'Header' | 'Footer', kind: MarginKind): Story {
    const name = type.toLowerCase();
    const path = `word/${name}-${kind}.xml`;
    const id = this.file.declare(path, wordContentType(name), this.body.part!, `${OFFICE_RELATIONSHIPS}/${name}`);
    const root = element(type === 'Header' ? 'w:hdr' : 'w:ftr', { 'xmlns:w': this.root.attributes['xmlns:w'] });
    const story = new Story(type, root, path);
    this.roots.set(path, root);
    this.margins.set(id, story);

    let { properties } = this.sections[0];
    if (!properties) {
      properties = element('w:sectPr');
      this.body.source.children.push(properties);
      this.body.root.blocks.push(properties);
    }
    const relationships = this.root.attributes['xmlns:r'] ?? OFFICE_RELATIONSHIPS;
    properties.children.unshift(
      element(`w:${name}Reference`, { 'xmlns:r': relationships, 'w:type': kind, 'r:id': id }),
    );
    this.body.isEdited = story.isEdited = true;
    return story;
  }

  private readStories(id: string, kind: string, path: string): void {
    const types: Record<string, StoryType> = {
      header: 'Header',
      footer: 'Footer',
      footnotes: 'Footnote',
      endnotes: 'Endnote',
    };
    const type = types[kind];
    const root = type && this.file.read(path);
    if (!root) return;
    this.roots.set(path, root);
    if (type !== 'Footnote' && type !== 'Endnote') {
      this.margins.set(id, new Story(type, root, path));
      return;
    }
    for (const note of elementsOf(root)) {
      const isSeparator = (note.attributes['w:type'] ?? 'normal') !== 'normal';
      if (!isSeparator) this.notes[type].set(note.attributes['w:id'], new Story(type, note, path));
    }
  }
}
