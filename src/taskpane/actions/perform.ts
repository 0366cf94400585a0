import { messageOf, type RichText, toUnicode } from '../../core';
import { oncePerPane, type Pane } from '../pane';
import { spaceSigns } from '../space-signs';
import type { Notice } from '../state/notices';
import { State } from '../state/observable';
import type { TaskControl } from '../state/tasks';
import { messages } from './messages';

/** Each action's outcome takes the place of the last one's. */
const OUTCOME = 'outcome';
/** Apart from the outcome, so that a failed rescan does not hide what has just been applied. */
const FAILURE = 'failure';
const MOST_DETAILS = 200;

/** Goes up each time an action has written to the document. */
export const writeCount = oncePerPane(() => new State(0));

export function noteWrite(pane: Pane): void {
  writeCount(pane).set(writeCount(pane).get() + 1);
}

export function showOutcome(pane: Pane, { details = [], ...notice }: Omit<Notice, 'id'>): void {
  const m = messages[pane.language];
  const counts = new Map<string, number>();
  for (const line of details) counts.set(line, (counts.get(line) ?? 0) + 1);
  const lines = [...counts].map(([line, count]) => (count > 1 ? m.repeated(line, count) : line));
  const rest = lines.length > MOST_DETAILS ? [m.more(lines.length - MOST_DETAILS)] : [];
  pane.notices.show({ ...notice, id: OUTCOME, details: [...lines.slice(0, MOST_DETAILS), ...rest] });
}

export function dismissOutcome(pane: Pane): void {
  pane.notices.dismiss(OUTCOME);
}

export function describeChange(before: RichText, after: RichText): string {
  const withSigns = spaceSigns(before.text, after.text);
  return `${withSigns(toUnicode(before))} → ${withSigns(toUnicode(after))}`;
}

/** Runs work on the document in its turn. It never rejects: a failure is shown, and gives undefined. */
export function perform<T>(pane: Pane, work: (control: TaskControl) => Promise<T>): Promise<T | undefined> {
  const m = messages[pane.language];
  return pane.tasks.run(m.reading, async (control) => {
    pane.notices.dismiss(FAILURE);
    try {
      return await work(control);
    } catch (error) {
      if (!control.signal.aborted)
        pane.notices.show({ id: FAILURE, intent: 'error', text: m.failed(messageOf(error)) });
      return undefined;
    }
  });
}
