import { isLockedControl } from '../document/cell';
import type { SearchOptions as Options } from '../document/reader';
import { childOf, valueOf, type XmlElement } from '../document/xml';
import { NotImplemented } from '../errors';
import { ApiObject } from './api-object';
import { asBoolean } from './arguments';

export class SearchOptions extends ApiObject {
  readonly typeName = 'SearchOptions';
  matchCase = false;
  matchWholeWord = false;
  matchPrefix = false;
  matchSuffix = false;
  matchWildcards = false;
  ignorePunct = false;
  ignoreSpace = false;

  checked(): Options {
    for (const name of ['matchWildcards', 'ignorePunct', 'ignoreSpace'] as const) {
      if (asBoolean(this[name])) throw new NotImplemented(`the search option ${name}`);
    }
    [this.matchCase, this.matchWholeWord, this.matchPrefix, this.matchSuffix].forEach(asBoolean);
    return this;
  }
}

export class ContentControl extends ApiObject {
  readonly typeName = 'ContentControl';
  override readonly scalars = ['cannotEdit', 'tag', 'title'];

  constructor(private readonly control: XmlElement) {
    super();
  }

  get cannotEdit() {
    return isLockedControl(this.control);
  }

  get tag() {
    return valueOf(childOf(childOf(this.control, 'w:sdtPr'), 'w:tag')) ?? '';
  }

  get title() {
    return valueOf(childOf(childOf(this.control, 'w:sdtPr'), 'w:alias')) ?? '';
  }
}
