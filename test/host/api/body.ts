import { afterMark, endOf, startOf } from '../document/position';
import type { Paragraph as ParagraphNode, Story } from '../document/story';
import { ApiObject, found, type Session } from './api-object';
import { oneOf } from './arguments';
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
