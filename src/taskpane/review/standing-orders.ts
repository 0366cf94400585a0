import type { Pane } from '../pane';
import { IGNORED_IN_DOCUMENT, SETTINGS, withMember, withNeverCorrect } from '../records';
import type { Item } from './items';
import { messages } from './messages';
import { reviewOf } from './review';

/** Something the user tells Emend about a finding that also holds for later scans. */
export interface StandingOrder {
  label: string;
  /** What the user is told once it is given. */
  confirmation: string;
  /** The items under review that it settles. */
  covers(item: Item): boolean;
  /** Stores the order, or takes it back. */
  store(isGiven: boolean): Promise<unknown>;
}

export function ordersFor(pane: Pane, { finding }: Item): StandingOrder[] {
  const m = messages[pane.language];
  const { text } = finding;
  const hasSameText = (item: Item): boolean => item.finding.text === text;
  return [
    {
      label: m.ignoreHere,
      confirmation: m.ignoredHere(text),
      covers: hasSameText,
      store: async (isGiven) =>
        (await pane.documentStore.open(IGNORED_IN_DOCUMENT)).update((old) => withMember(old, text, isGiven)),
    },
    {
      label: m.never,
      confirmation: m.neverAgain(text),
      covers: hasSameText,
      store: async (isGiven) => (await pane.store.open(SETTINGS)).update((old) => withNeverCorrect(old, text, isGiven)),
    },
  ];
}

/** Gives the order, takes what it covers out of the review, and offers to take it back. */
export async function giveOrder(pane: Pane, order: StandingOrder): Promise<void> {
  const review = reviewOf(pane);
  const session = review.get();
  review.decide(session?.items.filter(order.covers) ?? [], { state: 'skipped' });
  await order.store(true);

  const takeBack = async (): Promise<void> => {
    pane.notices.dismiss('order');
    await order.store(false);
    await review.reopen(order.covers);
  };
  const actions = [{ label: messages[pane.language].undo, run: () => void takeBack() }];
  pane.notices.show({ id: 'order', intent: 'info', text: order.confirmation, actions });
}
