import { toHtml } from '../../src/core';
import { Engine } from '../../src/engine';
import { createTypist } from '../../src/engine/typist';
import { loadDataFile } from '../../src/node/data-files';
import { typeText } from '../../src/typing';

export async function typistWith({ rules = undefined, switches = {}, exceptions = {}, ...options } = {}) {
  const userDatabases = rules ? [{ id: 'mine', name: 'Mine', rules }] : [];
  const engine = await Engine.create({ userDatabases, ...options }, loadDataFile);
  return createTypist(engine, loadDataFile, { switches, exceptions });
}

/** Types the keys and a space, and returns the marked-up result without that space. */
export function typed(typist, keys, language = undefined) {
  return toHtml(typeText(typist, `${keys} `, language)).slice(0, -1);
}

/** Each line is `keys => result`, or keys that must come out unchanged. */
export function cases(lines) {
  return lines
    .trim()
    .split(/\n\s*/)
    .map((line) => line.split(' => '))
    .map(([keys, result = keys]) => [keys, result]);
}
