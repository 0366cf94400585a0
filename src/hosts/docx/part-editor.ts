import { byPosition, type Change, PARAGRAPH_BREAK, type SkipReason, SpanSet } from '../../core';
import type { ParagraphSource } from '../ooxml';
import { type Operation, operationsFor } from './operations';
import { canJoin, rewriteMarks } from './paragraph-marks';
import type { PartWriter } from './part-writer';
import { type BreakWriter, rewriteRun, writeNewRuns } from './run-writer';
import { insertedSegments } from './segments';

interface ParagraphPlan {
  operations: Operation[];
  taken: SpanSet;
}

/** Takes the changes to one part, and then writes them all at once. */
export class PartEditor {
  private readonly plans = new Map<ParagraphSource, ParagraphPlan>();
  private readonly joinedToNext = new Set<ParagraphSource>();

  constructor(private readonly writer: PartWriter) {}

  get hasChanges(): boolean {
    return this.plans.size > 0;
  }

  /** Takes the change for the paragraph and all its twins, or says why not. */
  add(source: ParagraphSource, change: Change): SkipReason | undefined {
    const planned = [source, ...(source.twins ?? [])].map((each) => operationsFor(each, change, this.writer.isTracked));
    const refusal = planned.find((each) => typeof each === 'string');
    if (refusal) return refusal;
    const operations = (planned as Operation[][]).flat();
    if (operations.some((each) => each.kind === 'join' && !canJoin(this.writer, each.source))) return 'unsupported';
    if (operations.some((each) => this.plans.get(each.source)?.taken.touches(each))) return 'textChanged';
    for (const operation of operations) {
      let plan = this.plans.get(operation.source);
      if (!plan) this.plans.set(operation.source, (plan = { operations: [], taken: new SpanSet() }));
      plan.operations.push(operation);
      if (operation.kind !== 'insert') plan.taken.add(operation);
      if (operation.kind === 'join') this.joinedToNext.add(operation.source);
    }
    return undefined;
  }

  /** The part's new XML. */
  write(): string {
    const joinedToPrevious = new Set([...this.joinedToNext].map(({ next }) => next));
    for (const first of this.plans.keys()) {
      if (joinedToPrevious.has(first)) continue;
      const sources = [first];
      for (let last = first; this.joinedToNext.has(last) && last.next; last = last.next) sources.push(last.next);
      const breaks = sources
        .flatMap((source) => this.operationsOf(source))
        .reduce((sum, each) => sum + breaksIn(each), 0);
      rewriteMarks(this.writer, sources, breaks, (source, writeBreak) => this.writeRuns(source, writeBreak));
    }
    return this.writer.result();
  }

  private operationsOf(source: ParagraphSource): Operation[] {
    return this.plans.get(source)?.operations ?? [];
  }

  private writeRuns(source: ParagraphSource, writeBreak: BreakWriter): void {
    const { writer } = this;
    const operations = this.operationsOf(source).sort(byPosition);
    const byPiece = groupBy(operations, ({ piece }) => piece);
    for (const operation of byPiece.get(undefined) ?? []) {
      if (operation.kind !== 'insert') continue;
      writeNewRuns(writer, source.bodyStart, insertedSegments(writer, operation), writeBreak);
    }
    for (const [run, pieces] of groupBy(source.pieces, (piece) => piece.run)) {
      if (run && pieces.some((piece) => byPiece.has(piece))) rewriteRun(writer, run, pieces, byPiece, writeBreak);
    }
  }
}

function breaksIn(operation: Operation): number {
  return operation.kind === 'insert' ? operation.content.text.split(PARAGRAPH_BREAK).length - 1 : 0;
}

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
