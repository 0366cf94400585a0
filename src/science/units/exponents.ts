import { certainIf, isNear, MINUS, type Place, raised, type Reading, rewritten } from '../reading';
import { spanOf, suggestedIf, type Verdict } from '../reading';
import { matchesOf } from '../tables';
import { followsNumber, followsUnit, followsUnitAndSubstance, leadingUnit } from './quantity';
import { isUnit, lastOfRunTogether, UNIT_LETTERS, unitTables } from './symbols';

type Judge = Reading['judge'];

const HALF = String.raw`0\.5|1/2`;
const POWER = String.raw`[${MINUS}](?:${HALF}|[1-4])|(?<=Pa.?m|Hz|\b[smh]|min)(?:${HALF})|[2-46]`;
/** Another unit may follow with no space: Wm-2K-1, m2K. */
const END = String.raw`(?=[^${UNIT_LETTERS}\d]|$|[A-Za-z]{1,4}[${MINUS}][1-3]|(?:(?<=m[23])[KdhsW]|(?<=[${MINUS}]1)(?:[DF][MW]|[NPC]))(?![A-Za-z\d]))(?!\.\d|,\d{3})`;
const FACTOR = new RegExp(`(?<![${UNIT_LETTERS}])([${UNIT_LETTERS}]+)(${POWER})${END}`, 'g');
const NEXT_IS_POWER = new RegExp(String.raw`^\s?[a-zA-Z]{1,4}[${MINUS}][1-3]`);
const NEXT_PLAIN_UNIT = new RegExp(String.raw`^\s([${UNIT_LETTERS}]+)(?![${UNIT_LETTERS}\d]|[${MINUS}]\d)`);
const TIME = /^(?:m?s|sec|min|h|hrs?|d|days?|weeks?|months?|years?)$/;
/** With a hyphen and a number these are also days of a trial, genes, proteins and cell lines. */
const ALSO_NAME =
  /^(?:[A-Z°º].*|days?|week|month|years?|in|mi|mile|mo|lb|bar|cal|rad|ton|pixel|de[cg]|var|eq|sec|sr|cd|[mpn][A-KM-Z]|p[a-z]+|gal|lm|erg|kb|bp|hp|ft|molecule)$/;
const THREAD_OR_LINEAGE =
  /^\s?(?:[x×]|[A-Za-z]*\s?(?:bolt|screw|nut|thread|stud|hole|macroph|cell|plant|line|famil)|螺)/;

export function readExponents(chunk: string): Reading[] {
  return matchesOf(FACTOR, chunk).flatMap((match): Reading | [] => {
    const [factor, letters, power] = match;
    const { start, end } = spanOf(match);
    const exponent = raised(end - power.length, end);
    if (/^[KCM]?M[23]$/.test(factor)) {
      const marks = [rewritten(start, end - 1, letters.toLowerCase()), exponent];
      return { start, end, rule: 'unit-case', marks, judge: judgeCapitals };
    }
    const judge = /^\d/.test(power) ? positiveJudge(letters, power) : negativeJudge(letters, power);
    return judge ? { start, end, rule: 'exponent', marks: [exponent], judge } : [];
  });
}

/** "500 M3/d" is a flow, and "4 M3 screws" is not. */
function judgeCapitals({ before, after }: Place): Verdict {
  const isDenominator = /(?<!M\d)\/$/.test(before) && followsUnit(before);
  return suggestedIf(!THREAD_OR_LINEAGE.test(after) && (followsNumber(before) || isDenominator));
}

function isInsideUnit({ before }: Place): boolean {
  return followsUnit(before) || followsUnitAndSubstance(before);
}

/** A link in a longer label, or a locant in a chemical name: β-gal-1, hex-2-en-1-ol. */
function isInsideName({ before, after }: Place): boolean {
  if (/^[-‐,]\d|^-(?:yl|ol|en|on)/.test(after)) return !followsUnit(before) && !followsNumber(before);
  return /[A-Za-z]\d*[-–_]$/.test(before.slice(-6)) && !followsUnit(before.slice(0, -1));
}

/** The dash of "10 kHz–1 MHz" leads to another quantity of the same kind. */
function isRange(unit: string, { before, after }: Place): boolean {
  const next = NEXT_PLAIN_UNIT.exec(after)?.[1];
  if (!next || !isUnit(next)) return false;
  if (/^[°º]C$/.test(unit)) return true;
  const kindOf = (symbol: string): string => (TIME.test(symbol) ? 's' : symbol.replace(/^[pnµμumckMG](?=.)/, ''));
  if (kindOf(next) === kindOf(unit) && followsNumber(before)) return true;
  return before.endsWith('/') && after.includes(`${next}/${unit}`);
}

function negativeJudge(letters: string, power: string): Judge | undefined {
  const isTrueMinus = power[0] === '−';
  if (!isUnit(letters)) return nonUnitJudge(letters, power);
  const isUnmistakable =
    letters.length > 1
      ? !ALSO_NAME.test(letters) || (isTrueMinus && !/^[A-Z]{2}/.test(letters))
      : (isTrueMinus && /[LgshÅÅ]/.test(letters)) || (letters === 'm' && /[23]$/.test(power));
  return (place) => {
    if (isInsideName(place) || isRange(letters, place)) return undefined;
    if (isUnmistakable) return 'certain';
    return certainIf(
      /^[A-KN-Z]$/.test(letters) ? isCapitalAUnit(isTrueMinus, place) : isNameAUnit(letters, isTrueMinus, place),
    );
  };
}

