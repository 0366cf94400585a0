import { lineCounter } from './lines';

/** A value of a JSON file, with its place. Unlike a parsed object, it keeps every member of a repeated key. */
export interface Outline {
  line: number;
  /** As it is written, if the value is a member of an object. */
  key?: string;
  start: number;
  end: number;
  members: Outline[];
}

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'|[[\]{}:]|[^\s[\]{}:,"'/]+/g;
/** Deep enough for the entries of a list under a key. */
const DEPTH = 3;

/** Takes JSON or a JavaScript literal whose syntax is known to be good. */
export function outlineOf(source: string): Outline | undefined {
  const lineAt = lineCounter(source);
  const top: Outline = { line: 1, start: 0, end: 0, members: [] };
  const open = [top];
  let key: string | undefined;
  for (const { 0: token, index: start } of source.matchAll(TOKEN)) {
    const parent = open[open.length - 1];
    if (token[0] === '/') continue;
    if (token === '}' || token === ']') {
      parent.end = start + 1;
      open.pop();
    } else if (token === ':') {
      const name = parent.members.pop();
      key = name && source.slice(name.start, name.end);
    } else {
      const value: Outline = { line: lineAt(start), key, start, end: start + token.length, members: [] };
      key = undefined;
      if (open.length <= DEPTH) parent.members.push(value);
      if (token === '{' || token === '[') open.push(value);
    }
  }
  return top.members.find(({ start }) => '{['.includes(source[start]));
}
