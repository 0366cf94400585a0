import { messageOf } from '../../core';
import { messages } from '../actions/messages';
import { showOutcome } from '../actions/perform';
import { type CommandId, COMMANDS } from '../commands/commands';
import type { Pane } from '../pane';

/** Word may call a command as soon as the page has loaded, so this cannot wait for the pane. */
export function associateCommands(
  ready: Promise<Pane | undefined>,
  run: (pane: Pane, id: CommandId) => Promise<void>,
): void {
  for (const id of Object.keys(COMMANDS) as CommandId[]) {
    // A keyboard shortcut brings no event.
    Office.actions.associate(id, async (event?: Office.AddinCommands.Event) => {
      let pane: Pane | undefined;
      try {
        pane = await ready;
        if (pane) await run(pane, id);
      } catch (error) {
        if (pane) showOutcome(pane, { intent: 'error', text: messages[pane.language].failed(messageOf(error)) });
      } finally {
        event?.completed();
      }
    });
  }
}
