import type { TypingException } from '../../typing';
import type { Pane } from '../pane';
import type { StandingOrder } from '../standing-order';
import { setException } from './exceptions';
import { messages } from './messages';

export function exceptionOrder(pane: Pane, { list, word }: TypingException): StandingOrder {
  const m = messages[pane.language];
  return {
    label: m.makeException[list](word),
    confirmation: m.madeException[list](word),
    store: (isGiven) => setException(pane, list, word, isGiven),
  };
}
