/** Changes to the stored subscriptions and their copies. */
import type { Pane } from '../pane';
import { randomId } from '../random-id';
import { fileNameOf } from './fetch-list';
import { messages } from './messages';
import type { FetchedList } from './read-job';
import { type Choices, COPIES, type Copy, copyOf, type Subscription, SUBSCRIPTIONS } from './records';

/** One notice at a time speaks of a subscription. */
export const noticeIdOf = (id: string): string => `notice-${id}`;

export function nameOf({ url }: Subscription, copy: Copy | undefined): string {
  return copy?.database.name ?? fileNameOf(url);
}

export function copyFrom({ list, fingerprint }: FetchedList, id: string): Copy {
  return { database: { ...list.database, id }, skipped: list.skipped.length, fingerprint };
}

/** Undefined removes the copy. */
export async function storeCopy(pane: Pane, id: string, copy: Copy | undefined): Promise<void> {
  const copies = await pane.store.open(COPIES);
  await copies.update((old) => [...old.filter(({ database }) => database.id !== id), ...(copy ? [copy] : [])]);
}

export async function changeSubscription(pane: Pane, id: string, change: Partial<Subscription>): Promise<void> {
  const subscriptions = await pane.store.open(SUBSCRIPTIONS);
  await subscriptions.update((old) => old.map((each) => (each.id === id ? { ...each, ...change } : each)));
}

/** The subscription takes the place of one to the same address, or else goes in at the index. */
async function insert(pane: Pane, subscription: Subscription, copy?: Copy, index = Infinity): Promise<void> {
  await storeCopy(pane, subscription.id, copy);
  const subscriptions = await pane.store.open(SUBSCRIPTIONS);
  await subscriptions.update((old) =>
    old.some(({ url }) => url === subscription.url)
      ? old.map((each) => (each.url === subscription.url ? subscription : each))
      : [...old.slice(0, index), subscription, ...old.slice(index)],
  );
}

/** Takes the list that the user has seen. An address that is subscribed to already keeps its id, and so its settings. */
export async function subscribe(pane: Pane, url: string, fetched: FetchedList, choices: Choices): Promise<void> {
  const existing = (await pane.store.open(SUBSCRIPTIONS)).get().find((each) => each.url === url);
  const id = existing?.id ?? `team:${randomId()}`;
  const now = new Date().toISOString();
  await insert(pane, { id, url, ...choices, triedAt: now, fetchedAt: now }, copyFrom(fetched, id));
  const text = messages[pane.language].subscribed(fetched.list.database.name);
  pane.notices.show({ id: noticeIdOf(id), intent: 'success', text });
}

export async function unsubscribe(pane: Pane, subscription: Subscription): Promise<void> {
  const m = messages[pane.language];
  const { id } = subscription;
  const [subscriptions, copies] = await Promise.all([pane.store.open(SUBSCRIPTIONS), pane.store.open(COPIES)]);
  const index = subscriptions.get().findIndex((each) => each.id === id);
  const copy = copyOf(copies.get(), id);
  await Promise.all([
    subscriptions.update((old) => old.filter((each) => each.id !== id)),
    storeCopy(pane, id, undefined),
  ]);
  const run = (): void => {
    pane.notices.dismiss(noticeIdOf(id));
    void insert(pane, subscription, copy, index);
  };
  const text = m.unsubscribed(nameOf(subscription, copy));
  pane.notices.show({ id: noticeIdOf(id), intent: 'info', text, actions: [{ label: m.undo, run }] });
}
