import { HIGHLIGHTS, type Switch } from '../document/font';
import type { Extent } from '../document/position';
import { NotImplemented } from '../errors';
import { ApiObject, type Session } from './api-object';
import { asBoolean, asString } from './arguments';

/** The colour names that office.js documents, where they differ from the file format's. */
const COLOUR_NAMES = new Map(
  Object.entries({
    lime: 'green',
    turquoise: 'cyan',
    pink: 'magenta',
    teal: 'darkcyan',
    green: 'darkgreen',
    purple: 'darkmagenta',
    olive: 'darkyellow',
    gray: 'darkgray',
  }),
);

function highlightName(colour: string): string {
  const wanted = COLOUR_NAMES.get(colour.toLowerCase()) ?? colour.toLowerCase();
  const entry = [...HIGHLIGHTS].find((forms) => forms.some((form) => form.toLowerCase() === wanted));
  if (!entry) throw new NotImplemented(`the highlight ${colour}, which is not one of Word's own colours`);
  return entry[0];
}

export class Font extends ApiObject {
  readonly typeName = 'Font';
  override readonly scalars = ['bold', 'italic', 'subscript', 'superscript', 'highlightColor'];

  constructor(
    private readonly session: Session,
    private readonly extent: () => Extent,
  ) {
    super();
  }

  get bold() {
    return this.read('bold');
  }

  set bold(value: unknown) {
    this.write('bold', value);
  }

  get italic() {
    return this.read('italic');
  }

  set italic(value: unknown) {
    this.write('italic', value);
  }

  get subscript() {
    return this.read('subscript');
  }

  set subscript(value: unknown) {
    this.write('subscript', value);
  }

  get superscript() {
    return this.read('superscript');
  }

  set superscript(value: unknown) {
    this.write('superscript', value);
  }

  get highlightColor() {
    return this.session.model.fonts.getHighlight(this.extent());
  }

  set highlightColor(value: unknown) {
    const name = value === null ? null : highlightName(asString(value));
    this.session.edit(() => this.session.model.fonts.setHighlight(this.extent(), name));
  }

  private read(name: Switch): unknown {
    return this.session.model.fonts.get(this.extent(), name);
  }

  private write(name: Switch, value: unknown): void {
    this.session.edit(() => this.session.model.fonts.set(this.extent(), name, asBoolean(value)));
  }
}
