import formulas from '../../../databases/chemical/formulas.json';
import { lowered, type Mark, raised, type Reading } from '../reading';
import { anyOf, lazy, matchAt, wordsOf, matchesOf } from '../tables';
import { type Ion, readIon } from './charge';
import { formulaJudge, judgeIon } from './context';
import { isIsotopeLabel } from './isotopes';
import { chemistry } from './knowledge';
import { amountMarks, parseParts, type Part, textOf } from './parse';
import { type Plausibility, plausibilityOf } from './plausibility';

const HYDRATE = /[·•∙⋅‧・.*×](?:\d+(?:[./]\d+)?|[xn½])?H2O(?![A-Za-z\d])/y;
/** Where a concentration is measured: [Ca2+]i. */
const COMPARTMENT = /\](i|o|e|c|m|in|ex|ext|cyt|cyto|free|0)(?![A-Za-z\d])/y;
const WORD_CHARACTER = /[A-Za-z\d]/;

const affixes = lazy(() => ({
  // A bracket, or a capital that follows a prefix, a coefficient or no letter at all.
  start: new RegExp(`[([]|(?<![A-Za-z\\d])(\\d*(?:[a-z]+|${anyOf(wordsOf(formulas.prefixes))})??)(?=[A-Z])`, 'g'),
  prefix: new RegExp(`\\d*${anyOf(wordsOf(formulas.prefixes))}(?=C?O2)`, 'y'),
  suffix: new RegExp(`${anyOf(wordsOf(formulas.suffixes))}(?![A-Za-z])|(?:NP|NT|QD|NR|NW|NS)s(?![a-z])|[a-z]{4,}`, 'y'),
}));

/** Finds the formulas and ions in a chunk. Composites and equations fall apart at their punctuation. */
export function readFormulas(chunk: string): Reading[] {
  const readings: Reading[] = [];
  const { start: startPattern, prefix: prefixPattern } = affixes();
  let end = 0;
  for (const { index, 1: lead = '' } of matchesOf(startPattern, chunk)) {
    if (index < end) continue;
    const prefix = matchAt(prefixPattern, chunk, index)?.[0];
    const reading =
      readAt(chunk, index + lead.length, lead) ?? (prefix && readAt(chunk, index + prefix.length, prefix));
    if (!reading) continue;
    readings.push(reading);
    end = reading.end;
  }
  return readings;
}

/** `lead` is what stands joined to the formula's front: a coefficient, a mass number or a prefix. */
function readAt(chunk: string, start: number, lead: string): Reading | undefined {
  for (const parts of candidateParts(chunk, start)) {
    // With whole amounts, a bracket that holds a decimal does not close.
    if (parts.length === 0) continue;
    const ion = readIon(chunk, parts);
    const reading = ion ? ionReading(chunk, parts, ion, lead) : formulaReading(chunk, parts, lead);
    if (!reading) continue;
    if (!isIsotopeLabel(lead, textOf(parts))) return reading;
    return { ...reading, start: start - lead.length, marks: [raised(start - lead.length, start), ...reading.marks] };
  }
  return undefined;
}

/** The longest reading first. A bracket may be a remark, and a full stop the end of a sentence. */
function* candidateParts(chunk: string, start: number): Generator<Part[]> {
  const parts = parseParts(chunk, start);
  if (parts.length === 0) return;
  const last = parts[parts.length - 1];
  const isCitation = last.amount.includes('.') && chemistry().common.has(textOf(parts).replace(/\.\d+$/, ''));
  if (!isCitation || /[a-z]/.test(textOf(parts))) yield parts;
  const bracket = parts.findIndex((part, index) => index > 0 && part.inner);
  if (bracket > 0) yield parts.slice(0, bracket);
  if (parts.some(({ amount }) => /\D/.test(amount))) yield parseParts(chunk, start, 'whole');
  // TiO2NPs and CO2RR end in letters that could be symbols.
  const particles = /(?:NP|NT|QD|NR|NW|NS)s?$|RR\b/.exec(chunk.slice(start, last.end + 1));
  if (particles?.index) yield parts.filter((part) => part.start < start + particles.index);
}

function ionReading(chunk: string, parts: Part[], ion: Ion, lead: string): Reading | undefined {
  const { start } = parts[0];
  const takesPrefix = ion.body.length > 1 && /\d/.test(chunk.slice(start, ion.end));
  if (!/^(?:\d*|[xyzn])$/.test(lead) && !takesPrefix) return undefined;
  // A number before K+ is more often a size than a coefficient: 10K+ users.
  if (ion.body === 'K' && lead.length > 1) return undefined;
  const place = chunk[start - 1] === '[' ? matchAt(COMPARTMENT, chunk, ion.end) : null;
  const end = ion.end + (place?.[0].length ?? 0);
  const marks = place ? [...ion.marks, lowered(ion.end + 1, end)] : ion.marks;
  const rule = ion.alternative ? 'ambiguous-ion' : 'ion';
  return { start, end, rule, marks, alternative: ion.alternative, judge: (context) => judgeIon(ion, context) };
}

function formulaReading(chunk: string, parts: Part[], lead: string): Reading | undefined {
  const { start } = parts[0];
  let { end } = parts[parts.length - 1];
  const marks: Mark[] = amountMarks(parts);
  if (marks.length === 0 || (parts.length === 1 && parts[0].inner && !parts[0].amount)) return undefined;
  const formula = textOf(parts);
  let plausibility = withLead(plausibilityOf(parts), formula, lead);
  if (!plausibility) return undefined;

  const hydrate = matchAt(HYDRATE, chunk, end);
  if (hydrate) {
    end += hydrate[0].length;
    marks.push(lowered(end - 2, end - 1));
    plausibility = 'sure';
  } else if (WORD_CHARACTER.test(chunk[end] ?? '')) {
    if (plausibility !== 'sure' || !matchAt(affixes().suffix, chunk, end)) return undefined;
  }
  return { start, end, rule: 'formula', marks, judge: formulaJudge(formula, plausibility) };
}

function withLead(plausibility: Plausibility, formula: string, lead: string): Plausibility {
  if (!lead || !plausibility || plausibility === 'sure') return plausibility;
  if (formula === 'O2' && /^(?:1|p|[mk]?g|[A-Z][a-zA-Z]+)$/.test(lead)) return 'sure';
  if (isIsotopeLabel(lead, formula)) return 'sure';
  if (/^(?:\d{1,2}|[xn])$/.test(lead)) {
    // Steel grades begin with their carbon content: 42CrMo4, 1Cr18Ni9.
    return /^(?:Cr|Mn|Ni|Si)(?!O|Cl|S(?!i))/.test(formula) ? undefined : plausibility;
  }
  return /^[a-z]{1,2}$/.test(lead) && /O(?:\d|x)$/.test(formula) && plausibility === 'likely'
    ? plausibility
    : undefined;
}
