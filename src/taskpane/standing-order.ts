import { messages } from './actions/messages';
import type { Pane } from './pane';

/** Something the user tells Emend once that holds from then on, such as "never correct this". */
export interface StandingOrder {
  label: string;
  /** What the user is told once it is given. */
  confirmation: string;
  /** Stores the order, or takes it back. */
  store(isGiven: boolean): Promise<unknown>;
}

/** Stores the order, and offers to take it back. */
export async function giveOrder(pane: Pane, order: StandingOrder, onTakenBack?: () => unknown): Promise<void> {
  await order.store(true);
  const takeBack = async (): Promise<void> => {
    pane.notices.dismiss('order');
    await order.store(false);
    onTakenBack?.();
  };
  const actions = [{ label: messages[pane.language].undo, run: () => void takeBack() }];
  pane.notices.show({ id: 'order', intent: 'info', text: order.confirmation, actions });
}
