import { oncePerScan, type Paragraph } from '../core';

/** What the words of the whole document say. It never looks at formatting, so a second pass decides as the first did. */
export class DocumentFacts {
  private readonly counts = new Map<RegExp, number>();

  constructor(private readonly paragraphs: readonly Paragraph[]) {}

  /**
   * Whether so many paragraphs match. Ask for the same number with a pattern each time, since the answer is kept.
   * `clue` is text that every match holds, which is quicker to look for.
   */
  mentions(pattern: RegExp, paragraphs = 1, clue = ''): boolean {
    let count = this.counts.get(pattern);
    if (count === undefined) {
      count = 0;
      for (const { text } of this.paragraphs) {
        if (text.includes(clue) && pattern.test(text) && ++count === paragraphs) break;
      }
      this.counts.set(pattern, count);
    }
    return count >= paragraphs;
  }
}

export const documentFacts = oncePerScan(({ paragraphs }) => new DocumentFacts(paragraphs));
