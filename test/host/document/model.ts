import type { Quirks } from '../quirks';
import { Editor } from './editor';
import { Fonts } from './font';
import { History } from './history';
import { Reader } from './reader';
import type { Paragraph } from './story';
import { WordDocument } from './word-document';

/** An open document with everything that reads and changes it. It knows nothing of office.js. */
export class Model {
  readonly document: WordDocument;
  readonly history: History;
  readonly reader: Reader;
  readonly editor: Editor;
  readonly fonts: Fonts;
  private idsGiven = 0;

  constructor(
    bytes: Uint8Array,
    readonly quirks: Quirks,
  ) {
    this.document = new WordDocument(bytes);
    this.history = new History(this.document.body.paragraphs[0]);
    this.reader = new Reader(this.document.styles, quirks);
    this.editor = new Editor(this.document, this.history, quirks);
    this.fonts = new Fonts(this.document.styles, this.editor);
  }

  uniqueLocalId(paragraph: Paragraph): string | null {
    if (this.quirks.nullUniqueLocalId) return null;
    return (paragraph.id ||= `00000000-0000-4000-8000-${(++this.idsGiven).toString(16).padStart(12, '0')}`);
  }
}
