import { type Accepted, type Mark, type Place, type Reading, rewritten, suggestedIf } from '../reading';
import { matchesOf } from '../tables';
import { followsNumber, followsUnit, leadingUnit } from './quantity';
import { isUnit, UNIT_LETTERS } from './symbols';

interface Style {
  rule: string;
  pattern: RegExp;
  write(found: string): string;
  applies(place: Place): boolean;
}

const isInQuantity = ({ before }: Place): boolean => followsNumber(before) || followsUnit(before);
const word = (source: string): RegExp => new RegExp(`(?<![${UNIT_LETTERS}])(?:${source})(?![${UNIT_LETTERS}])`, 'g');

const STYLES: Style[] = [
  {
    rule: 'style-micro',
    pattern: word('u(?=[mglLMFAVWs]\\b|mol|m\\d)(?:mol|.)'),
    write: (unit) => `µ${unit.slice(1)}`,
    applies: isInQuantity,
  },
  {
    rule: 'style-litre',
    pattern: word('[mµμudn]l|(?<=[gl]/)l'),
    write: (unit) => `${unit.slice(0, -1)}L`,
    applies: (place) => isInQuantity(place) || place.before.endsWith('('),
  },
  {
    rule: 'style-degree',
    pattern: word('[oº˚][CF]'),
    write: (unit) => `°${unit[1]}`,
    applies: ({ before }) => followsNumber(before) || before.endsWith('('),
  },
  {
    rule: 'style-product-dot',
    pattern: /(?<=(?:[kK][wW]|[kK]?N|Pa|m[23]))[.*`](?=[hmsdK](?![A-Za-z.]))/g,
    write: () => '·',
    applies: () => true,
  },
  { rule: 'style-minus', pattern: /(?<=^|[(=<>~])[-–](?=\d)/g, write: () => '−', applies: isNegativeQuantity },
];

function isNegativeQuantity({ before, after }: Place): boolean {
  const rest = after.replace(/^[\d.]+/, '');
  return /[A-Za-z(=<>~,:]\s?$/.test(before) && !rest.startsWith('/') && leadingUnit(rest) !== undefined;
}

const FIRST_UNIT = new RegExp(
  `^(?:[(~<>±]?[\\d.,]*\\d)?([${UNIT_LETTERS}]+)(?![${UNIT_LETTERS}'’]|\\d[A-Za-z]{2}|\\d[oO]|-[A-Za-z])`,
);
/** After a number these are as often words, labels and decades. */
const UNSAFE_UNIT =
  /^(?:[a-zA-Z]|in|mi|mo|[a-z]{4,}(?<!mol|kcal|mbar|kvar)|day|ton|bar|var|eq|Eq|dec|CFU|cfu|PFU|HA|DB|ML|pa|[GM][a-z](?<!Mg))$/;

const ENDS_IN_NUMBER = /(?:^|[^A-Za-z\d-]|\d-)\d+$/;

function readUnitSpace(chunk: string): Reading[] {
  const match = FIRST_UNIT.exec(chunk);
  if (!match || !(isUnit(match[1]) || /^[o˚]C$/.test(match[1]))) return [];
  const [{ length: end }, unit] = match;
  const start = end - unit.length;
  const rule = 'style-no-break-space';
  if (start > 0) {
    const isSafe = !UNSAFE_UNIT.test(unit) && !/^[°ºo˚][CF]/.test(unit);
    return isSafe ? [{ start, end, rule, marks: [rewritten(start, start, '\u00a0')], judge: () => 'suggested' }] : [];
  }
  if (UNSAFE_UNIT.test(unit) && !/^[mgshLMKVWJN]$/.test(unit)) return [];
  const judge: Reading['judge'] = ({ before }) => suggestedIf(ENDS_IN_NUMBER.test(before.slice(-8)));
  return [{ start: -1, end, rule, marks: [rewritten(-1, 0, '\u00a0')], judge }];
}

/** Each style changes one character, so that two can act on one unit: ul. */
function difference(start: number, found: string, wanted: string): Mark {
  const index = [...found].findIndex((character, index) => character !== wanted[index]);
  return rewritten(start + index, start + index + 1, wanted[index]);
}

/** Matters of taste, each a rule of its own and only suggested. */
export function readHouseStyle(chunk: string): Reading[] {
  const readings = STYLES.flatMap(({ rule, pattern, write, applies }) =>
    matchesOf(pattern, chunk).map(({ 0: found, index: start }): Reading => {
      const end = start + found.length;
      return {
        start,
        end,
        rule,
        marks: [difference(start, found, write(found))],
        judge: (place) => suggestedIf(applies(place)),
      };
    }),
  );
  return [...readings, ...readUnitSpace(chunk)];
}

/** The house style of a script that is being set: its minus sign, and the x before a power of ten. */
export function addStyleOfScript(
  styles: Accepted[],
  text: string,
  { rule, start, end, marks, certainty }: Accepted,
): void {
  if (certainty !== 'certain' || (rule !== 'ion' && rule !== 'exponent' && rule !== 'power-of-ten')) return;
  const suggest = (style: string, offset: number, sign: string): void => {
    const marks = [rewritten(offset, offset + 1, sign)];
    styles.push({
      start: Math.min(start, offset),
      end,
      rule: style,
      marks,
      alternative: undefined,
      certainty: 'suggested',
    });
  };
  const script = marks[marks.length - 1];
  const hyphen = text.slice(script.start, script.end).search(/[-–‑‐‒]/);
  if (hyphen >= 0) suggest('style-minus', script.start + hyphen, '−');
  const times = rule === 'power-of-ten' && /\d\s?([xX*]\s?)$/.exec(text.slice(Math.max(0, start - 4), start));
  if (times) suggest('style-times', start - times[1].length, '×');
}
