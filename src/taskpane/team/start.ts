import type { Pane } from '../pane';
import { SUBSCRIPTIONS } from './records';

/** Keeps subscriptions fresh from the time there is one. Until then, not even the code for that is fetched. */
export async function startTeamRefresh(pane: Pane): Promise<void> {
  const subscriptions = await pane.store.open(SUBSCRIPTIONS);
  const start = (): void => {
    if (subscriptions.get().length === 0) return;
    import(/* webpackChunkName: "team" */ './schedule').then(
      ({ keepFresh }) => keepFresh(pane),
      () => window.addEventListener('online', start, { once: true }),
    );
  };
  subscriptions.subscribe(start);
  start();
}
