import { certainIf, isNear, MINUS, type Place, raised, type Reading, rewritten, suggestedIf } from '../reading';
import { spanOf, type Verdict } from '../reading';
import { followsNumber, followsUnit, followsUnitAndSubstance, leadingUnit } from './quantity';
import { isUnit, lastOfRunTogether, UNIT_LETTERS, unitTables } from './symbols';

const POWER = `[${MINUS}](?:0\\.5|1/2|[1-4])|(?<=Pa.?m|Hz|\\b[sm]|min|\\bh)(?:0\\.5|1/2)|[2-46]`;
/** Another unit may follow with no space: Wm-2K-1, m2K. */
const END = `(?=[^${UNIT_LETTERS}\\d]|$|[A-Za-z]{1,3}[${MINUS}][1-3]|(?<=m[23])[KdhsW](?![A-Za-z\\d]))(?!\\.\\d)`;
const FACTOR = new RegExp(`(?<![${UNIT_LETTERS}])([${UNIT_LETTERS}]+)(${POWER})${END}`, 'g');
/** With a hyphen and a number these are also days of a trial, genes, proteins and cell lines. */
const ALSO_NAME =
  /^(?:[A-Z].*|days?|week|month|years?|in|mi|mile|a|mo|lb|bar|cal|rad|ton|pixel|deg|dec|var|eq|sec|sr|cd|[mpn][A-Z](?<!L)|p[a-z]+|gal|lm|erg|kb|bp|hp|ft|molecule)$/;

export function readExponents(chunk: string): Reading[] {
  return [...chunk.matchAll(FACTOR)].flatMap((match): Reading | [] => {
    const [, letters, power] = match;
    const { start, end } = spanOf(match);
    const marks = [raised(end - power.length, end)];
    if (/^(?:M|KM|CM|MM)[23]$/.test(match[0])) {
      const judge = (place: Place): Verdict => judgeCapitals(letters, place);
      return {
        start,
        end,
        rule: 'unit-case',
        marks: [rewritten(start, end - 1, letters.toLowerCase()), ...marks],
        judge,
      };
    }
    const judge = /^\d/.test(power) ? positiveJudge(letters, power) : negativeJudge(letters, power);
    return judge ? { start, end, rule: 'exponent', marks, judge } : [];
  });
}

/** "500 M3/d" is a flow, and "4 M3 screws" is not. */
function judgeCapitals(letters: string, { before, after }: Place): Verdict {
  const isThread =
    letters === 'M' &&
    /^\s?(?:[x×]|[A-Za-z]*\s?(?:bolt|screw|nut|thread|stud|hole|macroph|cell|plant|line|famil)|螺)/.test(after);
  return suggestedIf(
    !isThread && (followsNumber(before) || (before.endsWith('/') && followsUnit(before) && !/M\d\/$/.test(before))),
  );
}

