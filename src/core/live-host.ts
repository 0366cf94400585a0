import type { Edit } from './edit';
import type { Paragraph } from './paragraph';
import type { Span } from './span';

/** A paragraph's bare text. The id stays the same for as long as the caret stays in the paragraph. */
export interface LiveParagraph {
  id: string;
  text: string;
}

export interface LiveReading {
  /** Where the caret is. `isNew` if the paragraph was split off the one of the last reading. */
  current: LiveParagraph & { isNew: boolean };
  /** The paragraph of the last reading, if the caret has left it. `isFinished` if that was by Enter or Tab. */
  left?: LiveParagraph & { isFinished: boolean };
}

/** Something may have happened. Hints may come late, twice, never, or for the add-in's own edits. */
export interface LiveHint {
  /** The paragraph that a co-author has changed, if that is what happened. */
  changedByOthers?: string;
}

export interface LiveEditRequest {
  /** The paragraph as it was last seen. */
  paragraph: LiveParagraph;
  /** The stretches of that text which the edits will lie in. */
  spans: Span[];
  /** Where the caret is thought to be, if the host should check that. */
  caret?: number;
}

export interface Inspection {
  /** The paragraph as it stands now, with its formatting, languages and protected text. */
  paragraph: Paragraph;
  /** Undefined if it was not asked, or cannot be told. */
  isCaretThere?: boolean;
  canWrite(edits: readonly Edit[]): boolean;
}

/** Returns sorted and disjoint edits, or none. */
export type Decide = (inspection: Inspection) => Promise<Edit[]> | Edit[];

/** An editor in which somebody is typing. Its calls are made one at a time. */
export interface LiveHost {
  /** True until it is known that the caret keeps its place when the text before it changes length. */
  readonly mayMoveCaret: boolean;
  /** Returns a function that ends the hints. */
  watch(onHint: (hint: LiveHint) => void): Promise<() => Promise<void>>;
  read(): Promise<LiveReading>;
  /**
   * Writes what `decide` returns, unless the writer has changed those stretches in the meantime, and leaves the caret
   * where it was. Returns the paragraph's text after the write, or undefined if nothing was written.
   */
  edit(request: LiveEditRequest, decide: Decide): Promise<string | undefined>;
  /** Edits a paragraph and the following ones as one text. Returns whether anything was written. */
  editAcross(id: string, count: number, decide: (joined: Paragraph) => Edit[]): Promise<boolean>;
  /** Lets go of every paragraph but these and the current one. */
  retain(ids: readonly string[]): void;
}
