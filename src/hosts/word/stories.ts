import type { Story } from '../../core';
import { hasNotes } from './capabilities';

/** One flow of text, with the paragraphs' `text` and `tableNestingLevel` loaded. */
export interface LoadedStory {
  /** Names the same story in a later `Word.run`. */
  key: string;
  story: Story;
  body: Word.Body;
  paragraphs: Word.Paragraph[];
}

const HEADER_TYPES = ['Primary', 'FirstPage', 'EvenPages'] as const;

/** Loads every story, or the wanted ones, in two syncs: or one, if only the body is wanted. */
export async function loadStories(context: Word.RequestContext, wanted?: ReadonlySet<string>): Promise<LoadedStory[]> {
  const main = { key: 'body', story: 'body' as const, body: context.document.body };
  const isBodyEnough = wanted?.size === 1 && wanted.has(main.key);
  const all = [main, ...(isBodyEnough ? [] : await listSideStories(context))];
  const stories = all.filter(({ key }) => wanted?.has(key) ?? true);
  const collections = stories.map(({ body }) => body.paragraphs.load('items/text,items/tableNestingLevel'));
  await context.sync();
  return stories.map((story, index) => ({ ...story, paragraphs: collections[index].items }));
}

async function listSideStories(context: Word.RequestContext): Promise<Omit<LoadedStory, 'paragraphs'>[]> {
  const { body, sections } = context.document;
  sections.load('items');
  const notes = hasNotes()
    ? { footnote: body.footnotes.load('items'), endnote: body.endnotes.load('items') }
    : undefined;
  await context.sync();

  const margins = (['header', 'footer'] as const).flatMap((story) =>
    HEADER_TYPES.flatMap((type) =>
      sections.items.map((section, index) => ({
        key: `${story}/${type}/${index}`,
        story,
        body: story === 'header' ? section.getHeader(type) : section.getFooter(type),
      })),
    ),
  );
  const noteStories = (['footnote', 'endnote'] as const).flatMap((story) =>
    (notes?.[story].items ?? []).map((note, index) => ({ key: `${story}/${index}`, story, body: note.body })),
  );
  return [...margins, ...noteStories];
}

/**
 * A header that is linked to the previous section's is the same text under another name, and must be corrected once.
 * Queues the comparisons, and returns a function that gives the distinct stories after the next sync.
 */
export function queueDistinctStories(stories: LoadedStory[]): () => LoadedStory[] {
  const textOf = ({ paragraphs }: LoadedStory): string => paragraphs.map(({ text }) => text).join('\n');
  const withText = stories.filter((story) => story.story === 'body' || textOf(story).trim() !== '');
  const relations = withText.map((story, index) => {
    const previous = withText[index - 1];
    const isMargin = story.story === 'header' || story.story === 'footer';
    if (!isMargin || previous.story !== story.story || textOf(previous) !== textOf(story)) return undefined;
    return story.body.getRange('Whole').compareLocationWith(previous.body.getRange('Whole'));
  });
  return () => withText.filter((_, index) => relations[index]?.value !== 'Equal');
}
