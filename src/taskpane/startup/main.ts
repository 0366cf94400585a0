import { createPane } from '../pane';
import { renderPane } from '../shell/render';
import { followTypingSwitch } from '../typing/switch';
import { startTeamRefresh } from '../team/start';
import { officePlatform } from './office-platform';

function showInstead(root: HTMLElement, messageId: string): void {
  root.remove();
  document.getElementById(messageId)?.removeAttribute('hidden');
}

async function start(root: HTMLElement): Promise<void> {
  if (typeof Office === 'undefined') return showInstead(root, 'no-office');
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Word) return showInstead(root, 'outside-word');

  const pane = createPane(officePlatform());
  renderPane(root, pane);
  void followTypingSwitch(pane);
  void startTeamRefresh(pane);
}

// browser-check.js takes the root away in a webview that is too old.
const root = document.getElementById('root');
if (root) void start(root);
