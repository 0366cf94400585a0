import { createRoot } from 'react-dom/client';
import { LOCALES } from '../i18n/messages';
import type { Pane } from '../pane';
import { PaneContext } from '../ui';
import { App } from './App';
import { reportStorageProblems } from './storage-notices';

export function renderPane(root: HTMLElement, pane: Pane): void {
  document.documentElement.lang = LOCALES[pane.language];
  reportStorageProblems(pane);
  createRoot(root).render(
    <PaneContext value={pane}>
      <App />
    </PaneContext>,
  );
}