function negativeJudge(letters: string, power: string): Reading['judge'] | undefined {
  const isTrueMinus = power[0] === '−';
  const isInQuantity = ({ before }: Place): boolean => followsUnit(before) || followsUnitAndSubstance(before);
  if (!isUnit(letters)) {
    if (lastOfRunTogether(letters)) {
      return (place) =>
        certainIf(
          isTrueMinus || followsNumber(place.before) || followsUnit(place.before) || /^(?:[kmµμ]g|mAh)/.test(letters),
        );
    }
    if (power.slice(1) !== '1') return undefined;
    if (unitTables().per.has(letters)) return (place) => certainIf(isTrueMinus || isInQuantity(place));
    return isTrueMinus && /^(?:[a-z]{3,}|[DF]W|DM|VS|COD)$/.test(letters)
      ? (place) => certainIf(isInQuantity(place))
      : undefined;
  }
  return (place) => {
    const { before, after } = place;
    // A locant in a chemical name, or a link in a longer label.
    if (/^[-‐,]\d|^-(?:yl|ol|en|on)/.test(after) && !followsUnit(before) && !followsNumber(before)) return undefined;
    if (letters.length > 1 && (!ALSO_NAME.test(letters) || (isTrueMinus && !/^[A-Z]{2}/.test(letters))))
      return 'certain';
    if (/[A-Za-z][-–]$/.test(before) && !followsUnit(before.slice(0, -1))) return undefined;
    if (/^[ABCEFHNSTUVW]$/.test(letters))
      return certainIf(
        isTrueMinus
          ? followsUnit(before) || followsNumber(before) || (letters === 'C' && isInQuantity(place))
          : followsUnit(before) && !/[A-Z]-\d[\s,/]*$|\b[A-Z]\s$/.test(before),
      );
    if (followsUnit(before)) return 'certain';
    if (followsNumber(before))
      return certainIf(
        isTrueMinus || !/^(?:days?|week|month|years?|[A-JNO-Z].*|t)$/.test(letters) || /\.\d+\s?$/.test(before),
      );
    if (/^(?:[Lgsh]|m(?![a-z]))$/.test(letters) && isTrueMinus) return 'certain';
    const isHeading = /\($/.test(before) && /^(?:[shd]|m|day|K)$/.test(letters) && /^[)\s]/.test(after);
    const nextIsPower = new RegExp(`^\\s?[a-zA-Z]{1,4}[${MINUS}][1-3]`).test(after) && leadingUnit(after) !== undefined;
    return certainIf(
      isHeading ||
        nextIsPower ||
        (letters === 'm' && /[23]$/.test(power)) ||
        (/^(?:[Lghd]|day|year)$/.test(letters) &&
          followsUnitAndSubstance(before) &&
          !/\b(?:on|at|of|the|and)\s$/.test(before)),
    );
  };
}

function positiveJudge(letters: string, power: string): Reading['judge'] | undefined {
  const { lengths } = unitTables();
  if (!lengths.has(letters) && !/^K(?=m$)/.test(letters)) {
    const isSquared = power === '2' && /^(?:s|ms|sec|Hz|kg|mol|min|[mµμ]V|rad|deg|Pa|MPa|K|h|d)$/.test(letters);
    if (!isSquared && !/[./]/.test(power)) {
      const endsInLength = /m$/.test(lastOfRunTogether(letters) ?? '') && /[23]/.test(power);
      return endsInLength ? ({ before }) => certainIf(followsNumber(before)) : undefined;
    }
    return ({ before }) =>
      certainIf(
        (/[/·⋅]\s?\(?$/.test(before) && followsUnit(before) && !/\b[sKhd]\d\/$/.test(before)) ||
          (/^(?:ms|[mµμ]V|deg)$/.test(letters) && followsNumber(before)),
      );
  }
  return (place) => {
    const { before, after } = place;
    if (/[A-Za-z]\d*[-_]$/.test(before) && !followsUnit(before.slice(0, -1))) return undefined;
    if (/[A-Z]\d+$/.test(before) && !/O2$/.test(before)) return undefined;
    if (followsNumber(before)) return certainIf(power !== '6' || letters.length > 1);
    const isSeries = letters === 'm' && isNear(place, /(?<![A-Za-z\d])m1(?![\d/])/);
    if (isSeries) return undefined;
    const isCompound =
      followsUnit(before) || (/^\s?[/·⋅∙]/.test(after) && leadingUnit(after) !== undefined) || /^\/[a人]/.test(after);
    if (isCompound || /(?:\/\s?\(?|\bper\s|每)$/.test(before)) return certainIf(letters !== 'in' || /\/$/.test(before));
    if (/^(?:in|mi|Mm|yd|miles?)$/.test(letters) || /[./6]/.test(power)) return undefined;
    if (
      /^(?:cm|km|mm|[µμ]m|Å|Å|hm|ft)$/.test(letters) ||
      (/(?:[(（[]|\bin\s|,\s|\beach\s|\bone\s|\ba\s)$/.test(before) && power !== '4' && letters !== 'dm') ||
      leadingUnit(after)
    )
      return 'certain';
    return suggestedIf(power !== '4');
  };
}
