import {
  applyToRichText,
  byPosition,
  type Change,
  fingerprint,
  groupByParagraph,
  mapOffset,
  overlaps,
  type Paragraph,
} from '../../core';
import { groupBy, type Item } from './items';

/** Where an item should stand in the next scan. */
export interface Trace {
  item: Item;
  /** The fingerprint of its paragraph. */
  print: number;
  start: number;
}

/** The items that the changes did not take care of, each with its place after them. */
export function tracesOf(items: readonly Item[], changes: readonly Change[] = [], done?: ReadonlySet<Item>): Trace[] {
  const changesIn = groupByParagraph(changes);
  return [...groupBy(items, (item) => item.paragraph)].flatMap(([paragraph, own]) => {
    const made = changesIn.get(paragraph.id) ?? [];
    const edits = made.flatMap((change) => change.edits).sort(byPosition);
    const print = fingerprint(paragraph.story, applyToRichText(paragraph, edits).text);
    return own
      .filter((item) => !(done?.has(item) && made.some((change) => overlaps(change, item.finding))))
      .map((item) => ({ item, print, start: mapOffset(item.finding.start, edits, 'start') }));
  });
}

/** The ids of the paragraphs in which the traced items may be found. */
export function paragraphsToSearch(traces: readonly Trace[], paragraphs: readonly Paragraph[]): string[] {
  const prints = new Set(traces.map(({ print }) => print));
  const positions = new Set(traces.map(({ item }) => item.position));
  return paragraphs
    .filter(({ story, text }, position) => positions.has(position) || prints.has(fingerprint(story, text)))
    .map(({ id }) => id);
}

/** From the surest sign that two items are the same to the weakest. */
const LIKENESSES: ((trace: Trace) => string)[] = [
  ({ print, start }) => `${print} ${start}`,
  ({ print, start, item }) => `${print} ${start} ${item.position}`,
  ({ item }) => `${item.position}`,
  () => '',
];

/**
 * Tells which old item each new one is, although the writer may have edited in between. Items that look alike are
 * paired in order, and only when there are as many of them as before.
 */
export function pairUp(traces: readonly Trace[], items: readonly Item[]): Map<Item, Item> {
  const pairs = new Map<Item, Item>();
  const unpaired = { old: new Set(traces), fresh: new Set(tracesOf(items)) };
  for (const likeness of LIKENESSES) {
    const keyOf = (trace: Trace): string => `${likeness(trace)} ${trace.item.group}`;
    const oldByKey = groupBy(unpaired.old, keyOf);
    for (const [key, fresh] of groupBy(unpaired.fresh, keyOf)) {
      const old = oldByKey.get(key);
      if (old?.length !== fresh.length) continue;
      for (const [index, trace] of fresh.entries()) {
        pairs.set(trace.item, old[index].item);
        unpaired.fresh.delete(trace);
        unpaired.old.delete(old[index]);
      }
    }
  }
  return pairs;
}
