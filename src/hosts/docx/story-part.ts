import { InputError } from '../../core';
import { type DecodedXml, type ParagraphSource, type StoryOptions, StoryReader, type XmlElement } from '../ooxml';
import { PartEditor } from './part-editor';
import { PartWriter, type WritingOptions } from './part-writer';

/** A part that holds text: the main document, a header, a footer or the notes. */
export class StoryPart {
  isChanged = false;
  private parsed: { root: XmlElement; sources: ParagraphSource[] } | undefined;

  constructor(
    readonly name: string,
    public content: DecodedXml,
    private readonly options: StoryOptions,
  ) {}

  /** The story's own paragraphs, and then those of its text boxes. */
  get sources(): ParagraphSource[] {
    return this.parse().sources;
  }

  startEditing(options: WritingOptions): PartEditor {
    return new PartEditor(new PartWriter(this.content.xml, this.parse().root, options));
  }

  replaceXml(xml: string): void {
    this.content = { ...this.content, xml };
    this.parsed = undefined;
    this.isChanged = true;
  }

  private parse(): { root: XmlElement; sources: ParagraphSource[] } {
    if (this.parsed) return this.parsed;
    const reader = new StoryReader(this.content.xml, this.options);
    const root = reader.readAll(this.name);
    if (!root.name.startsWith('w:')) {
      throw new InputError(`This is not a Word document: ${this.name} holds <${root.tag}>, which is not Word's text.`);
    }
    return (this.parsed = { root, sources: [...reader.paragraphs, ...reader.textBoxParagraphs] });
  }
}
