/** What the ribbon's buttons and the keyboard shortcuts do. */
import { fixNow, formatSelectionAsFormula, undo } from '../actions';
import { showOutcome } from '../actions/perform';
import { historyOf, lastUndoable } from '../history/history';
import { defineMessages } from '../i18n/messages';
import type { Pane } from '../pane';
import { switchTyping, typingIfLoaded } from '../typing/switch';

const messages = defineMessages({
  en: { on: '“Correct as I type” is on.', off: '“Correct as I type” is off.' },
  zh: { on: '已打开“键入时更正”。', off: '已关闭“键入时更正”。' },
});

/** Undoes the newest typing correction if it was made after this time. Resolves to whether there was one. */
export type UndoTyping = (after: number) => Promise<boolean>;

/** The undoing of this page's newest typing correction, if it has one that was made after the time. */
export function typingUndoAfter(pane: Pane, time: number): (() => Promise<void>) | undefined {
  const typing = typingIfLoaded(pane);
  const newest = typing?.newest;
  return typing && newest && newest.time > time ? () => typing.undo(newest.id) : undefined;
}

async function undoLast(pane: Pane, undoTyping: UndoTyping): Promise<void> {
  // A run that is still being written counts as the newest.
  const history = await pane.tasks.whenIdle().then(() => historyOf(pane));
  const run = lastUndoable(history.get());
  if (!(await undoTyping(run ? Date.parse(run.log.time) : 0))) await undo(pane);
}

async function toggleTyping(pane: Pane): Promise<void> {
  const m = messages[pane.language];
  showOutcome(pane, { intent: 'info', text: (await switchTyping(pane)) ? m.on : m.off });
}

/** By the ids that the manifest gives them. */
export const COMMANDS = {
  fixSelection: (pane: Pane): Promise<void> => fixNow(pane, 'selection'),
  formatFormula: formatSelectionAsFormula,
  undoLast,
  toggleTyping,
};

export type CommandId = keyof typeof COMMANDS;

/** With the shared runtime, a command runs in the pane's own page. */
export function runInPane(pane: Pane, id: CommandId): Promise<void> {
  return COMMANDS[id](pane, async (after) => {
    const undoTyping = typingUndoAfter(pane, after);
    await undoTyping?.();
    return undoTyping !== undefined;
  });
}
