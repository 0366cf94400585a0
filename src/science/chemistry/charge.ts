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

const SIGN = new RegExp(`([•·∙⋅.˙]?)(\\+{1,3}|[${MINUS}])([•·∙˙](?![A-Za-z\\d]))?`, 'y');
const SIZE_AFTER_SIGN = /[2-6](?![\dA-Za-z]|[.,]\d)/y;

/** Reads the sign after the parts as a charge, unless it is a hyphen or a plus between reactants. */
export function readIon(text: string, parts: Part[]): Ion | undefined {
  const { end: bodyEnd } = parts[parts.length - 1];
  const match = matchAt(SIGN, text, bodyEnd);
  if (!match) return undefined;
  const [written, dotBefore, sign, dotAfter] = match;
  const direction = sign[0] === '+' ? 1 : -1;
  let end = bodyEnd + written.length;
  let splits = splitsOf(parts);
  const sizeAfter = matchAt(SIZE_AFTER_SIGN, text, end)?.[0];
  if (sizeAfter || sign.length > 1) {
    // The older spellings Ca++, Fe+3 and SO4-2. With a minus, S-2 and O-2 are labels.
    if (direction < 0 && !/O\d$/.test(textOf(parts))) return undefined;
    splits = [{ parts, size: Number(sizeAfter ?? sign.length) }];
    end += sizeAfter?.length ?? 0;
  }

  const isRadical = Boolean(dotBefore || dotAfter);
  const known = isRadical
    ? splits.filter((split) => split.size === 1 && isKnownRadical(split.parts))
    : splits.filter((split) => isKnownIon(split.parts, split.size * direction));
  const isJoined = /[A-Za-z\d(α-ω]/.test(text[end] ?? '') && !/^\((?:aq|g|s|l|ads?)\)/.test(text.slice(end, end + 5));
  const guess = known.length > 0 || isJoined || sizeAfter ? undefined : guessSplit(splits, direction, sign);
  const [best, other] = guess ? [guess] : known;
  if (!best || (isJoined && !canJoin(best, direction, text.slice(end)))) return undefined;

  const marksOf = (split: Split): Mark[] => [
    ...amountMarks(split.parts),
    raised(split.parts[split.parts.length - 1].end, end),
  ];
  const body = textOf(best.parts);
  const isShort = /^(?:[A-Z]|HS|HO|NO|MA|FA|In|As|Am)$/.test(body) && !/^[HK]\+$/.test(body + sign);
  const isDoubtful = isShort && (best.size === 1 || /^[BNSUVWY]$/.test(body)) && !isRadical;
  const alternative = other && marksOf(other);
  return { end, body, sign, marks: marksOf(best), alternative, plausibility: isDoubtful ? 'doubtful' : 'likely' };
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
function guessSplit(splits: Split[], direction: number, sign: string): Split | undefined {
  const [whole, shortened] = splits;
  if (!whole) return undefined;
  const last = whole.parts[whole.parts.length - 1];
  if (whole.parts.length === 1) {
    const isComplex = last.inner && last.inner.length > 1 && last.amount.length < 2 && plausibilityOf(last.inner);
    return isComplex && (last.amount || sign !== '-') ? (shortened ?? whole) : undefined;
  }
  // After a neutral compound the sign is a suspended hyphen or a plus: "TiO2- and ZnO-coated".
  const isNeutral = plausibilityOf(whole.parts) === 'sure';
  const isPlausible = ({ parts }: Split): boolean =>
    /\d/.test(textOf(parts))
      ? /sure|likely/.test(plausibilityOf(parts) ?? '')
      : /^[A-Z][a-z]\(?(?:OH|Cl|F)\)?$/.test(textOf(parts));
  const preferred = last.amount.length > 1 ? [...splits].reverse() : splits;
  const balanced = preferred.find(
    (split) => isPlausible(split) && possibleCharges(split.parts).has(split.size * direction),
  );
  if (isNeutral && !(balanced && last.inner && sign !== '-')) return undefined;
  const isOrganic = /^C\d*H\d|NH?\d?$|COO$/.test(textOf(whole.parts)) && /[+−]/.test(sign) && isPlausible(whole);
  const isOrganicShape = /^C\d*H\d/.test(textOf(whole.parts));
  if (isOrganicShape) return isOrganic ? whole : undefined;
  return balanced ?? (isOrganic ? whole : undefined);
}
