import { type Edit, joinParagraphs, type Paragraph } from '../../../core';
import { matchDetails } from '../details';
import { Job } from '../job';
import type { LoadedStory } from '../stories';
import type { CaretGuard } from './caret';

/** Edits paragraphs that follow one another as one text, the way the document pass does. */
export async function editAcross(
  context: Word.RequestContext,
  caret: CaretGuard,
  paragraphs: Word.Paragraph[],
  decide: (joined: Paragraph) => Edit[],
): Promise<boolean> {
  const packages = paragraphs.map((paragraph) => paragraph.load('text').getOoxml());
  await context.sync();
  const details = paragraphs.flatMap(({ text }, index) => matchDetails([text], packages[index].value)[0] ?? []);
  const edits = details.length === paragraphs.length ? decide(joinParagraphs(details, 0, Infinity).joined) : [];
  if (edits.length === 0) return false;

  const span = { start: edits[0].start, end: edits[edits.length - 1].end };
  const story: LoadedStory = { key: 'live', story: 'body', body: context.document.body, paragraphs };
  const places = paragraphs.map((_, index) => ({ story, index }));
  const job = new Job(places, details, [{ ...span, paragraphId: '0', edits, database: '', rule: '', reason: '' }]);
  job.locate();
  await context.sync();
  job.narrow();
  await context.sync();
  const learn = caret.around(context, { paragraph: paragraphs[0], edits, isTracked: true }, () => job.write());
  await context.sync();
  learn();
  return job.changes.length > 0;
}
