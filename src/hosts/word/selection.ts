import { diffText, mapOffset, type Paragraph, type ProtectedSpan, replaceEdit } from '../../core';
import type { LoadedStory } from './stories';
import { fromWordText } from './word-text';

/** Where the selection stands. The offsets count in the bare text of its first and last paragraph. */
export interface SelectedStretch {
  storyKey: string;
  first: number;
  last: number;
  start: number;
  end: number;
}

export interface SelectionProbe {
  range: Word.Range;
  paragraphs: Word.ParagraphCollection;
}

export function queueSelection(context: Word.RequestContext): SelectionProbe {
  const range = context.document.getSelection().load('isEmpty');
  return { range, paragraphs: range.paragraphs.load('items/text') };
}

/**
 * Word does not say which paragraph of a story is selected, so those with the same text are compared with it.
 * Returns a function that gives the answer after the next sync: undefined for a bare caret or a text box.
 */
export function queueSelectedStretch(
  { range, paragraphs: { items: selected } }: SelectionProbe,
  stories: LoadedStory[],
): (distinct: LoadedStory[]) => SelectedStretch | undefined {
  if (range.isEmpty || selected.length === 0) return () => undefined;
  const [head, tail] = [selected[0], selected[selected.length - 1]];
  const before = head.getRange('Start').expandTo(range.getRange('Start')).load('text');
  const through = tail.getRange('Start').expandTo(range.getRange('End')).load('text');
  const whole = head.getRange('Whole');
  const candidates = stories.flatMap(({ key, paragraphs }) =>
    paragraphs.flatMap((paragraph, first) =>
      selected.every(({ text }, offset) => paragraphs[first + offset]?.text === text)
        ? [{ key, first, relation: paragraph.getRange('Whole').compareLocationWith(whole) }]
        : [],
    ),
  );
  return (distinct) => {
    const found = candidates.find(
      ({ key, relation }) => relation.value === 'Equal' && distinct.some((story) => story.key === key),
    );
    if (!found) return undefined;
    const [start, end] = [before, through].map(({ text }) => fromWordText(text).length);
    return { storyKey: found.key, first: found.first, last: found.first + selected.length - 1, start, end };
  };
}

/** Protects what lies outside `start` to `end`, which count in `bareText`: that may differ from the paragraph's. */
export function limitScope(paragraph: Paragraph, bareText: string, start: number, end: number): Paragraph {
  const edits = diffText(bareText, paragraph.text).map(({ from, to }) =>
    replaceEdit(bareText, from.start, from.end, paragraph.text.slice(to.start, to.end)),
  );
  const { length } = paragraph.text;
  const outside: ProtectedSpan[] = [
    { start: 0, end: start === 0 ? 0 : mapOffset(start, edits, 'end'), reason: 'outOfScope' },
    { start: end >= bareText.length ? length : mapOffset(end, edits, 'start'), end: length, reason: 'outOfScope' },
  ];
  return { ...paragraph, protectedSpans: [...paragraph.protectedSpans, ...outside.filter((s) => s.start < s.end)] };
}
