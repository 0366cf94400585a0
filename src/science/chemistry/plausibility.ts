import { chemistry } from './knowledge';
import { atomsOf, countOf, type Part, textOf } from './parse';
import { isSalt, possibleCharges, spareBonds } from './valence';

/** A sure formula is one anywhere, a likely one unless its context names a label, a doubtful one if its context says so. */
export type Plausibility = 'sure' | 'likely' | 'doubtful' | undefined;

const HILL_ORDER = /^C\d{0,3}[HD]\d{0,3}(?:(?:Br|Cl|Na|Si|Se|[BFIKNOPS])\d{0,2})*$/;
const ORGANIC_GROUP = /C[HDF][23](?!\d)|NH[23](?!\d)|C\d+[HF]\d|(?:CO2|SO3)H|(?:Me|Et|Bu|Ph|Ac|Tf|Bn|Cy|Boc\)?|iPr)\d/;
const ANION = /^(?:O|S|Se|Te|F|Cl|Br|I)$/;
const MAX_COUNT = 200;

/** How much the parts look like a formula, going by the parts alone. */
export function plausibilityOf(parts: readonly Part[]): Plausibility {
  const { common, fragments, doubtful, lookAlike, polyatomic } = chemistry();
  const text = textOf(parts);
  if (common.has(text)) return 'sure';
  if (doubtful.has(text)) return 'doubtful';
  if (fragments.has(text) || polyatomic.has(text)) return 'likely';
  // The surface groups of a MXene: Ti3C2Tx.
  if (/\dTx$|[CN]Tx$/.test(text) && parts.length > 2) return plausibilityOf(parts.slice(0, -1));
  const atoms = atomsOf(parts);
  if (lookAlike.test(text) || !hasSoundAmounts(parts, atoms)) return undefined;
  // A flat citation has run into the last count: Al2O35.
  if (
    /\d\d$/.test(text) &&
    /\d\D/.test(text) &&
    common.has(text.slice(0, -1)) &&
    !/^C\d/.test(text) &&
    !possibleCharges(parts).has(0)
  )
    return undefined;
  // A hydrate has lost its dot: CaCl22H2O.
  if (/\d\dH2O$/.test(text)) return undefined;
  if (parts.length === 1) return ofLonePart(parts[0]);
  return asOrganic(parts, text) ?? (atoms.every(isKnown) ? asInorganic(parts, atoms) : asGeneric(parts, atoms));
}

function isKnown({ symbol }: Part): boolean {
  const { oxidationStates, groups } = chemistry();
  return (oxidationStates.has(symbol) && symbol !== 'D') || groups.has(symbol);
}

const isTwoLetter = ({ symbol }: Part): boolean => /[a-z]/.test(symbol);
const isVariable = ({ amount }: Part): boolean => /[a-zδ]/.test(amount);
const isFractional = ({ amount }: Part): boolean => /[./]/.test(amount);

/** Chemists write no 0 and hardly ever a 1, while labels are full of both. */
function hasSoundAmounts(parts: readonly Part[], atoms: Part[]): boolean {
  const mayWriteOne = atoms.filter(isTwoLetter).length >= 3 || atoms.filter(isFractional).length >= 2;
  return [...parts, ...atoms].every(
    (part) => !/^0(?!\.)/.test(part.amount) && (part.amount !== '1' || mayWriteOne) && !(countOf(part) > MAX_COUNT),
  );
}

/** A repeated unit, such as (CH2)n. */
function ofLonePart({ inner, amount, symbol }: Part): Plausibility {
  if (!inner || !amount) return undefined;
  const unit = /\d/.test(symbol) ? plausibilityOf(inner) : undefined;
  return (unit && unit !== 'doubtful') || symbol === 'OH' || symbol === 'CN' ? 'likely' : undefined;
}

function asOrganic(parts: readonly Part[], text: string): Plausibility {
  if (/^C[nx]H(?:2[nx]|y)/.test(text)) return 'sure';
  const spare = spareBonds(parts);
  if (HILL_ORDER.test(text) && /^C\d+[HD]\d/.test(text)) {
    const [carbon, hydrogen] = parts.map(countOf);
    if (spare < -2 || (parts.length === 2 && spare < 0)) return undefined;
    return hydrogen >= carbon / 3 ? 'likely' : 'doubtful';
  }
  if (/^C\d+F\d+$/.test(text)) return spare === 0 || spare === 1 ? 'likely' : undefined;
  if (!ORGANIC_GROUP.test(text)) return undefined;
  if (/\)n/.test(text)) return 'likely';
  // Gene names end in their only number (NOTCH2, SYNH2), so such a formula must be made of usual groups.
  const endsInOnlyCount = /^[A-Z]+\d$/.test(text);
  if (endsInOnlyCount)
    return /^(?:R|O|N|S|CO|COO|OCO|NH|NHCO|HO|CH|RCO|HCO|HCOO)(?:C[HF]|NH)[23]$/.test(text) ? 'likely' : undefined;
  return spare >= -1 ? 'likely' : undefined;
}

