import type { Model } from '../document/model';
import type { Extent } from '../document/position';
import type { Container, Paragraph, Story } from '../document/story';
import { WordError } from '../errors';

export interface SearchRecord {
  text: string;
  /** The kind of object searched. */
  scope: 'Body' | 'Paragraph' | 'Range';
  /** How many paragraphs the search covered. */
  paragraphs: number;
  hits: number;
}

/** What the objects of the API need from the Word that they belong to. */
export interface Session {
  model: Model;
  /** Bodies, paragraphs and ranges all return each other. Making them here spares their files a cycle. */
  objects: {
    story(story: Story): ApiObject;
    cell(cell: Container): ApiObject;
    note(story: Story): ApiObject;
    paragraph(paragraph: Paragraph): ApiObject;
    range(extent: Extent): ApiObject;
  };
  /** Every change that the add-in makes goes through this. */
  edit<Result>(change: () => Result): Result;
  recordSearch(search: SearchRecord): void;
}

/** The host's side of an office.js proxy. Its getters, setters and methods are the members, in camel case. */
export abstract class ApiObject {
  abstract readonly typeName: string;
  /** What `load()` loads when it names nothing. */
  readonly scalars: readonly string[] = [];
}

export function found<Item>(item: Item | null | undefined): Item {
  if (item === null || item === undefined) throw new WordError('ItemNotFound', 'The requested item does not exist.');
  return item;
}

export class Collection<Item> extends ApiObject {
  constructor(
    readonly typeName: string,
    readonly list: () => readonly Item[],
    readonly wrap: (item: Item) => ApiObject,
  ) {
    super();
  }

  getFirst() {
    return found(this.getFirstOrNullObject());
  }

  getFirstOrNullObject() {
    return this.at(0);
  }

  getLast() {
    return found(this.getLastOrNullObject());
  }

  getLastOrNullObject() {
    return this.at(-1);
  }

  private at(index: number): ApiObject | null {
    const item = this.list().at(index);
    return item === undefined ? null : this.wrap(item);
  }
}
