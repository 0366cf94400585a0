import { certainIf, isNear, MINUS, type Place, raised, type Reading, spanOf, suggestedIf } from '../reading';
import type { Verdict } from '../reading';
import { matchesOf } from '../tables';
import { leadingUnit } from './quantity';
import { unitTables } from './symbols';

const POWER = new RegExp(
  `(?<![\\d.,A-WYZa-wyz]|[A-Za-z]x)10([${MINUS}+]?)([1-9]\\d?|(?<=[−])[1-9]\\d\\d)(?![\\d]|[.,]\\d)`,
  'g',
);
const MANTISSA = /(?:([\d.,]*\d)\)?\s?[×xX*·⋅∙•✕⨯]|(?<![\d\s]\s?)[×✕⨯]|[(\s][×x])\s?$/;
const COMPARISON =
  /(?:[<>≤≥=~≈∼⩽⩾]|\b(?:order of|orders of|factor of|(?:threshold|cut-?off|value|tolerance|rate) of))\s?$/;
const NUMBERING =
  /(?:\b(?:fig(?:ure)?s?|tables?|eqs?|equations?|sections?|chapters?|pages?|pp?|no|lines?|rule|form|ref)\.?\s?\(?|[图表式第#]|\d[-–/:]|[A-Za-z]-)$/i;
const OTHER_POWER_BEFORE = new RegExp(
  `(?<![\\d.])10(?:[${MINUS}][1-9]\\d?|[1-9]|1\\d)(?:\\s?[${MINUS}~]\\s?|,? (?:to|and|or) |, )$`,
);
const OTHER_POWER_AFTER = new RegExp(
  `^(?:(?:\\s?[${MINUS}~]\\s?|,? (?:to|and|or) |, )(?:[\\d.]+\\s?[×x]\\s?)?10[${MINUS}]?[1-9]\\d?(?![.,]?\\d))+`,
);
/** What dimensions, repeats and ranges are given in. */
const EVERYDAY_UNIT =
  /^\s?(?:mm\b(?![23])|pixels?|px|dpi|min|reps|repetitions|days?|weeks?|months?|years?\b|h\b|%|°|[×x]\s?\d)/;
const SMALL_UNIT = /^\s?(?:M|mol|m2|cm2|cm3|m\/s|m s|cm\/s|S|A|F|J|W|Torr|torr|mbar|Pa|s[-−–]1)\b/;

/** Not cm-1, since a band at 1015 cm-1 is just that. */
const LARGE_UNIT = /^\s?(?:\/\s?[mµμu]?[lL]\b|(?:M|m[lL])[-−–]1|c?m[-−–][23])/;
const DOSE = /^\s?(?:CFU|UFC|[PF]FU|TCID|EID|[\w-]+\s?(?:\/|per\b|m[lL]))/i;
const PLAIN_COUNT = /(?:\b[nN]\s?=|total of|[-−])\s?$/;

export function readPowersOfTen(chunk: string): Reading[] {
  return matchesOf(POWER, chunk).map((match) => {
    const [, sign, digits] = match;
    const { start, end } = spanOf(match);
    const judge = (place: Place): Verdict => judgePower(sign, Number(digits), place);
    return { start, end, rule: 'power-of-ten', marks: [raised(start + 2, end)], judge };
  });
}

function judgePower(sign: string, size: number, place: Place): Verdict {
  const mantissa = MANTISSA.exec(place.before.slice(-16));
  if (mantissa) return judgeScientific(mantissa[1] ?? '', sign, size, place);
  if (sign === '+') return undefined;
  return sign ? judgeBareNegative(sign, size, place) : judgeBarePositive(size, place);
}

/** 2.5 × 106, but not the sizes 1920 × 1080 and 148 × 105 mm, or the sets 3 × 10-12 reps. */
function judgeScientific(mantissa: string, sign: string, size: number, { before, after }: Place): Verdict {
  const isWhole = /^\d+$/.test(mantissa);
  if (sign) return certainIf(sign === '−' || size <= 10 || !isWhole || !EVERYDAY_UNIT.test(after));
  if (size > 35 || (size === 24 && mantissa.length !== 1 && !mantissa.includes('.'))) return undefined;
  if (size === 1) return suggestedIf(mantissa.includes('.'));
  const isDimension =
    /^\s?(?:mm\b|cm\b(?![-−–])|pixels?|px|[×x]\s?\d)/.test(after) || /\d\s?[×x]\s?[\d.]+\s?[×x]\s?$/.test(before);
  if (isDimension || (isWhole && /^\s?min\b(?![-−–])/.test(after))) return suggestedIf(mantissa.length < 2 || !isWhole);
  return isWhole && mantissa.length > 2 && ![3, 4, 6, 8, 9, 12].includes(size) ? 'suggested' : 'certain';
}

/** A range never falls, so 10-3 is a power where 10-15 need not be. */
function judgeBareNegative(sign: string, size: number, place: Place): Verdict {
  const { before, after } = place;
  const isInList = OTHER_POWER_BEFORE.test(before) || OTHER_POWER_AFTER.test(after);
  if (!isInList && (NUMBERING.test(before) || /^[-–/:]\d|^[-‐][a-z]/.test(after))) return undefined;
  if (size > 10) {
    if (EVERYDAY_UNIT.test(after)) return undefined;
    const isProbability = /\b(?:[PpEeq]|[Vv]alues?|FDR)\s?(?:[<≤=]|of)\s?$/.test(before);
    return certainIf(
      isProbability ||
        (sign === '−' && (isInList || COMPARISON.test(before) || SMALL_UNIT.test(after))) ||
        /^\s?M\b/.test(after),
    );
  }
  if (sign === '−' || isInList || COMPARISON.test(before) || isNear(place, /dilut/)) return 'certain';
  if (SMALL_UNIT.test(after)) return 'certain';
  return leadingUnit(after) && !EVERYDAY_UNIT.test(after) ? 'certain' : undefined;
}

/** 106 CFU is a million, and 106 patients is not. */
function judgeBarePositive(size: number, { before, after }: Place): Verdict {
  const followsPower = OTHER_POWER_BEFORE.test(before);
  if (size > 20 || (!followsPower && (NUMBERING.test(before) || PLAIN_COUNT.test(before)))) return undefined;
  const rest = after.replace(OTHER_POWER_AFTER, '');
  const isInList = followsPower || rest !== after;
  const [, first = '', second = ''] = /^[\s/]?([\w-]+)(?:\s([\w-]+))?/.exec(rest) ?? [];
  const { counted } = unitTables();
  if (counted.has(first) || (counted.has(second) && /^[A-Z]/.test(first))) {
    if (DOSE.test(rest)) return 'certain';
    if (size > 12 || /^ \w+ (?:were )?(?:recorded|analy[sz]ed|examined|from|in total)/.test(rest)) return undefined;
    return isInList || (size >= 4 && size <= 9) ? 'certain' : suggestedIf(size > 1);
  }
  if (size < 2) return undefined;
  if (/10−\d+(?: to |\s?[–~]\s?)$|\b(?:orders?|magnitude) of\s[~∼]?$/.test(before)) return 'certain';
  if (size > 2 && LARGE_UNIT.test(rest)) return 'certain';
  return suggestedIf(size < 10 && (/^\s?(?:Ω|-?fold\b)/.test(rest) || /ratio of\s[~∼]?$/.test(before)));
}
