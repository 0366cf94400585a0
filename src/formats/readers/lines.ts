export interface Line {
  line: number;
  text: string;
}

/** The lines that are not blank, trimmed. They are yielded one by one, so that a limit can stop a huge file early. */
export function* linesOf(source: string): Generator<Line> {
  for (let start = 0, line = 1; start < source.length; line++) {
    const found = source.indexOf('\n', start);
    const end = found < 0 ? source.length : found;
    const text = source.slice(start, end).trim();
    if (text) yield { line, text };
    start = end + 1;
  }
}

/** `;` and `//` also start triggers (`;sig`), so they open a comment only before a space and a word. */
export const isComment = (text: string): boolean => /^#|^(?:;|\/\/)\s+\p{L}/u.test(text);

/** Enough lines to tell a format by. */
export function sampleLines(source: string, count = 2000): string[] {
  const sample: string[] = [];
  for (const { text } of linesOf(source)) {
    if (!isComment(text) && sample.push(text.slice(0, 500)) === count) break;
  }
  return sample;
}

/** Gives the line of each offset. Offsets must be asked for in rising order. */
export function lineCounter(source: string): (offset: number) => number {
  let line = 1;
  let next = source.indexOf('\n');
  return (offset) => {
    for (; next >= 0 && next < offset; next = source.indexOf('\n', next + 1)) line++;
    return line;
  };
}
