import { compare, type Extent, isEmpty, LiveExtent } from '../document/position';
import { WordError } from '../errors';
import type { Session } from './api-object';
import { invalidArgument, oneOf } from './arguments';
import { relation } from './relation';
import { TextObject } from './text-object';

export class Range extends TextObject {
  readonly typeName = 'Range';
  override readonly scalars = ['text', 'isEmpty'];
  private live: LiveExtent;

  constructor(session: Session, extent: Extent) {
    super(session);
    this.live = new LiveExtent(extent);
  }

  get content() {
    return this.live.current;
  }

  get whole() {
    return this.live.current;
  }

  get isEmpty() {
    return isEmpty(this.whole);
  }

  compareLocationWith(other: unknown) {
    return relation(this.whole, asRange(other).whole);
  }

  expandTo(other: unknown) {
    const range = this.expandToOrNullObject(other);
    if (!range) throw new WordError('InvalidArgument', 'The ranges are in different parts of the document.');
    return range;
  }

  expandToOrNullObject(other: unknown) {
    const [a, b] = [this.whole, asRange(other).whole];
    if (a.start.paragraph.story !== b.start.paragraph.story) return null;
    const { quirks, history } = this.session.model;
    if (quirks.expandToAddsUndoStep) history.addEmptyStep();
    const [start, end] = [
      compare(a.start, b.start) <= 0 ? a.start : b.start,
      compare(a.end, b.end) >= 0 ? a.end : b.end,
    ];
    return new Range(this.session, { start, end });
  }

  /** The range takes in text put at its Start or End, but not text put Before or After it. */
  override insertText(text: unknown, location: unknown) {
    const place = oneOf(location, ['Replace', 'Start', 'End', 'Before', 'After']);
    const added = this.insert(text, place === 'Before' ? 'Start' : place === 'After' ? 'End' : place);
    const old = this.whole;
    if (place === 'Replace' || (isEmpty(old) && (place === 'Start' || place === 'End')))
      this.live = new LiveExtent(added);
    else if (place === 'Start') this.live = new LiveExtent({ start: added.start, end: old.end });
    else if (place === 'End') this.live = new LiveExtent({ start: old.start, end: added.end });
    return new Range(this.session, added);
  }
}

function asRange(value: unknown): Range {
  if (!(value instanceof Range)) throw invalidArgument(value, 'a range');
  return value;
}
