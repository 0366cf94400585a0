import { afterMark, endOf, startOf } from '../document/position';
import type { Paragraph as ParagraphNode, Story } from '../document/story';
import { descendants, element, elementsOf, parseXml, type XmlElement } from '../document/xml';
import { NotImplemented } from '../errors';
import { ApiObject, found, type Session } from './api-object';
import { asString, oneOf } from './arguments';
import { TextObject } from './text-object';

export class Body extends TextObject {
  readonly typeName = 'Body';
  override readonly scalars = ['text', 'type'];

  constructor(
    session: Session,
    private readonly kind: string,
    private readonly nodes: () => ParagraphNode[],
  ) {
    super(session);
  }

  get type() {
    return this.kind;
  }

  get content() {
    const nodes = this.nodes();
    return { start: startOf(nodes[0]), end: endOf(nodes.at(-1)!) };
  }

  get whole() {
    const { start, end } = this.content;
    return { start, end: afterMark(end.paragraph) };
  }

  override get parentBody() {
    return found(this.parentBodyOrNullObject);
  }

  get parentBodyOrNullObject() {
    const isNested = this.kind === 'TableCell' || this.kind === 'Section';
    return isNested ? this.session.objects.story(this.nodes()[0].story) : null;
  }

  /** Of the package, only the document's body is taken: its styles, notes and comments are not. */
  insertOoxml(flatOpc: unknown, location: unknown) {
    if (this.kind !== 'MainDoc' || oneOf(location, ['Replace', 'Start', 'End']) !== 'Replace') {
      throw new NotImplemented('insertOoxml, other than in place of the whole document');
    }
    this.replaceAll(elementsOf(descendants(parseXml(asString(flatOpc)), 'w:body')[0]));
    return this.session.objects.range(this.content);
  }

  override clear() {
    if (this.kind === 'MainDoc' && !this.session.model.document.settings.trackChanges)
      this.replaceAll([element('w:p')]);
    else super.clear();
  }

  private replaceAll(content: XmlElement[]): void {
    this.session.edit(() => this.session.model.editor.replaceAll(this.nodes()[0].story, content));
  }

  protected override side(location: unknown) {
    return oneOf(location, ['Start', 'End']) === 'Start' ? 'start' : 'end';
  }
}

export class NoteItem extends ApiObject {
  readonly typeName = 'NoteItem';
  override readonly scalars = ['type'];

  constructor(
    private readonly session: Session,
    private readonly story: Story,
  ) {
    super();
  }

  get type() {
    return this.story.type;
  }

  get body() {
    return this.session.objects.story(this.story);
  }
}