function asInorganic(parts: readonly Part[], atoms: Part[]): Plausibility {
  const twoLetter = atoms.filter(isTwoLetter).length;
  const hasBracketCount =
    parts.some((part) => part.inner && part.amount) || parts.some((part) => /\)\d/.test(part.symbol));
  if (isSalt(parts))
    return twoLetter > 0 || hasBracketCount || atoms.some((atom) => atom.symbol === 'O') ? 'sure' : 'likely';
  if (twoLetter === 0) return ofCapitals(parts, atoms);
  if (hasBracketCount || atoms.some(({ symbol }) => symbol === 'EDTA')) return 'likely';
  const counted = atoms.filter((atom) => atom.amount).length;
  const last = atoms[atoms.length - 1];
  // A species prefix and a run of capitals make a gene: OsNIP2, TaPHO2.
  if (atoms.length - twoLetter >= 3 && counted === 1) return undefined;
  if (twoLetter >= 4) return 'likely';
  if (atoms.some(({ amount }) => /\d\W[xyδ]/.test(amount))) return 'likely';
  if (atoms.some(isVariable))
    return counted > 1 || (/^[OSNCF]$|^Se$/.test(last.symbol) && last.amount) ? 'likely' : undefined;
  if (ANION.test(last.symbol) && possibleCharges(parts).has(0)) return 'sure';
  if (counted > 1) return 'likely';
  if (twoLetter > 1) return atoms.every((atom) => !(countOf(atom) > 13)) ? 'likely' : 'doubtful';
  return ofOneMetal(atoms, last);
}

/** Carbides, borides, hydrides and coordination polyhedra, which no oxidation state explains: Fe3C, LaB6, MnO6. */
function ofOneMetal(atoms: Part[], last: Part): Plausibility {
  if (atoms.some((atom) => countOf(atom) > 12)) return undefined;
  if (isTwoLetter(last)) return atoms.length === 2 ? 'likely' : undefined;
  if (last.symbol === 'O') return 'likely';
  if (atoms.length > 2) return last.amount ? undefined : 'doubtful';
  return /^[BCNPSHFI]$/.test(last.symbol) ? 'likely' : 'doubtful';
}

/** Capitals alone spell most genes and labels too, so only a neutral compound will do. */
function ofCapitals(parts: readonly Part[], atoms: Part[]): Plausibility {
  const last = atoms[atoms.length - 1];
  const hasInnerCount = atoms.some((atom) => atom !== last && atom.amount);
  const isOxide = last.symbol === 'O' && last.amount !== '';
  if (isOxide && (/^\d\W/.test(last.amount) || (hasInnerCount && atoms.length <= 4 && atoms.length > 2)))
    return 'likely';
  if (isOxide && hasInnerCount && /^[UVW]$/.test(atoms[0].symbol) && countOf(last) > countOf(atoms[0])) return 'likely';
  if (atoms.length > 3 || !possibleCharges(parts).has(0)) return undefined;
  if (isOxide && atoms.length === 3 && countOf(last) >= 3) return 'likely';
  if (hasInnerCount)
    return /^[OSFH]$/.test(last.symbol) && atoms.length === 2 && atoms[0].amount !== last.amount
      ? 'likely'
      : 'doubtful';
  return atoms.length === 2 && /^[OF]$/.test(last.symbol) ? 'doubtful' : undefined;
}

/** A formula with a placeholder for a metal or a halide: LiMO2, CsPbX3, Mx(NCN)y. */
function asGeneric(parts: readonly Part[], atoms: Part[]): Plausibility {
  const unknown = atoms.filter((atom) => !isKnown(atom));
  const last = parts[parts.length - 1];
  if (unknown.length > 1 || !/^[MX]$/.test(unknown[0].symbol) || !last.amount) return undefined;
  if (last.inner) return chemistry().polyatomic.has(last.symbol) ? 'likely' : undefined;
  const twoLetter = atoms.filter(isTwoLetter).length;
  const isOxide = last.symbol === 'O' && twoLetter > 0 && atoms.length - twoLetter <= 3;
  return isOxide || (last.symbol === 'X' && twoLetter === atoms.length - 1) ? 'likely' : undefined;
}
