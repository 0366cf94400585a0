import type { ChangeKind, Operation } from './operations';
import { collapsed, type Extent, LiveExtent, type Position, startOf } from './position';
import type { Paragraph } from './story';

export type Actor = 'user' | 'addIn' | 'coauthor';

/** What one key press, batch or co-author's edit did. */
export interface Activity {
  actor: Actor;
  changes: Map<Paragraph, ChangeKind>;
  selectionMoved: boolean;
}

interface Step {
  inverses: Operation[];
  selectionBefore: Extent;
  selectionAfter: Extent;
  paragraphs: Set<Paragraph>;
}

const isSame = (a: Position, b: Position) => a.paragraph === b.paragraph && a.offset === b.offset;
const clamped = ({ paragraph, offset }: Position) => ({ paragraph, offset: Math.min(offset, paragraph.cells.length) });

/** Runs operations, keeps the selection and the undo stack, and tells listeners what happened. */
export class History {
  readonly listeners = new Set<(activity: Activity) => void>();
  actor: Actor = 'user';
  private live: LiveExtent;
  private undoSteps: Step[] = [];
  private redoSteps: Step[] = [];
  private openStep?: Step;
  private changes = new Map<Paragraph, ChangeKind>();

  constructor(first: Paragraph) {
    this.live = new LiveExtent(collapsed(startOf(first)));
  }

  get selection(): Extent {
    return this.live.current;
  }

  set selection(extent: Extent) {
    this.live = new LiveExtent(extent);
  }

  /** Everything that changes the document or the selection happens inside this. */
  act<Result>(actor: Actor, work: () => Result): Result {
    const before = this.selection;
    this.actor = actor;
    try {
      return work();
    } finally {
      const { changes, selection } = this;
      this.changes = new Map();
      if (actor === 'coauthor') this.forgetStepsIn(changes);
      if (this.openStep && changes.size > 0) this.openStep.selectionAfter = selection;
      const selectionMoved = !isSame(before.start, selection.start) || !isSame(before.end, selection.end);
      if (changes.size > 0 || selectionMoved)
        this.listeners.forEach((tell) => tell({ actor, changes, selectionMoved }));
    }
  }

  run(operation: Operation): void {
    const step = this.actor === 'coauthor' ? this.newStep() : (this.openStep ??= this.pushStep());
    this.record(operation, step);
  }

  /** The next operation starts a new undo step. */
  closeStep(): void {
    this.openStep = undefined;
  }

  addEmptyStep(): void {
    this.closeStep();
    this.pushStep();
  }

  undo(): boolean {
    return this.revert(this.undoSteps, this.redoSteps);
  }

  redo(): boolean {
    return this.revert(this.redoSteps, this.undoSteps);
  }

  private newStep(): Step {
    return { inverses: [], selectionBefore: this.selection, selectionAfter: this.selection, paragraphs: new Set() };
  }

  private pushStep(): Step {
    this.redoSteps = [];
    this.undoSteps.push(this.newStep());
    return this.undoSteps.at(-1)!;
  }

  private record(operation: Operation, step: Step): void {
    const inverse = operation((paragraph, kind) => {
      paragraph.version++;
      paragraph.story.isEdited = true;
      step.paragraphs.add(paragraph);
      if (kind !== 'changed' || !this.changes.has(paragraph)) this.changes.set(paragraph, kind);
    });
    step.inverses.push(inverse);
  }

  private revert(from: Step[], to: Step[]): boolean {
    this.closeStep();
    const step = from.pop();
    if (!step) return false;
    const opposite = { ...this.newStep(), selectionBefore: step.selectionAfter, selectionAfter: step.selectionBefore };
    for (const inverse of step.inverses.reverse()) this.record(inverse, opposite);
    to.push(opposite);
    const { start, end } = step.selectionBefore;
    if (start.paragraph.parent && end.paragraph.parent) this.selection = { start: clamped(start), end: clamped(end) };
    return true;
  }

  /** A step cannot be taken back once a co-author has changed its paragraphs, or added or removed any. */
  private forgetStepsIn(changes: Map<Paragraph, ChangeKind>): void {
    const isSpoilt = (step: Step) =>
      [...changes].some(([paragraph, kind]) => kind !== 'changed' || step.paragraphs.has(paragraph));
    this.undoSteps = this.undoSteps.slice(this.undoSteps.map(isSpoilt).lastIndexOf(true) + 1);
    this.redoSteps = [];
    this.closeStep();
  }
}
