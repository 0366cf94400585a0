import {
  type ApplyOptions,
  type ApplyResult,
  byPosition,
  type Change,
  groupByParagraph,
  joinParagraphs,
  messageOf,
  type SkipReason,
} from '../../core';
import { inBatches } from './batches';
import { canTrackChanges } from './capabilities';
import { type Place, queueDetails } from './details';
import { addedParagraphs, Job } from './job';
import { findWhatLanded, type Outcome } from './recovery';
import type { Snapshot } from './snapshot';

/** Changes, and the paragraphs of the snapshot that they reach over. */
interface Task {
  ids: string[];
  changes: Change[];
}

/** Applies changes from the document's end to its start, so that no edit moves the text of one still to come. */
export class ChangeWriter {
  private readonly applied = new Set<Change>();
  private readonly reasons = new Map<Change, SkipReason>();
  private readonly addedByStory = new Map<string, number>();
  /** The jobs of the batch that Word is writing. */
  private writing: Job[] = [];
  private hasSwitchedTrackingOn = false;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly options: ApplyOptions,
  ) {}

  async apply(changes: readonly Change[]): Promise<ApplyResult> {
    const failure: Pick<ApplyResult, 'error' | 'partial'> = {};
    try {
      if (changes.length > 0) await Word.run((context) => this.writeAll(context, changes));
    } catch (error) {
      const { applied, partial } = await this.recover();
      for (const change of applied) this.applied.add(change);
      Object.assign(failure, { error: messageOf(error), partial });
    }
    await this.restoreTracking().catch((error: unknown) => (failure.error ??= messageOf(error)));
    const unfinished = failure.error === undefined ? 'cancelled' : 'failed';
    return {
      applied: changes.filter((change) => this.applied.has(change)),
      skipped: changes
        .filter((change) => !this.applied.has(change))
        .map((change) => ({ change, reason: this.reasons.get(change) ?? unfinished })),
      ...failure,
    };
  }

  private async writeAll(context: Word.RequestContext, changes: readonly Change[]): Promise<void> {
    const tasks = this.tasksFor(changes);
    const wantsTracking = this.options.trackChanges === true && canTrackChanges();
    if (wantsTracking) context.document.load('changeTrackingMode');
    const placeOf = await this.snapshot.reload(
      context,
      tasks.flatMap(({ ids }) => ids),
    );
    if (wantsTracking && context.document.changeTrackingMode === 'Off') {
      this.hasSwitchedTrackingOn = true;
      context.document.changeTrackingMode = 'TrackAll';
    }
    for (const batch of inBatches(tasks).reverse()) {
      if (this.options.signal?.aborted) return;
      await this.write(context, await this.prepare(context, batch, placeOf));
      this.options.onProgress?.(this.applied.size + this.reasons.size, changes.length);
    }
  }

  private tasksFor(changes: readonly Change[]): Task[] {
    const byParagraph = groupByParagraph(changes);
    const { paragraphs } = this.snapshot;
    const tasks = paragraphs.flatMap((paragraph, index): Task[] => {
      const own = byParagraph.get(paragraph.id)?.sort(byPosition);
      if (!own) return [];
      byParagraph.delete(paragraph.id);
      const { count } = joinParagraphs(paragraphs, index, own[own.length - 1].end);
      return [{ ids: paragraphs.slice(index, index + count).map(({ id }) => id), changes: own }];
    });
    this.skip([...byParagraph.values()].flat(), 'textChanged');
    return tasks;
  }

  /** Reads the paragraphs once more: a deletion that was tracked since the scan does not show in `text`. */
  private async prepare(
    context: Word.RequestContext,
    tasks: Task[],
    placeOf: (id: string) => Place | undefined,
  ): Promise<Job[]> {
    const placed = tasks.flatMap(({ ids, changes }) => {
      const places = ids.flatMap((id) => placeOf(id) ?? []);
      const isWhole =
        places.length === ids.length && places.every(({ index }, line) => index === places[0].index + line);
      if (!isWhole) this.skip(changes, 'textChanged');
      return isWhole ? [{ places, changes }] : [];
    });
    const detailOf = queueDetails(placed.flatMap(({ places }) => places));
    // A control that holds whole paragraphs may not show in the OOXML of a range inside it.
    const controls = placed.map(({ places: [{ story, index }] }) =>
      story.paragraphs[index].parentContentControlOrNullObject.load('cannotEdit'),
    );
    await context.sync();
    return placed.flatMap(({ places, changes }, position) => {
      const details = places.flatMap((place) => detailOf(place) ?? []);
      if (details.length < places.length) this.skip(changes, 'notLocated');
      else if (!controls[position].isNullObject && controls[position].cannotEdit) this.skip(changes, 'protected');
      else return [new Job(places, details, changes)];
      return [];
    });
  }

  private async write(context: Word.RequestContext, jobs: Job[]): Promise<void> {
    for (const job of jobs) job.locate();
    await context.sync();
    for (const job of jobs) job.narrow();
    await context.sync();
    for (const job of [...jobs].reverse()) job.write();
    for (const { change, reason } of jobs.flatMap((job) => job.skipped)) this.reasons.set(change, reason);
    this.writing = jobs.filter((job) => job.changes.length > 0);
    await context.sync();
    for (const { places, changes } of this.writing.splice(0)) {
      const { key } = places[0].story;
      this.addedByStory.set(key, (this.addedByStory.get(key) ?? 0) + addedParagraphs(changes));
      for (const change of changes) this.applied.add(change);
    }
  }

  private async recover(): Promise<Outcome> {
    if (this.writing.length === 0) return { applied: [], partial: [] };
    // If Word will not even be read, all may have landed. Undo checks each change before it touches it.
    const unknown = { applied: [], partial: this.writing.flatMap((job) => job.changes) };
    return findWhatLanded(this.writing, this.addedByStory).catch(() => unknown);
  }

  private async restoreTracking(): Promise<void> {
    if (!this.hasSwitchedTrackingOn) return;
    const switchOff = (): Promise<void> =>
      Word.run((context) => {
        context.document.changeTrackingMode = 'Off';
        return context.sync();
      });
    await switchOff().catch(switchOff);
  }

  private skip(changes: Change[], reason: SkipReason): void {
    for (const change of changes) this.reasons.set(change, reason);
  }
}
