import lookAlikes from '../../../databases/chemical/look-alikes.json';
import { certainIf, isNear, type Place, suggestedIf, type Verdict } from '../reading';
import { anyOf, lazy, wordsOf } from '../tables';
import type { Ion } from './charge';
import { chemistry } from './knowledge';
import type { Plausibility } from './plausibility';

/** Letter case is ignored wherever a correction could change it, so that a second pass decides as the first did. */
const cues = lazy(() => ({
  otherFields: Object.values(lookAlikes.namesInOtherFields).map(({ token, near }) => ({
    token: new RegExp(`^${token}$`),
    near: new RegExp(`\\b(?:${near})\\b`),
  })),
  labelBefore: new RegExp(
    `(?:\\b${anyOf(wordsOf(lookAlikes.labelBefore))}\\.?|[图表])\\s?(?:S?\\d*[A-Z]?\\d*(?:, ?| and |[-–]))*$`,
    'i',
  ),
  biologyAfter: new RegExp(`^(?: and \\w+\\d)?[ -]${anyOf(wordsOf(lookAlikes.biologyAfter))}\\b`),
  chemistryAfter: new RegExp(
    `^(?:[\\s\\-–]${anyOf(wordsOf(lookAlikes.chemistryAfter))}\\b|\\s?\\((?:g|l|s|aq)\\)|-TP[DR]|气|浓度)`,
    'i',
  ),
  chemistryWords: new RegExp(
    wordsOf(lookAlikes.chemistryWords)
      .map((word) => (/^[a-z]/.test(word) ? `\\b${word}${word.length < 6 ? 's?\\b' : ''}` : word))
      .join('|'),
    'i',
  ),
}));

const COMPOUND = String.raw`(?:co[2²₂]?|h[2²₂][os]|ch[4₄]|nh[3³₃]|[ns]o[2²₂x]|n[2²₂]o|[hno][2²₂]|o[3³₃]|[a-z]{1,4}o[2-4]|ar|he|air|pm2\.5|pm10)`;
const LINK = String.raw`(?:\s?[/:,+、和与]\s?|,? (?:and|or|to) |[-–])`;
const COMPOUND_BEFORE = new RegExp(`(?<![a-z])${COMPOUND}${LINK}(?:[\\d.]+\\s?%\\s?)?$`, 'i');
const COMPOUND_AFTER = new RegExp(`^${LINK}(?:[\\d.]+\\s?%\\s?)?${COMPOUND}(?![a-z\\d])`, 'i');
const AMOUNT_BEFORE =
  /(?:\d\s?%|\b(?:[mµμnk]?mol|[mµμ]?M|ppm|ppb|bar|atm|sccm|m?g|mL)(?: of)?|\b(?:liquid|gaseous|dissolved|molecular|pure|dry|under|flowing|(?:flow|stream|atmosphere) of))\s?$/;
const REACTION_ARROW = /[→⇌⇄↔⟶]|->/;
const REACTANT = /[a-z]\d[a-z]|\b\d?[hno]2|[a-z]{2}\d|(?:cl|oh|br)\b|[+−-] [+→]/i;
const ION_NEARBY =
  /\b(?:an|cat)?ions?\b|离子|イオン|halide|[A-Z][a-z]?[+−]|[A-Za-z]\d+[+−]|(?:Cl|Br|[Oo]\d+|OH)[-–](?![a-z])|(?:fluor|iod|sulf|hydr)ide|valen|doped/;
const SUSPENDED_HYPHEN = /^,? (?:[A-Z][a-z]?\d?-,? )*(?:(?:and|or|to|and\/or) )?[\w()]+-[a-z]{3}/;

export function followsLabelWord({ before }: Place): boolean {
  return cues().labelBefore.test(before.slice(-30));
}

export function isBiological({ after }: Place): boolean {
  return cues().biologyAfter.test(after);
}

export function hasChemicalWords(place: Place): boolean {
  return isNear(place, cues().chemistryWords);
}

/** Whether the very next or last word treats the token as a substance. */
export function isUsedAsSubstance({ before, after }: Place): boolean {
  return cues().chemistryAfter.test(after) || AMOUNT_BEFORE.test(before);
}

function isInReaction(place: Place): boolean {
  const { before, after } = place;
  return isNear(place, REACTION_ARROW) && (/[+→⇌⇄↔⟶>]\s?[\d./½]*\s?$/.test(before) || /^\s?[+→⇌⇄↔⟶-]/.test(after));
}

const siblingPatterns = new Map<string, RegExp>();

