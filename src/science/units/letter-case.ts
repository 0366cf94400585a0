import { type Place, type Reading, rewritten, suggestedIf, type Verdict } from '../reading';
import { anyOf, lazy, matchesOf } from '../tables';
import { followsNumber, followsUnit } from './quantity';
import { UNIT_LETTERS, unitTables } from './symbols';

const wrongCasePattern = lazy(
  () =>
    new RegExp(
      `(?<![${UNIT_LETTERS}])${anyOf(unitTables().wrongCase.keys())}(?![${UNIT_LETTERS}]|\\d\\d|[15-9])|(?<=m3/)[ADHS](?![A-Za-z\\d])`,
      'g',
    ),
);
const SMALL_LITRE = /[\d\s/][mµμ]l\b|mol\/l\b|\bg\/l\b/;
/** Outside a quantity these are abbreviations and symbols: Kruskal-Wallis, a channel, the Michaelis constant. */
const ALSO_ABBREVIATION = /^(?:(?!K[WN]$|KVA|KWH)[A-Z]+|K[wvmn]|db|ev|pa|hpa|gpa|Ha|Db|Cm|Mol|Ml)$/;

/** KW, Mpa and hz. The table holds no spelling that is another unit, so no value changes: mW and MW both stay. */
export function readUnitCase(chunk: string): Reading[] {
  return matchesOf(wrongCasePattern(), chunk).map(({ 0: wrong, index: start }) => {
    const end = start + wrong.length;
    const { right, isCertain } = unitTables().wrongCase.get(wrong) ?? { right: wrong.toLowerCase(), isCertain: true };
    const judge = (place: Place): Verdict => judgeCase(wrong, isCertain, place);
    return { start, end, rule: 'unit-case', marks: [rewritten(start, end, right)], judge };
  });
}

function judgeCase(wrong: string, isCertain: boolean, { before, after, document }: Place): Verdict {
  const isHeading = /[(（]$/.test(before) && /^[)）/]/.test(after);
  if (!followsNumber(before) && !(before.endsWith('/') && followsUnit(before))) {
    if (wrong.endsWith(')') || wrong === 'mg/l') return isHeading || wrong !== 'mg/l' ? 'certain' : 'suggested';
    return suggestedIf(isHeading && !ALSO_ABBREVIATION.test(wrong));
  }
  if (!followsNumber(before)) return wrong.length === 1 ? 'certain' : 'suggested';
  // A small l is valid SI, and a document that writes ml throughout means it.
  if (wrong === 'mg/l' && document.mentions(SMALL_LITRE, 2)) return 'suggested';
  // A viscosity is in millipascal seconds, "db/db" is a mouse, and hpa counts the hours after an amputation.
  if (/^mpa$/i.test(wrong) && /^[\s.·*]?s\b/.test(after)) return undefined;
  if (wrong === 'db' && /^\/[d+m]/.test(after)) return undefined;
  return isCertain && wrong !== 'hpa' && !/^\s?=/.test(after) ? 'certain' : 'suggested';
}
