import { COMMAND_BUTTONS } from '../../../src/site/ribbon';

export interface CommandTarget {
  hasShortcuts(): boolean;
  run(action: string): void;
}

function shortcutOf({ ctrlKey, altKey, shiftKey, code }: KeyboardEvent): string {
  return [ctrlKey && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', code.replace(/^Key/, '')].filter(Boolean).join('+');
}

/** Gives the workbench the ribbon buttons and keyboard shortcuts that the manifest gives Word. */
export function wireCommands(group: HTMLElement, target: CommandTarget): void {
  for (const { id, label, tip, shortcut } of COMMAND_BUTTONS) {
    const title = shortcut ? `${tip.en} (${shortcut})` : tip.en;
    const onclick = () => target.run(id);
    group.append(Object.assign(document.createElement('button'), { textContent: label.en, title, onclick }));
  }
  document.addEventListener('keydown', (event) => {
    const command = COMMAND_BUTTONS.find(({ shortcut }) => shortcut === shortcutOf(event));
    if (!command || !target.hasShortcuts()) return;
    event.preventDefault();
    target.run(command.id);
  });
}
