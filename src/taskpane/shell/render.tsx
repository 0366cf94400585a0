import { createRoot } from 'react-dom/client';
import { warmUp } from '../actions/scan';
import { LOCALES } from '../i18n/messages';
import type { Pane } from '../pane';
import { PaneContext } from '../ui';
import { App } from './App';
import { reportStorageProblems } from './storage-notices';

export function renderPane(root: HTMLElement, pane: Pane): void {
  document.documentElement.lang = LOCALES[pane.language];
  reportStorageProblems(pane);
  root.addEventListener('pointerenter', () => void warmUp(pane), { once: true });
  createRoot(root).render(
    <PaneContext value={pane}>
      <App />
    </PaneContext>,
  );
}
