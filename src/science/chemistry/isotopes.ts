import isotopes from '../../../databases/chemical/isotopes.json';
import { certainIf, isNear, type Place, raised, type Reading, spanOf, type Verdict } from '../reading';
import { lazy, wordsOf, matchesOf } from '../tables';
import { followsLabelWord } from './context';

const MASSES: Record<string, number[]> = isotopes.masses;
const tracers = lazy(() => new Set(wordsOf(isotopes.tracers)));

const ISOTOPE = /(?<![A-Za-z\d]|\d[.,](?=\d[A-Z]\w))(\d{1,3})(m(?=Tc))?([A-Z][a-z]?)(?=NMR|[^A-Za-z\d]|$)/g;
const OTHER = String.raw`(?:1H|2H|13C|15N|31P|19F|29Si|11B|1[246][CNO]|18O)`;
const METHOD_AFTER = new RegExp(
  String.raw`^(?:\{1H\})?[\s\-–‐]?(?:\(?(?:CP[-/ ]?)?(?:HR-)?MAS|q?NMR|MRS|nuclear magnetic|COSY|HSQC|HMBC|DEPT|[Mm]össbauer|(?:radio)?label|enrich|isotop|tracer|dating|thymidine|methionine|FDG|PET|chemical shift|spectr|natural abundance|\(\d{3}[\d.]*\s?MHz|[12]H (?:COSY|NOESY|TOCSY|ROESY))`,
);
const PAIRED_AFTER = new RegExp(String.raw`^(?:-?,? (?:and |or )?(?!1H|2H)|[/\-–−,{])${OTHER}(?![a-z\d])`);
const PAIRED_BEFORE = new RegExp(String.raw`${OTHER}(?:[/\-–−{]|-? and )$`);
const TOPIC =
  /isotop|NMR|label+(?:ed|ing)|radio(?:act|carbon|nucl|trac)|tracer|δ\s?\d|\bBq|[kM]Bq|同位素|γ.ray|gamma.(?:ray|irrad)/;
const ALLOY_AFTER = /^(?:[-–][\d.]+[A-Z]|\s(?:spring |alloy |stainless )?(?:steel|alloy)|钢)/;

export function isIsotope(mass: string, symbol: string): boolean {
  return Object.hasOwn(MASSES, symbol) && MASSES[symbol].includes(Number(mass));
}

/** Whether the digits before a formula are a mass number (13CO2) or a spin state (1O2), and no coefficient. */
export function isIsotopeLabel(lead: string, formula: string): boolean {
  return (
    (lead === '1' && formula === 'O2') ||
    (/^1[3458]$/.test(lead) && tracers().has(lead + formula[0]) && !/^.[a-z]/.test(formula))
  );
}

export function readIsotopes(chunk: string): Reading[] {
  return matchesOf(ISOTOPE, chunk).flatMap((match) => {
    const [token, mass, , symbol] = match;
    if (!isIsotope(mass, symbol)) return [];
    const { start, end } = spanOf(match);
    const judge = (place: Place): Verdict => judgeIsotope(token, symbol, place);
    return { start, end, rule: 'isotope', marks: [raised(start, end - symbol.length)], judge };
  });
}

function judgeIsotope(token: string, symbol: string, place: Place): Verdict {
  const { before, after, document } = place;
  if (/[δΔε∆]\s?$/.test(before) || METHOD_AFTER.test(after)) return 'certain';
  if (followsLabelWord(place) || ALLOY_AFTER.test(after) || /\d\.$/.test(before)) return undefined;
  if (/\[(?:[\dUαγ,′]+-)?$/.test(before) && after.startsWith(']')) return 'certain';
  // 1H and 2H also count protons and place hydrogens: "s, 1H", "1H-indole".
  if (PAIRED_BEFORE.test(before) || PAIRED_AFTER.test(after))
    return certainIf(symbol !== 'H' || isNear(place, TOPIC) || isNear(place, /13C|15N/));
  if (symbol.length === 2) {
    if (/[A-Z][a-z]?[-–]$/.test(before) && !isNear(place, TOPIC) && token.length < 5) return undefined;
    const isRatio = new RegExp(`\\d${symbol}/$`).test(before) || /^\/\d+[A-Z]/.test(after);
    return isRatio || parseInt(token) > 80 || document.mentions(TOPIC) ? 'certain' : 'suggested';
  }
  if (!tracers().has(token)) return certainIf(token === '40K' && isNear(place, /226Ra|232Th|137Cs|238U/));
  return certainIf(isNear(place, TOPIC) || document.mentions(TOPIC) || /^[-/]\d{3}[A-Z]|^\d{3}U$/.test(token));
}
