import { type Keyboard, neighbouringKeys } from '../keyboard';
import type { Habits } from './channel';

/** The letters that each letter turns into when it is flipped or turned round. */
export const MIRROR_LETTERS: Readonly<Record<string, string>> = {
  b: 'dp',
  d: 'b',
  p: 'qb',
  q: 'pg',
  g: 'q',
  m: 'w',
  w: 'm',
  n: 'u',
  u: 'n',
};

/** These costs are set by judgement: the fitted pairs have few slips of the finger, and none is marked as dyslexic. */
export function habitsOf(keyboard: Keyboard, dyslexia: boolean): Habits {
  const keys = neighbouringKeys(keyboard);
  return {
    confusions: [
      { letters: keys, cost: 6.3 },
      { letters: new Map(Object.entries(MIRROR_LETTERS)), cost: dyslexia ? 2 : 7 },
      { letters: new Map(Object.entries({ b: 'd', d: 'b', p: 'q', q: 'p' })), cost: dyslexia ? 1 : 4.5 },
    ],
    strayKeys: { letters: keys, cost: 7 },
    swapCost: dyslexia ? 3 : undefined,
  };
}
