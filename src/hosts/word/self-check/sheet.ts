import { descendants, type XmlElement } from '../../ooxml';
import { bodyOf, holdsContent, packageOf, type SideParts } from './packages';
import { errorIn } from './probe';

/** No probe writes, or asks for, nearly this many characters. */
const MOST_TEXT = 120;

/** Somebody has started to use the document, so it must not be cleared. */
export class InUse extends Error {}

/** The empty document that the check writes on, for the length of one `Word.run`. */
export class Sheet {
  readonly body: Word.Body;

  constructor(readonly context: Word.RequestContext) {
    this.body = context.document.body;
  }

  get firstParagraph(): Word.Paragraph {
    return this.body.paragraphs.getFirst();
  }

  sync(): Promise<void> {
    return this.context.sync();
  }

  async write(text: string): Promise<void> {
    this.body.insertText(text, 'Start');
    await this.sync();
  }

  async writeXml(blocks: string, sideParts?: SideParts): Promise<void> {
    this.body.insertOoxml(packageOf(blocks, sideParts), 'Replace');
    await this.sync();
  }

  /** Loads the properties, and waits for them. */
  async read<T extends { load(names: string): unknown }>(object: T, names: string): Promise<T> {
    object.load(names);
    await this.sync();
    return object;
  }

  async text(scope: Word.Body | Word.Paragraph | Word.Range = this.firstParagraph): Promise<string> {
    return (await this.read(scope, 'text')).text;
  }

  async paragraphCount(): Promise<number> {
    return (await this.read(this.body.paragraphs, 'items/text')).items.length;
  }

  async xml(scope: Word.Body | Word.Paragraph = this.body): Promise<XmlElement> {
    const xml = scope.getOoxml();
    await this.sync();
    return bodyOf(xml.value);
  }

  /** How many elements of this name the document's OOXML has. */
  async count(name: string): Promise<number> {
    return descendants(await this.xml(), name).length;
  }

  find(text: string): Word.Range {
    return this.body.search(text, { matchCase: true }).getFirst();
  }

  /** The number of hits in the first paragraph, or Word's refusal. */
  hits(text: string): Promise<number | string> {
    return this.read(this.firstParagraph.search(text, { matchCase: true }), 'items/text').then(
      ({ items }) => items.length,
      errorIn,
    );
  }

  async isEmpty(): Promise<boolean> {
    // Only a document with no text is worth the cost of its OOXML.
    const { items } = await this.read(this.body.paragraphs, 'items/text');
    return items.length === 1 && items[0].text === '' && !holdsContent(await this.xml());
  }

  async clear(): Promise<void> {
    if ((await this.text(this.body)).length > MOST_TEXT) throw new InUse();
    this.body.clear();
    await this.sync();
  }
}

export function onSheet<Result>(work: (sheet: Sheet) => Promise<Result>): Promise<Result> {
  return Word.run((context) => work(new Sheet(context)));
}
