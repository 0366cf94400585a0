import { messageOf } from '../../core';
import { messages } from '../actions/messages';
import { showOutcome } from '../actions/perform';
import { type CommandId, COMMANDS } from '../commands/commands';
import type { Pane } from '../pane';

type Run = (pane: Pane, id: CommandId) => Promise<void>;

/** Word may call a command as soon as the page has loaded, so this cannot wait for the pane. */
export function associateCommands(ready: Promise<Pane | undefined>, run: Run): void {
  async function perform(id: CommandId): Promise<void> {
    const pane = await ready;
    if (!pane) return;
    try {
      await run(pane, id);
    } catch (error) {
      showOutcome(pane, { intent: 'error', text: messages[pane.language].failed(messageOf(error)) });
    }
  }

  // One at a time, so that two quick presses of undo take back two corrections.
  let queue: Promise<unknown> = Promise.resolve();
  for (const id of Object.keys(COMMANDS) as CommandId[]) {
    // A keyboard shortcut may bring no event.
    Office.actions.associate(id, (event?: Office.AddinCommands.Event) => {
      const done = queue.then(() => perform(id)).finally(() => event?.completed());
      queue = done.catch(() => undefined);
      return done;
    });
  }
}
