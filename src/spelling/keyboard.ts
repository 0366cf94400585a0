import { InputError } from '../core';

const LAYOUTS = {
  qwerty: ['qwertyuiop', "asdfghjkl;'", 'zxcvbnm'],
  azerty: ['azertyuiop', 'qsdfghjklm', 'wxcvbn'],
  qwertz: ['qwertzuiopü', 'asdfghjklöä', 'yxcvbnm'],
  colemak: ['qwfpgjluy;', "arstdhneio'", 'zxcvbkm'],
  dvorak: ["',.pyfgcrl", 'aoeuidhtns', ';qjkxbmwvz'],
  none: [],
} satisfies Record<string, string[]>;

export type KeyboardName = keyof typeof LAYOUTS;
/** A layout's name, or its rows of letters from the top down. */
export type Keyboard = KeyboardName | readonly string[];

export const KEYBOARD_NAMES = Object.keys(LAYOUTS) as readonly KeyboardName[];

/** The keys that touch each key. Each row stands about half a key to the right of the one above. */
export function neighbouringKeys(keyboard: Keyboard): Map<string, string> {
  if (typeof keyboard === 'string' && !KEYBOARD_NAMES.includes(keyboard)) {
    throw new InputError(`There is no keyboard "${keyboard}". The keyboards are: ${KEYBOARD_NAMES.join(', ')}.`);
  }
  const rows = (typeof keyboard === 'string' ? LAYOUTS[keyboard] : keyboard).map((row) => row.toLowerCase());
  const neighbours = new Map<string, string>();
  rows.forEach((row, y) => {
    const [above, below] = [rows[y - 1] ?? '', rows[y + 1] ?? ''];
    for (let x = 0; x < row.length; x++) {
      neighbours.set(row[x], [row[x - 1], row[x + 1], above[x], above[x + 1], below[x - 1], below[x]].join(''));
    }
  });
  return neighbours;
}
