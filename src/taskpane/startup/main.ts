import { runInPane } from '../commands/commands';
import { answerHiddenPage, runInHiddenPage } from '../commands/hidden-page';
import { createPane, type Pane } from '../pane';
import { renderPane } from '../shell/render';
import { startTeamRefresh } from '../team/start';
import { followTypingSwitch } from '../typing/switch';
import { associateCommands } from './commands';
import { officePlatform } from './office-platform';

/** The manifest without the shared runtime has Word open this page a second time, unseen, for its commands. */
const isHiddenPage = new URLSearchParams(location.search).has('commands');

function showInstead(root: HTMLElement, messageId: string): undefined {
  root.remove();
  document.getElementById(messageId)?.removeAttribute('hidden');
}

async function start(root: HTMLElement): Promise<Pane | undefined> {
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Word) return showInstead(root, 'outside-word');

  const pane = createPane(officePlatform());
  if (isHiddenPage) return pane;
  renderPane(root, pane);
  void followTypingSwitch(pane);
  void startTeamRefresh(pane);
  answerHiddenPage(pane);
  return pane;
}

// browser-check.js takes the root away in a webview that is too old.
const root = document.getElementById('root');
if (root && typeof Office === 'undefined') showInstead(root, 'no-office');
else if (root) associateCommands(start(root), isHiddenPage ? runInHiddenPage : runInPane);
