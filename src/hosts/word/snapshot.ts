import { type Difference, diffSequences, followIndex, type Paragraph } from '../../core';
import type { Place } from './details';
import { type LoadedStory, loadStories } from './stories';

/** What a read saw. It holds no proxy, so nothing goes stale: paragraphs are found again by their text. */
export class Snapshot {
  private readonly addresses: { key: string; index: number }[];
  private readonly texts: Map<string, string[]>;

  /** A paragraph's id is its position in `places`. */
  constructor(
    stories: LoadedStory[],
    places: Place[],
    readonly paragraphs: Paragraph[],
  ) {
    this.addresses = places.map(({ story, index }) => ({ key: story.key, index }));
    this.texts = new Map(stories.map(({ key, paragraphs }) => [key, paragraphs.map(({ text }) => text)]));
  }

  /** Returns a function that says where a paragraph stands now, or undefined if its text has changed. */
  async reload(context: Word.RequestContext, ids: readonly string[]): Promise<(id: string) => Place | undefined> {
    const keys = new Set(ids.flatMap((id) => this.addresses[Number(id)]?.key ?? []));
    const stories = new Map<string, { story: LoadedStory; differences: Difference[] }>();
    for (const story of await loadStories(context, keys)) {
      const texts = story.paragraphs.map(({ text }) => text);
      stories.set(story.key, { story, differences: diffSequences(this.texts.get(story.key) ?? [], texts) });
    }
    return (id) => {
      const address = this.addresses[Number(id)];
      const now = address && stories.get(address.key);
      const index = now && followIndex(address.index, now.differences);
      return now && index !== undefined ? { story: now.story, index } : undefined;
    };
  }
}
