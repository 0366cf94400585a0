import type { Edit } from './edit';
import type { RuleSource } from './finding';
import type { Paragraph } from './paragraph';
import type { Span } from './span';

/** Edits that a host applies together or not at all. The changes of one paragraph never overlap. */
export interface Change extends Span, RuleSource {
  paragraphId: string;
  /**
   * Sorted and disjoint. To undo an inserted paragraph break, an edit's `expected` holds that break, and the offsets
   * run on into the following paragraphs, counting one for each break.
   */
  edits: Edit[];
}

export interface Progress {
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

export interface ReadOptions extends Progress {
  /** With `selection`, the whole document comes back, and all that is not selected is protected as `outOfScope`. */
  scope?: 'document' | 'selection';
  /**
   * For hosts on which formatting is costly to read: given the bare text, names the paragraphs to read in full.
   * The others come back with their bare text only, protected as `outOfScope`.
   */
  needsDetail?(bare: Paragraph[]): Promise<string[]> | string[];
}

export interface ApplyOptions extends Progress {
  /** Write as revisions. A document that has Track Changes on gets revisions either way. */
  trackChanges?: boolean;
}

export type SkipReason = 'textChanged' | 'protected' | 'notLocated' | 'unsupported' | 'cancelled' | 'failed';

export interface SkippedChange {
  change: Change;
  reason: SkipReason;
}

/** Each change given stands in exactly one list, as the same object. */
export interface ApplyResult {
  applied: Change[];
  skipped: SkippedChange[];
  /** What the document holds of skipped changes that a failure left half done. */
  partial?: Change[];
  /** What the host said, if it failed half-way. */
  error?: string;
}

/** Reads paragraphs and applies edits. It holds no correction logic. */
export interface Host {
  read(options?: ReadOptions): Promise<Paragraph[]>;
  /** Takes changes to the paragraphs of the last read, and checks that their text is still there. */
  apply(changes: readonly Change[], options?: ApplyOptions): Promise<ApplyResult>;
}

/** A host with a window that a person looks at. */
export interface InteractiveHost extends Host {
  readonly canTrackChanges: boolean;
  /** Selects a span of a paragraph of the last read. False if it is no longer there. */
  select(paragraphId: string, span: Span): Promise<boolean>;
}