/** Units with no space between (gcm-3), and things counted against (g plant-1). */
function nonUnitJudge(letters: string, power: string): Judge | undefined {
  const isTrueMinus = power[0] === '−';
  if (lastOfRunTogether(letters)) {
    const isUnmistakable = isTrueMinus || /^(?:[kmµμ]g|mAh)/.test(letters);
    return ({ before }) => certainIf(isUnmistakable || followsNumber(before) || followsUnit(before));
  }
  if (power.slice(1) !== '1') return undefined;
  if (unitTables().per.has(letters)) return (place) => certainIf(isTrueMinus || isInsideUnit(place));
  const couldBeCounted = isTrueMinus && /^(?:[a-z]{3,}|[DF]W|DM|VS|COD)$/.test(letters);
  return couldBeCounted ? (place) => certainIf(isInsideUnit(place)) : undefined;
}

/** K-1 and C-3 are mostly labels, and the atoms of a structure. */
function isCapitalAUnit(isTrueMinus: boolean, { before }: Place): boolean {
  if (/[A-Z][-−]\d[\s,/]*$/.test(before) && !/\s[KVWJ][-−]\d\s$/.test(before)) return false;
  if (isTrueMinus) return followsUnit(before) || followsNumber(before) || /(?:\d\s?|\s)[A-Z]g\s$/.test(before);
  return (followsUnit(before) && !/(?:^|[^\d]\s)[A-Z]\s$/.test(before)) || /\d\s[JW]\s$|10[-–]\d\s$/.test(before);
}

/** For units that are also words and variables: day-1, t-1, L-1. */
function isNameAUnit(letters: string, isTrueMinus: boolean, { before, after }: Place): boolean {
  if (followsUnit(before)) return true;
  if (followsNumber(before)) {
    if (isTrueMinus || /(?:\.|10[-–])\d+\s?$/.test(before) || unitTables().wrongCase.has(letters)) return true;
    const isPanel = /^[adgh]$/.test(letters) && /(?:Fig\w*\.?|Table)\s?S?\d+$/.test(before);
    return !isPanel && !/^(?:days?|week|month|years?|[A-Z°º].+|t)$/.test(letters);
  }
  const isHeading = before.endsWith('(') && /^(?:[shdm]|day)$/.test(letters) && /^[)\s]/.test(after);
  if (isHeading || (NEXT_IS_POWER.test(after) && leadingUnit(after))) return true;
  const followsPreposition = /\b(?:on|at|of|the|and)\s$/.test(before);
  return /^(?:[Lghd]|day|year)$/.test(letters) && !followsPreposition && followsUnitAndSubstance(before);
}

function positiveJudge(letters: string, power: string): Judge | undefined {
  if (unitTables().lengths.has(letters) || letters === 'Km') return (place) => judgeLength(letters, power, place);
  if (/[23]/.test(power) && lastOfRunTogether(letters)?.endsWith('m')) {
    return ({ before }) => certainIf(followsNumber(before) || (letters === 'Nm' && followsUnit(before)));
  }
  const isSquared = power === '2' && /^(?:m?s|sec|Hz|kg|mol|min|[mµμ]V|rad|deg|M?Pa|K|h|d)$/.test(letters);
  if (!isSquared && !/[./]/.test(power)) return undefined;
  return ({ before }) => {
    const isInCompound = /(?<!\b[sKhd]\d)[/·⋅]\s?\(?$/.test(before) && followsUnit(before);
    return certainIf(isInCompound || (/^(?:ms|[mµμ]V|deg)$/.test(letters) && followsNumber(before)));
  };
}

/** Areas and volumes, beside masses m1 and m2, genomes (dm6) and words with a note mark (in2). */
function judgeLength(letters: string, power: string, place: Place): Verdict {
  const { before, after } = place;
  if (followsNumber(before)) return certainIf(power !== '6' || letters.length > 1);
  if (isInsideName(place) || /[A-NP-Z]\d+$/.test(before)) return undefined;
  if (letters === 'm' && isNear(place, /(?<![A-Za-z\d])m1(?![\d/])/)) return undefined;
  if (letters === 'in') return certainIf(before.endsWith('/'));
  const isNumerator = (/^\s?[/·⋅∙]/.test(after) && leadingUnit(after) !== undefined) || /^\/[a人]/.test(after);
  if (isNumerator || followsUnit(before) || /(?:\/\s?\(?|\bper\s|每)$/.test(before)) return 'certain';
  if (/^(?:mi|Mm|yd|miles?)$/.test(letters) || /[./6]/.test(power)) return undefined;
  if (/^(?:[ckmµμh]m|Å|Å|ft)$/.test(letters) || leadingUnit(after)) return 'certain';
  if (power === '4') return undefined;
  return letters !== 'dm' && /(?:[(（[]|(?:,|\b(?:in|each|one|a))\s)$/.test(before) ? 'certain' : 'suggested';
}
