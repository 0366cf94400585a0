import type { MarginKind } from '../document/word-document';
import { WordError } from '../errors';
import { PARAGRAPH_EVENTS } from '../events';
import { ApiObject, Collection, found, type Session } from './api-object';
import { asString, oneOf } from './arguments';
import { Body } from './body';

const MARGIN_KINDS: Record<string, MarginKind> = { Primary: 'default', FirstPage: 'first', EvenPages: 'even' };

class Section extends ApiObject {
  readonly typeName = 'Section';

  constructor(
    private readonly session: Session,
    private readonly index: number,
  ) {
    super();
  }

  get body() {
    const { document } = this.session.model;
    return new Body(this.session, 'Section', () => {
      const { sections, body } = document;
      return body.paragraphs.slice((sections[this.index - 1]?.last ?? -1) + 1, sections[this.index].last + 1);
    });
  }

  getHeader(kind: unknown) {
    return this.margin('Header', kind);
  }

  getFooter(kind: unknown) {
    return this.margin('Footer', kind);
  }

  private margin(type: 'Header' | 'Footer', kind: unknown): ApiObject {
    const marginKind = MARGIN_KINDS[oneOf(kind, Object.keys(MARGIN_KINDS))];
    const { document, quirks } = this.session.model;
    return this.session.objects.story(document.margin(this.index, type, marginKind, quirks.readingCreatesMargins));
  }
}

export class Document extends ApiObject {
  readonly typeName = 'Document';
  override readonly scalars = ['changeTrackingMode'];

  constructor(private readonly session: Session) {
    super();
  }

  get body() {
    return this.session.objects.story(this.session.model.document.body);
  }

  get sections() {
    const list = () => [...this.session.model.document.sections.keys()];
    return new Collection('SectionCollection', list, (index) => new Section(this.session, index));
  }

  get changeTrackingMode() {
    return this.session.model.document.settings.trackChanges ? 'TrackAll' : 'Off';
  }

  set changeTrackingMode(mode: unknown) {
    const { settings } = this.session.model.document;
    const isOn = oneOf(mode, ['Off', 'TrackAll', 'TrackMineOnly']) !== 'Off';
    if (settings.protection && isOn !== settings.trackChanges) {
      throw new WordError('AccessDenied', 'The document is protected.');
    }
    settings.trackChanges = isOn;
  }

  getSelection() {
    return this.session.objects.range(this.session.model.history.selection);
  }

  // The wire names of the members below are ours: see wire/backfill.ts.

  getParagraphByUniqueLocalId(id: unknown) {
    const wanted = asString(id);
    const paragraphs = this.session.model.document.stories.flatMap((story) => story.paragraphs);
    return this.session.objects.paragraph(found(paragraphs.find((paragraph) => wanted && paragraph.id === wanted)));
  }

  registerParagraphEvent(type: unknown) {
    oneOf(type, PARAGRAPH_EVENTS);
    if (this.session.model.quirks.paragraphEventsThrow) {
      throw new WordError('GeneralException', 'This feature needs a Microsoft 365 subscription.');
    }
  }
}
