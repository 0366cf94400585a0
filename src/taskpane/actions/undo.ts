import { clearHighlights, undoRun } from '../../core';
import { historyOf, lastUndoable, standingCount } from '../history/history';
import { withoutUnmade } from '../history/interrupted';
import type { Pane } from '../pane';
import { messages } from './messages';
import { describeChange, noteWrite, perform, showOutcome } from './perform';

/** Undoes a run, or some of its entries. With no id, it takes the newest run that may still be undone. */
export async function undo(pane: Pane, runId?: string, entryIds?: readonly number[]): Promise<void> {
  const m = messages[pane.language];
  await perform(pane, async ({ step, signal }) => {
    const history = await historyOf(pane);
    const runs = history.get();
    const run =
      runId === undefined ? lastUndoable(runs) : runs.find((other) => other.id === runId && standingCount(other) > 0);
    if (!run) return showOutcome(pane, { intent: 'info', text: m.nothingToUndo });

    const made = run.isUnfinished ? await withoutUnmade(pane.createHost(), run.log, step(m.reading)) : run.log;
    const { run: log, undone, left, error } = await undoRun(pane.createHost(), made, entryIds, step(m.undoing));
    const isUndoTried = run.isUndoTried || (!entryIds && error === undefined && !signal.aborted);
    await history.finish(run.id, { log, isUndoTried });
    noteWrite(pane);

    const sentences = [m.undone(undone.length)];
    if (left.length > 0) sentences.push(m.leftAsIs(left.length));
    if (error !== undefined) sentences.push(m.wordStopped(error));
    showOutcome(pane, {
      intent: error !== undefined ? 'error' : left.length > 0 ? 'warning' : 'success',
      text: m.sentences(sentences),
      details: left.map(({ entry, reason }) => m.detail(describeChange(entry.before, entry.after), m.causes[reason])),
    });
  });
}

/** Takes off the highlights of every logged run. The author's own stay. */
export async function clearAllHighlights(pane: Pane): Promise<void> {
  const m = messages[pane.language];
  await perform(pane, async ({ step, signal }) => {
    const history = await historyOf(pane);
    let count = 0;
    try {
      for (const run of history.get().filter(({ hasHighlights }) => hasHighlights)) {
        count += await clearHighlights(pane.createHost(), run.log, step(m.clearing));
        if (signal.aborted) break;
        await history.noteHighlightsCleared(run.id);
      }
    } finally {
      noteWrite(pane);
    }
    showOutcome(pane, { intent: 'success', text: m.cleared(count) });
  });
}