/** Matches the other members of a numbered series, such as N1 and N3 beside N2. */
export function siblingsOf(formula: string): RegExp {
  const stem = formula.replace(/\d+$/, '');
  const others = formula.endsWith('0') ? '[1-9]\\d*' : stem === 'O' ? '[014]' : '[0134]';
  const source = `(?<![A-Za-z\\d\\])])(?!${formula}\\b)${stem}${others}(?![A-Za-z\\d+−]|\\.\\d)`;
  if (!siblingPatterns.has(source)) siblingPatterns.set(source, new RegExp(source));
  return siblingPatterns.get(source) as RegExp;
}

/** The verdict on a formula, with what depends on the formula alone worked out beforehand. */
export function formulaJudge(formula: string, plausibility: Plausibility): (place: Place) => Verdict {
  const judge = chemicalJudge(formula, plausibility);
  const fields = cues().otherFields.filter(({ token }) => token.test(formula));
  if (fields.length === 0) return judge;
  return (place) =>
    fields.some(({ near }) => isNear(place, near)) && !isUsedAsSubstance(place) ? undefined : judge(place);
}

function chemicalJudge(formula: string, plausibility: Plausibility): (place: Place) => Verdict {
  if (plausibility === 'doubtful') return (place) => judgeDoubtful(formula, place);
  if (!/^[A-Z][a-z]?[A-Z]{1,2}\d+$/.test(formula)) return () => 'certain';
  // Beside CO1 or CH1, the token is one of a series of outcomes or channels.
  const first = formula.replace(/\d+$/, '1');
  return (place) => {
    if (place.before.includes(first) || place.after.includes(first)) return suggestedIf(isUsedAsSubstance(place));
    if (plausibility === 'sure' || isUsedAsSubstance(place)) return 'certain';
    if (isBiological(place)) return undefined;
    return followsLabelWord(place) ? 'suggested' : 'certain';
  };
}

function judgeDoubtful(formula: string, place: Place): Verdict {
  const { before, after, document } = place;
  const words = chemistry().doubtful.get(formula);
  if (isInReaction(place) && (hasChemicalWords(place) || isNear(place, REACTANT))) return 'certain';
  if (followsLabelWord(place) || isBiological(place)) return undefined;
  if (!words) return suggestedIf(isUsedAsSubstance(place) || hasChemicalWords(place));
  if (isNear(place, words.against)) return undefined;

  const siblings = siblingsOf(formula);
  if (isNear(place, siblings)) return undefined;
  const isBesideCompound = COMPOUND_BEFORE.test(before) || COMPOUND_AFTER.test(after);
  if (words.isShy) {
    if (isNear(place, words.for)) return 'certain';
    const looksChemical = isBesideCompound || isUsedAsSubstance(place) || formula.length > 2;
    if (!looksChemical || !document.mentions(words.for)) return suggestedIf(isBesideCompound);
    return document.mentions(siblings) || document.mentions(words.against) ? 'suggested' : 'certain';
  }
  if (isBesideCompound || isUsedAsSubstance(place)) return 'certain';
  if (document.mentions(siblings)) return suggestedIf(isNear(place, words.for));
  const isOnTopic = isNear(place, words.for) || hasChemicalWords(place) || document.mentions(words.for);
  return isOnTopic || formula === 'C2H2' || document.mentions(cues().chemistryWords, 3) ? 'certain' : 'suggested';
}

/** Whether the sign is the hyphen of "Cl- and Br-substituted". */
export function isSuspendedHyphen({ sign, body }: Ion, { after }: Place): boolean {
  return /[-‐‑]/.test(sign) && !/\d/.test(body.replace(/^(?:O2|NO2)$/, '')) && SUSPENDED_HYPHEN.test(after);
}

export function judgeIon(ion: Ion, place: Place): Verdict {
  if (isSuspendedHyphen(ion, place) && ion.marks.length === 1) return undefined;
  if (ion.alternative) return suggestedIf(!followsLabelWord(place));
  if (ion.plausibility !== 'doubtful') return 'certain';
  if (followsLabelWord(place)) return undefined;
  // A dash straight after another marks a bond: -CH2-O-.
  if (/[-–−—=]$/.test(place.before)) return undefined;
  if (isNear(place, ION_NEARBY) || isInReaction(place))
    return certainIf(ion.sign === '−' || !/^[HO]$/.test(ion.body) || isInReaction(place));
  if (!hasChemicalWords(place)) return suggestedIf(/^[FI]$/.test(ion.body));
  return /[+−]/.test(ion.sign) || isUsedAsSubstance(place) ? 'certain' : 'suggested';
}
