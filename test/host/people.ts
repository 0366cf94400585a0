import { isVisible } from './document/cell';
import type { Switch } from './document/font';
import type { Model } from './document/model';
import { collapsed, endOf, type Extent, isEmpty, type Position, startOf, writable } from './document/position';
import { positionAt, visibleOffset } from './inspect';

/** A paragraph of the body by its index, and an offset in what `paragraphs()` shows of it. */
export interface Place {
  paragraph: number;
  offset: number;
}

function positionOf({ document: { body } }: Model, { paragraph, offset }: Place): Position {
  const node = body.paragraphs.at(paragraph);
  if (!node) throw new RangeError(`The body has no paragraph ${paragraph}.`);
  return positionAt(node, offset);
}

function placeOf(position: Position): Place {
  return { paragraph: position.paragraph.story.indexOf(position.paragraph), offset: visibleOffset(position) };
}

/** The character or paragraph mark next to a position. */
function beside(position: Position, step: -1 | 1): Extent {
  const { paragraph } = position;
  const { cells, previous, next } = paragraph;
  for (let offset = step < 0 ? position.offset - 1 : position.offset; cells[offset]; offset += step) {
    if (isVisible(cells[offset])) return { start: { paragraph, offset }, end: { paragraph, offset: offset + 1 } };
  }
  if (step < 0 && previous) return { start: endOf(previous), end: startOf(paragraph) };
  return step > 0 && next ? { start: endOf(paragraph), end: startOf(next) } : collapsed(position);
}

/** The person at the keyboard. The caret starts at the top of the document. */
export class User {
  constructor(private readonly model: Model) {}

  get caret(): Place {
    return this.selection.end;
  }

  get selection(): { start: Place; end: Place } {
    const { start, end } = this.model.history.selection;
    return { start: placeOf(start), end: placeOf(end) };
  }

  get selectedText(): string {
    return this.model.reader.text(this.model.history.selection);
  }

  /** By default at the end of the paragraph. A negative index counts from the last paragraph. */
  placeCaret(paragraph: number, offset = Infinity): void {
    this.select({ paragraph, offset }, { paragraph, offset });
  }

  select(start: Place, end: Place): void {
    this.selectExtent({ start: positionOf(this.model, start), end: positionOf(this.model, end) });
  }

  selectExtent(extent: Extent): void {
    this.step(() => (this.model.history.selection = extent));
  }

  /** A key press for each character; `\n` is Enter and `\b` is Backspace. Unbroken typing is one undo step. */
  type(keys: string): void {
    for (const key of keys) {
      if (key === '\b') this.backspace();
      else this.model.history.act('user', () => this.write(this.model.history.selection, key));
    }
  }

  enter(): void {
    this.type('\n');
  }

  paste(text: string): void {
    this.step(() => this.write(this.model.history.selection, text));
  }

  backspace(): void {
    this.erase(-1);
  }

  deleteForward(): void {
    this.erase(1);
  }

  /** Ctrl+Z. False if there was nothing to undo. */
  undo(): boolean {
    return this.step(() => this.model.history.undo());
  }

  redo(): boolean {
    return this.step(() => this.model.history.redo());
  }

  /** Ctrl+B and its kin, on the selection. */
  toggle(name: Switch): void {
    const { fonts, history } = this.model;
    this.step(() => fonts.set(history.selection, name, !fonts.get(history.selection, name)));
  }

  setTrackChanges(isOn: boolean): void {
    this.model.document.settings.trackChanges = isOn;
  }

  /** Word's own AutoCorrect: a local edit in the caret's paragraph, with an undo step of its own. */
  autoCorrect(start: number, end: number, text: string): void {
    const { paragraph } = this.model.history.selection.end;
    const extent = { start: positionAt(paragraph, start), end: positionAt(paragraph, end) };
    this.step(() => this.model.editor.replace(extent, text));
  }

  private step<Result>(work: () => Result): Result {
    const { history } = this.model;
    history.closeStep();
    const result = history.act('user', work);
    history.closeStep();
    return result;
  }

  private write(extent: Extent, text: string): void {
    this.model.history.selection = collapsed(this.model.editor.replace(extent, text).end);
  }

  private erase(step: -1 | 1): void {
    const { history, editor, document } = this.model;
    const { selection } = history;
    const extent = isEmpty(selection) ? beside(writable(selection.start), step) : selection;
    this.step(() => {
      const { end } = editor.replace(extent, '');
      // Backspace goes back over what it could only strike out.
      const isStruck = step < 0 && document.settings.trackChanges && extent.start.paragraph.parent;
      history.selection = collapsed(isStruck ? extent.start : end);
    });
  }
}

/** Somebody else in the same document. Their edits raise remote events, and are not on the user's undo stack. */
export class Coauthor {
  constructor(private readonly model: Model) {}

  replace(paragraph: number, start: number, end: number, text: string): void {
    const at = (offset: number) => positionOf(this.model, { paragraph, offset });
    this.model.history.act('coauthor', () => this.model.editor.replace({ start: at(start), end: at(end) }, text));
  }

  insert(paragraph: number, offset: number, text: string): void {
    this.replace(paragraph, offset, offset, text);
  }
}
