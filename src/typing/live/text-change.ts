/** What happened between two snapshots of a paragraph. An add-in sees no keys, so this is all there is to go by. */
import { diffText, replaceEdit, type ReplaceEdit } from '../../core';

/** A burst of keys, or a word that an input method commits. */
const BURST = 16;
const KEYS_PER_SECOND = 15;
const LONGEST_TYPING = 80;

/** How many characters can have been typed in this time. Each key may raise a hint, and a paste raises few. */
export function typingLimit(milliseconds: number, hints: number): number {
  return Math.min(LONGEST_TYPING, BURST + Math.max(hints, (milliseconds * KEYS_PER_SECOND) / 1000));
}

export function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

function sharedEnd(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[a.length - 1 - length] === b[b.length - 1 - length]) length++;
  return length;
}

/** Sorted edits that turn one text into the other. `caret` is where the writer was last seen in the first. */
export function changesBetween(before: string, after: string, caret?: number): ReplaceEdit[] {
  if (before === after) return [];
  const shorter = Math.min(before.length, after.length);
  const [head, tail] = [sharedStart(before, after), sharedEnd(before, after)];
  if (head + tail >= shorter) {
    const [deleted, inserted] = [before.length - shorter, after.length - shorter];
    // Repeated characters leave the place open. A wrong guess is caught when the host checks the caret.
    const leftmost = shorter - tail;
    const afterSpace = after.indexOf(' ', leftmost + inserted - 1) + 1 - inserted;
    const guesses = [(caret ?? -1) - deleted, shorter, afterSpace];
    const start = guesses.find((guess) => leftmost <= guess && guess <= head) ?? leftmost;
    return [replaceEdit(before, start, start + deleted, after.slice(start, start + inserted))];
  }
  const [old, fresh] = [before, after].map((text) => text.slice(head, text.length - tail));
  return diffText(old, fresh).map(({ from, to }) =>
    replaceEdit(before, head + from.start, head + from.end, fresh.slice(to.start, to.end)),
  );
}
