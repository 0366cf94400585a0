import {
  type Certainty,
  type Change,
  type Edit,
  type Paragraph,
  resultOf,
  type RichText,
  type Story,
} from '../../core';

/** A finding or a change, as the command reports it. */
export interface Entry {
  story: Story;
  /** Counted from 1 within the story. In text, it is the line. */
  paragraph: number;
  start: number;
  end: number;
  before: string;
  text: string;
  after: string;
  /** What the text becomes, and then the other readings. */
  results: RichText[];
  certainty: Certainty;
  database: string;
  rule: string;
  reason: string;
}

export type Describer = (item: Change & { certainty?: Certainty; alternatives?: Edit[][] }) => Entry;

const CONTEXT_LENGTH = 30;
const STORY_NAMES = {
  header: 'header',
  footer: 'footer',
  footnote: 'footnotes',
  endnote: 'endnotes',
  comment: 'comments',
  textBox: 'text boxes',
};

/** Describes findings and changes in paragraphs whose ids are their positions. */
export function describerFor(paragraphs: readonly Paragraph[]): Describer {
  const counts = new Map<Story, number>();
  const numbers = paragraphs.map(({ story }) => {
    const number = (counts.get(story) ?? 0) + 1;
    counts.set(story, number);
    return number;
  });
  return ({ paragraphId, start, end, edits, alternatives, certainty = 'certain', database, rule, reason }) => {
    const index = Number(paragraphId);
    const paragraph = paragraphs[index];
    const { story, text } = paragraph;
    const results = [resultOf(paragraph, { start, end, edits })];
    if (alternatives) for (const other of alternatives) results.push(resultOf(paragraph, { start, end, edits: other }));
    return {
      story,
      paragraph: numbers[index],
      start,
      end,
      before: contextBefore(text, start),
      text: text.slice(start, end),
      after: contextAfter(text, end),
      results,
      certainty,
      database,
      rule,
      reason,
    };
  };
}

export function placeOf({ story, paragraph }: Pick<Entry, 'story' | 'paragraph'>): string {
  return story === 'body' ? String(paragraph) : `${STORY_NAMES[story]} ${paragraph}`;
}

/** Whole words where there are spaces, and whole characters where there are none. */
function contextBefore(text: string, start: number): string {
  if (start <= CONTEXT_LENGTH) return text.slice(0, start);
  return `…${text.slice(start - CONTEXT_LENGTH, start).replace(/^(\S{0,14} |[\udc00-\udfff])/, '')}`;
}

function contextAfter(text: string, end: number): string {
  if (text.length - end <= CONTEXT_LENGTH) return text.slice(end);
  return `${text.slice(end, end + CONTEXT_LENGTH).replace(/( \S{0,14}|[\ud800-\udbff])$/, '')}…`;
}
