import { type Mark, MINUS, raised } from '../reading';
import { matchAt } from '../tables';
import { chemistry } from './knowledge';
import { amountMarks, type Part, textOf } from './parse';
import { type Plausibility, plausibilityOf } from './plausibility';
import { possibleCharges } from './valence';

export interface Ion {
  end: number;
  /** The formula without its charge. */
  body: string;
  sign: string;
  marks: Mark[];
  alternative?: Mark[];
  plausibility: Plausibility;
}

/** One way to share the last digits between count and charge. */
interface Split {
  parts: Part[];
  size: number;
}

interface Sign {
  symbol: string;
  direction: number;
  /** Where the sign gives it, as in the older spellings Ca++, Fe+3 and SO4-2. */
  size?: number;
  isRadical: boolean;
  end: number;
}

const SIGN = new RegExp(
  String.raw`([•·∙⋅.˙]?)([+${MINUS}])(?:((?<=\D\+)\+{1,2}(?![A-Za-z\d]|\s[A-Z\d]\w*[+−\d]))|([2-6])(?![\dA-Za-z]|[.,]\d))?([•·∙˙](?![A-Za-z\d]))?`,
  'y',
);
/** The other half of a redox couple: Fe3+/2+. */
const COUPLE = new RegExp(`/[2-6][+${MINUS}](?![A-Za-z\\d])`, 'y');
/** What may follow a charge with no space, and is no state symbol. */
const JOINED = /(?!\((?:aq|g|s|l|ads?)\))[A-Za-z\d(α-ω]/y;

function readSign(text: string, offset: number): Sign | undefined {
  const match = matchAt(SIGN, text, offset);
  if (!match) return undefined;
  const [{ length }, dotBefore, symbol, morePluses, digit, dotAfter] = match;
  const size = morePluses ? morePluses.length + 1 : digit ? Number(digit) : undefined;
  const end = offset + length + (matchAt(COUPLE, text, offset + length)?.[0].length ?? 0);
  return { symbol, direction: symbol === '+' ? 1 : -1, size, isRadical: Boolean(dotBefore || dotAfter), end };
}

/** Reads the sign after the parts as a charge, unless it is a hyphen or a plus between reactants. */
export function readIon(text: string, parts: Part[]): Ion | undefined {
  const sign = readSign(text, parts[parts.length - 1].end);
  // With a minus, S-2 and O-2 are labels.
  if (!sign || (sign.size && sign.direction < 0 && !/O\d$/.test(textOf(parts)))) return undefined;
  const { end, direction, symbol } = sign;
  const isRadical = sign.isRadical || (/[•·∙˙]/.test(text[parts[0].start - 1] ?? '') && textOf(parts) === 'O2');
  const splits = sign.size ? [{ parts, size: sign.size }] : splitsOf(parts);
  const isJoined = matchAt(JOINED, text, end) !== null;

  let readings = splits.filter((split) =>
    isRadical ? split.size === 1 && isKnownRadical(split.parts) : isKnownIon(split.parts, split.size * direction),
  );
  if (readings.length === 0 && !isJoined && !sign.size && !isRadical) readings = guessSplits(splits, sign);
  const [best, other] = readings;
  if (!best || (isJoined && !canJoin(best, direction, text.slice(end)))) return undefined;

  // Amide is rare, and the dash after an amino group is a bond or a hyphen.
  if (textOf(best.parts) === 'NH2' && symbol !== '−') return undefined;

  const marksOf = (split: Split): Mark[] => [
    ...amountMarks(split.parts),
    raised(split.parts[split.parts.length - 1].end, end),
  ];
  const plausibility = !isRadical && couldBeLabel(best, symbol) ? 'doubtful' : 'likely';
  return {
    end,
    body: textOf(best.parts),
    sign: symbol,
    marks: marksOf(best),
    alternative: other && marksOf(other),
    plausibility,
  };
}

/** Blood groups, grades, versions and suspended hyphens look like the ions of one letter: O+, B-, V2+, F-. */
function couldBeLabel({ parts, size }: Split, sign: string): boolean {
  const body = textOf(parts);
  if (!/^(?:[A-Z]|HS|HO|NO|NCO|OCN|NCS|MA|FA|In|As|Am|Rh)$/.test(body)) return false;
  if (size === 1) return !/^[HK]\+$/.test(body + sign);
  return body.length === 1 && (/[^+−]/.test(sign) || /^(?:M|V2|B3|P5)/.test(body + size));
}

function splitsOf(parts: Part[]): Split[] {
  const last = parts[parts.length - 1];
  const splits = /^[01]$/.test(last.amount) ? [] : [{ parts, size: 1 }];
  if (/^(?:[2-9]|[1-9]\d)?[2-9]$/.test(last.amount)) {
    const shorter = { ...last, amount: last.amount.slice(0, -1), end: last.end - 1 };
    splits.push({ parts: [...parts.slice(0, -1), shorter], size: Number(last.amount.at(-1)) });
  }
  return splits;
}

function isKnownIon(parts: Part[], charge: number): boolean {
  const { polyatomic, species, metals, oxidationStates } = chemistry();
  const body = textOf(parts);
  if (metals.has(body)) return charge > 0 && (oxidationStates.get(body) ?? []).includes(charge);
  return [polyatomic, species].some((table) => table.get(body)?.includes(charge));
}

function isKnownRadical(parts: Part[]): boolean {
  return /^(?:O2?|SO[345]|CO[23]|Cl2|Br2|NO2|O3|ABTS|M)$/.test(textOf(parts));
}

/** Whether the sign is still a charge with a word straight after it: Ca2+ATPase and PO43-P, but not NO3-N or Na+Cl2. */
function canJoin({ parts, size }: Split, direction: number, rest: string): boolean {
  if (size > 1) return direction > 0 ? textOf(parts).length > 1 : parts.length > 1;
  return direction > 0 && (/^(?:[a-z]{3}|ATP|[A-Z][a-z]?\d?[+−])/.test(rest) || textOf(parts) === 'NH4');
}

/** For an ion that no table lists: a complex, a hydrolysis product, an organic ion. */
function guessSplits(splits: Split[], { direction, symbol }: Sign): Split[] {
  const [whole, shortened] = splits;
  if (!whole) return [];
  const last = whole.parts[whole.parts.length - 1];
  const mayBeHyphen = !/[+−]/.test(symbol);
  if (whole.parts.length === 1) {
    const isComplex = last.inner && last.inner.length > 1 && last.amount.length < 2 && plausibilityOf(last.inner);
    return isComplex && (last.amount || symbol !== '-') ? [shortened ?? whole] : [];
  }
  const organic = !mayBeHyphen && isPlausible(whole) ? [whole] : [];
  if (/^C\d*H\d/.test(textOf(whole.parts))) return organic;
  // After a neutral compound the sign is a suspended hyphen or a plus: "TiO2- and ZnO-coated".
  if (plausibilityOf(whole.parts) === 'sure' && (!last.inner || mayBeHyphen)) return [];
  const balanced = splits.filter(
    (split) => isPlausible(split) && possibleCharges(split.parts).has(split.size * direction),
  );
  if (balanced.length === 0) return /NH?\d?$|COO$/.test(textOf(whole.parts)) ? organic : [];
  if (last.amount.length > 1) return balanced.slice(-1);
  // Fe(OH)2+ is as likely to have one hydroxide as two.
  return last.inner ? balanced : balanced.slice(0, 1);
}

function isPlausible({ parts }: Split): boolean {
  const text = textOf(parts);
  if (!/\d/.test(text)) return /^[A-Z][a-z]\(?(?:OH|Cl|F)\)?$/.test(text);
  const plausibility = plausibilityOf(parts);
  return plausibility === 'sure' || plausibility === 'likely';
}
