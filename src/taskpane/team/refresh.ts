/** Brings one subscription's copy up to date, or keeps it and notes why. */
import type { Database } from '../../rules/rule';
import { oncePerPane, type Pane } from '../pane';
import { State } from '../state/observable';
import { fetchList } from './fetch-list';
import { messages } from './messages';
import { describeProblem } from './problem-messages';
import { failure, type Outcome, type Problem } from './problems';
import { COPIES, type Copy, copyOf, type Subscription, SUBSCRIPTIONS } from './records';
import { changeSubscription, copyFrom, nameOf, noticeIdOf, storeCopy } from './subscriptions';

type Refreshed = Outcome<{ isChanged: boolean }>;

/** The refreshes under way, by the subscription's id. */
export const runningRefreshes = oncePerPane(() => new State<ReadonlyMap<string, Promise<Refreshed>>>(new Map()));

async function stored(pane: Pane, id: string): Promise<{ subscription?: Subscription; copy?: Copy }> {
  const [subscriptions, copies] = await Promise.all([pane.store.open(SUBSCRIPTIONS), pane.store.open(COPIES)]);
  return { subscription: subscriptions.get().find((each) => each.id === id), copy: copyOf(copies.get(), id) };
}

/** An error sent with status 200, such as `{"error": "denied"}`, reads as a list too, but as quite another one. */
function shareARule(a: Database, b: Database): boolean {
  const patterns = new Set(a.rules.map(({ s1 }) => s1));
  return b.rules.some(({ s1 }) => patterns.has(s1));
}

async function renewCopy(pane: Pane, id: string): Promise<Refreshed> {
  const before = await stored(pane, id);
  if (!before.subscription) return { isChanged: false };
  const reading = await fetchList(pane, before.subscription.url, { known: before.copy });
  if ('problem' in reading) return { problem: reading.problem };
  // The user may have unsubscribed in the meantime.
  const { subscription, copy } = await stored(pane, id);
  if (!subscription || 'isUnchanged' in reading) return { isChanged: false };
  if (copy && !shareARule(copy.database, reading.list.database)) return failure('unlike');
  await storeCopy(pane, id, copyFrom(reading, id));
  return { isChanged: true };
}

async function renewAndNote(pane: Pane, id: string): Promise<Refreshed> {
  const outcome = await renewCopy(pane, id);
  const triedAt = new Date().toISOString();
  const hadProblem = (await stored(pane, id)).subscription?.problem !== undefined;
  if (hadProblem && !('problem' in outcome)) pane.notices.dismiss(noticeIdOf(id));
  const result = 'problem' in outcome ? outcome : { problem: undefined, fetchedAt: triedAt };
  await changeSubscription(pane, id, { ...result, triedAt });
  return outcome;
}

/** Joins the refresh that is under way, if there is one. */
export function refresh(pane: Pane, id: string): Promise<Refreshed> {
  const running = runningRefreshes(pane);
  const end = (): void => running.set(new Map([...running.get()].filter(([other]) => other !== id)));
  const result = running.get().get(id) ?? renewAndNote(pane, id).finally(end);
  running.set(new Map(running.get()).set(id, result));
  return result;
}

export async function warnOf(pane: Pane, id: string, problem: Problem): Promise<void> {
  const m = messages[pane.language];
  const { subscription, copy } = await stored(pane, id);
  if (!subscription) return;
  // There the subscription's own row says it.
  if (pane.tab.get() === 'databases') return pane.notices.dismiss(noticeIdOf(id));
  const sentences = [m.notRefreshed(nameOf(subscription, copy)), describeProblem(problem, pane.language)];
  if (copy) sentences.push(m.copyKept);
  pane.notices.show({ id: noticeIdOf(id), intent: 'warning', text: m.joined(sentences) });
}

/** Refreshes, and tells the user how it went. */
export async function refreshNow(pane: Pane, id: string): Promise<void> {
  const outcome = await refresh(pane, id);
  if ('problem' in outcome) return warnOf(pane, id, outcome.problem);
  const m = messages[pane.language];
  const name = (await stored(pane, id)).copy?.database.name;
  if (name === undefined) return;
  pane.notices.show({ id: noticeIdOf(id), intent: 'success', text: (outcome.isChanged ? m.updated : m.current)(name) });
}
