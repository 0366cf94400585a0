const KINDS = ['"“”„', "'‘’‚"];
/** What follows the end of a text in JSON. A comma counts only before another value, since prose has commas too. */
const AFTER_TEXT = /\s*(?:[:\]}]|\/[/*]|,\s*(?:["“”„'‘’‚[\]{}/]|[\w$]+\s*:))/y;

/** Undoes what Word does to JSON: the quotes around a text become straight again, and those inside it stay. */
export function withStraightQuotes(source: string): string {
  const next = /\/\/.*|\/\*[^]*?(?:\*\/|$)|["“”„'‘’‚]/g;
  let result = '';
  let position = 0;
  for (let found = next.exec(source); found; found = next.exec(source)) {
    const kind = KINDS.find((quotes) => quotes.includes(found[0]));
    if (!kind) continue;
    const close = closingQuote(source, found.index, kind);
    // The parser will name this place.
    if (close === undefined) break;
    const inside = source
      .slice(found.index + 1, close)
      .replace(/\\[^]|"/g, (piece) => (/["“”]/.test(piece) ? '\\"' : piece));
    result += `${source.slice(position, found.index)}"${inside}"`;
    position = next.lastIndex = close + 1;
  }
  return result + source.slice(position);
}

function closingQuote(source: string, open: number, kind: string): number | undefined {
  for (let index = open + 1; index < source.length && source[index] !== '\n'; index++) {
    if (source[index] === '\\') index++;
    else if (source[index] === kind[0] && source[open] === kind[0]) return index;
    else if (kind.includes(source[index])) {
      AFTER_TEXT.lastIndex = index + 1;
      if (AFTER_TEXT.test(source)) return index;
    }
  }
  return undefined;
}
