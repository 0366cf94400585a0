import { InputError } from '../core';
import type { TextFormat } from './format-names';
import { isHotstring } from './readers/autohotkey';
import { headerColumns } from './readers/headers';
import { sampleLines } from './readers/lines';
import { EQUALS_HEADING, isQmk } from './readers/pairs';
import { DELIMITERS } from './readers/table';

export interface Detection {
  format: TextFormat;
  /** Another separator that fits nearly every line as well. */
  rival?: string;
}

/** A separator counts where something stands on each side. The order settles a draw. */
const SEPARATORS: [TextFormat, shown: string, RegExp][] = [
  ['tsv', 'Tab', /\t/],
  ['arrow', '->', /--?>|=>|→/],
  ['equals', '=', /[=＝]/],
  ['semicolon', ';', /;/],
  ['csv', ',', /,/],
];

/** Goes by the content. The file's name only narrows the choice of separators. */
export function detectFormat(source: string, fileName = ''): Detection {
  const lines = sampleLines(source);
  if (source.startsWith(EQUALS_HEADING)) return { format: 'equals' };
  if (lines.length === 0) throw new InputError('The list has no entries.');
  const format = announcedTable(lines[0]) ?? structuredFormat(source, lines, fileName);
  return format ? { format } : separatedFormat(lines, /\.[ct]sv$/i.test(fileName));
}

/** A header row, or Excel's `sep=;` line, settles the matter. */
function announcedTable(firstLine: string): TextFormat | undefined {
  const isAnnounced = (delimiter: string): boolean =>
    firstLine.replaceAll('"', '').startsWith(`sep=${delimiter}`) ||
    (!/[[{:]/.test(firstLine) && headerColumns(firstLine.split(delimiter)) !== undefined);
  return Object.entries(DELIMITERS).find(([, delimiter]) => isAnnounced(delimiter))?.[0] as TextFormat | undefined;
}

function structuredFormat(source: string, lines: readonly string[], fileName: string): TextFormat | undefined {
  if (/^<(?:\?xml|!--|!DOCTYPE|[\w:-]+\s+xmlns|[\w-]*:?block-list)/i.test(lines[0])) return 'libreoffice';
  if (/\.(?:json5?|js)$/i.test(fileName) || startsAsJson(source)) return 'json';
  if (
    /\.ya?ml$/i.test(fileName) ||
    lines.some((line) => /^["']?matches["']?:\s*(?:$|[[#])|^- +triggers?:\s/.test(line))
  )
    return 'espanso';
  const hotstrings = lines.filter(isHotstring).length;
  const isScript =
    /\.ahk$/i.test(fileName) ||
    lines.some((line) => line.startsWith('::') && isHotstring(line) && !/^::\w+::\s*[=,\t]/.test(line));
  return hotstrings > 0 && (isScript || hotstrings * 2 > lines.length) ? 'autohotkey' : undefined;
}

/** `[x]=☒`, `{}=∅` and `[Section]` open lists of other kinds. */
function startsAsJson(source: string): boolean {
  const code = source.slice(0, 20_000).replace(/^(?:\s|\/\/.*|\/\*[^]*?\*\/)+/, '');
  const assignment = /^(?:(?:export\s+)?(?:var|let|const)\s+[\w$]+\s*=|module\.exports\s*=|export\s+default)\s*[[{]/;
  return (
    assignment.test(code) ||
    /^(?:[\w$.]+\s*=\s*)?(?:\{\s*(?:["'“”‘’„/]|[\p{L}\p{N}_$]+\s*:|\}\s*$)|\[\s*(?:[[{/]|\]\s*$))/u.test(code)
  );
}

function separatedFormat(lines: readonly string[], isTable: boolean): Detection {
  const candidates = SEPARATORS.filter(([format]) => !isTable || format in DELIMITERS);
  const tallies = candidates.map(([format, shown, pattern]) => ({ format, shown, pattern, found: 0, first: 0 }));
  for (const line of lines) {
    // Quoted cells, a symbol's first character and the padding of an aligned list hide no separator.
    const bare = line.replace(/(?<=^|[,;\t] ?)"[^"]*(?:""[^"]*)*"/g, 'x').replace(/(?<=\S)\s+(=|->)\s+(?=\S)/, ' $1 ');
    const positions = tallies.map(({ pattern }) => bare.slice(1).search(pattern));
    positions.forEach((position, index) => (tallies[index].found += Number(position >= 0)));
    const nearest = Math.min(...positions.filter((position) => position >= 0));
    const winner = tallies.find(
      ({ format }, index) => positions[index] === nearest || (format === 'tsv' && positions[index] >= 0),
    );
    if (winner) winner.first++;
  }
  const [best, ...others] = [...tallies].sort((a, b) => b.found + b.first - (a.found + a.first));
  const separated = tallies.reduce((sum, { first }) => sum + first, 0);
  const spaced = lines.filter((line) => /^[^\s=,;]+ +[^\s=,;→-]/.test(line)).length;
  if (spaced > separated || (spaced > 0 && best.found === 0)) return spacedFormat(lines);
  if (best.found === 0) {
    if (isTable) return separatedFormat(lines, false);
    throw new InputError(
      'No line pairs something with its replacement. Write one entry a line, such as btw=by the way.',
    );
  }
  const rival = others.find(
    ({ found }) => lines.length > 1 && found >= best.found * 0.9 && found >= lines.length * 0.9,
  )?.shown;
  return { format: best.format === 'arrow' && isQmk(lines) ? 'qmk' : best.format, rival };
}

function spacedFormat(lines: readonly string[]): Detection {
  const sentences = lines.filter((line) => /^\p{Lu}\p{Ll}*(?: \S+){5}/u.test(line));
  if (sentences.length * 2 <= lines.length) return { format: 'space' };
  throw new InputError('This looks like running text, not a list. Write one entry a line, such as btw=by the way.');
}
