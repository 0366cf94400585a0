import {
  type Change,
  editsToMake,
  joinParagraphs,
  resultOf,
  type RichText,
  sameRichText,
  sliceRichText,
} from '../../core';
import { type Place, queueDetails } from './details';
import { addedParagraphs, type Job } from './job';
import { loadStories } from './stories';

export interface Outcome {
  applied: Change[];
  partial: Change[];
}

/**
 * Word promises no rollback, so after a failed batch the paragraphs are read again to see what landed.
 * `jobs` are in document order, and were written from last to first. `addedBefore` is how many paragraphs earlier
 * batches added to each story, all of them further down.
 */
export async function findWhatLanded(jobs: Job[], addedBefore: ReadonlyMap<string, number>): Promise<Outcome> {
  return Word.run(async (context) => {
    const stories = await loadStories(context, new Set(jobs.map(({ places }) => places[0].story.key)));
    const placesNow = new Map<Job, Place[]>();
    for (const story of stories) {
      const own = jobs.filter(({ places }) => places[0].story.key === story.key);
      const before = own[0].places[0].story.paragraphs.length + (addedBefore.get(story.key) ?? 0);
      const added = shareOut(story.paragraphs.length - before, own);
      let shift = 0;
      for (const [position, job] of own.entries()) {
        const first = job.places[0].index + shift;
        const places = Array.from({ length: job.places.length + added[position] }, (_, line) => ({
          story,
          index: first + line,
        }));
        placesNow.set(
          job,
          places.filter(({ index }) => index < story.paragraphs.length),
        );
        shift += added[position];
      }
    }
    const detailOf = queueDetails([...placesNow.values()].flat());
    await context.sync();

    const outcomes = jobs.map((job): Outcome => {
      const details = (placesNow.get(job) ?? []).flatMap((place) => detailOf(place) ?? []);
      if (details.length === 0) return { applied: [], partial: job.changes };
      return compare(job.paragraph, job.changes, joinParagraphs(details, 0, Infinity).joined);
    });
    return { applied: outcomes.flatMap(({ applied }) => applied), partial: outcomes.flatMap(({ partial }) => partial) };
  });
}

/** Shares out the paragraphs that a story has gained or lost among the jobs, in the order that they were written. */
function shareOut(total: number, jobs: Job[]): number[] {
  const shares = jobs.map(() => 0);
  for (let index = jobs.length - 1, left = total; index >= 0 && left !== 0; index--) {
    const planned = addedParagraphs(jobs[index].changes);
    if (Math.sign(planned) !== Math.sign(left)) continue;
    shares[index] = Math.sign(left) * Math.min(Math.abs(planned), Math.abs(left));
    left -= shares[index];
  }
  return shares;
}

/** Changes are written from right to left: the last ones are whole, one may be half done, and the rest are untouched. */
function compare(before: RichText, changes: Change[], now: RichText): Outcome {
  const length = now.text.length;
  for (const [index, change] of changes.entries()) {
    const applied = changes.slice(index + 1);
    const edits = applied.flatMap((later) => later.edits);
    const tail = resultOf(before, { start: change.end, end: before.text.length, edits });
    const written = { start: change.start, end: length - tail.text.length };
    const isAround =
      written.start <= written.end &&
      now.text.startsWith(before.text.slice(0, change.start)) &&
      sameRichText(sliceRichText(now, { start: written.end, end: length }), tail);
    if (!isAround) continue;

    const standing = sliceRichText(now, written);
    if (sameRichText(standing, resultOf(before, change))) return { applied: [change, ...applied], partial: [] };
    const landed = editsToMake(before, change, standing);
    return { applied, partial: landed.length > 0 ? [{ ...change, edits: landed }] : [] };
  }
  // The writer has typed here meanwhile. Undo checks each change before it touches it, so logging them all is safe.
  return { applied: [], partial: changes };
}
