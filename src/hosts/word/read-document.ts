import { createParagraph, type Paragraph, type ReadOptions, spanInScope } from '../../core';
import { inBatches } from './batches';
import { type Place, queueDetails } from './details';
import { limitScope, queueSelectedStretch, queueSelection, type SelectedStretch } from './selection';
import { Snapshot } from './snapshot';
import { loadStories, queueDistinctStories } from './stories';
import { fromWordText } from './word-text';

export async function readDocument(context: Word.RequestContext, options: ReadOptions): Promise<Snapshot> {
  const probe = options.scope === 'selection' ? queueSelection(context) : undefined;
  const loaded = await loadStories(context);
  const distinctStories = queueDistinctStories(loaded);
  const selectedStretch = probe && queueSelectedStretch(probe, loaded);
  await context.sync();
  const stories = distinctStories();
  const selection = selectedStretch?.(stories);

  const places = stories.flatMap((story) => story.paragraphs.map((_, index): Place => ({ story, index })));
  const bare = places.map(({ story, index }, id) =>
    createParagraph(fromWordText(story.paragraphs[index].text), { id: String(id), story: story.story }),
  );
  const inScope = (paragraph: Paragraph, id: number): Paragraph =>
    probe ? limitToSelection(paragraph, bare[id].text, places[id], selection) : paragraph;

  const scoped = bare.map(inScope);
  const named = options.needsDetail && new Set(await options.needsDetail(scoped));
  const wanted = scoped.flatMap((paragraph, id) =>
    spanInScope(paragraph) && (named?.has(paragraph.id) ?? true) ? [id] : [],
  );
  const paragraphs = bare.map(outOfScope);
  let done = 0;
  for (const batch of inBatches(wanted)) {
    options.signal?.throwIfAborted();
    const detailOf = queueDetails(batch.map((id) => places[id]));
    await context.sync();
    for (const id of batch) {
      // Without its OOXML a paragraph is still scanned, so that what cannot be placed is reported, not overlooked.
      const { text, formats, protectedSpans, languages } = detailOf(places[id]) ?? bare[id];
      paragraphs[id] = inScope({ ...bare[id], text, formats, protectedSpans, languages }, id);
    }
    options.onProgress?.((done += batch.length), wanted.length);
  }
  return new Snapshot(stories, places, paragraphs);
}

function outOfScope(paragraph: Paragraph): Paragraph {
  return { ...paragraph, protectedSpans: [{ start: 0, end: paragraph.text.length, reason: 'outOfScope' }] };
}

function limitToSelection(
  paragraph: Paragraph,
  bareText: string,
  { story, index }: Place,
  selection?: SelectedStretch,
): Paragraph {
  if (story.key !== selection?.storyKey || index < selection.first || index > selection.last)
    return outOfScope(paragraph);
  const start = index === selection.first ? selection.start : 0;
  return limitScope(paragraph, bareText, start, index === selection.last ? selection.end : bareText.length);
}
