/** When subscriptions are refreshed without being asked. */
import { oncePerPane, type Pane } from '../pane';
import { SETTINGS } from '../records/settings';
import type { Problem } from './problems';
import { COPIES, copyOf, type Subscription, SUBSCRIPTIONS } from './records';
import { refresh, warnOf } from './refresh';
import { isOffline } from './request';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const RETRY_MS = 15 * MINUTE_MS;
/** The pane's own loading goes first. */
const FIRST_LOOK_MS = 3_000;

function mayPass({ cause, detail }: Problem): boolean {
  return cause === 'unreachable' || cause === 'slow' || (cause === 'status' && Number(detail) >= 500);
}

export function isDue({ hours, triedAt, problem }: Subscription, hasCopy: boolean, now: number): boolean {
  if (hours <= 0) return false;
  if (problem?.cause === 'offline') return !isOffline();
  if (!problem && !hasCopy) return true;
  const age = now - Date.parse(triedAt);
  // A date in the future, or none, says nothing about the copy's age.
  return !(age >= 0 && age < (problem && mayPass(problem) ? RETRY_MS : hours * HOUR_MS));
}

export async function refreshDue(pane: Pane): Promise<void> {
  const { store } = pane;
  const [subscriptions, copies, settings] = await Promise.all([
    store.open(SUBSCRIPTIONS),
    store.open(COPIES),
    store.open(SETTINGS),
  ]);
  const due = subscriptions
    .get()
    .filter(({ id }) => !settings.get().disabledDatabases.includes(id))
    .filter((each) => isDue(each, copyOf(copies.get(), each.id) !== undefined, Date.now()));
  await Promise.all(
    due.map(async (subscription) => {
      const outcome = await refresh(pane, subscription.id);
      // Working offline is no fault, and a fault that lasts is told once. The list's row shows both.
      const isNews = 'problem' in outcome && !['offline', subscription.problem?.cause].includes(outcome.problem.cause);
      if (isNews) await warnOf(pane, subscription.id, outcome.problem);
    }),
  );
}

/** It goes by the clock, and not by one long timer, which would stand still while the computer sleeps. */
export const keepFresh = oncePerPane((pane): void => {
  const look = (): void => void refreshDue(pane);
  setTimeout(look, FIRST_LOOK_MS);
  setInterval(look, MINUTE_MS);
  window.addEventListener('online', look);
});
