import { isNear, type Mark, movedMarks, type Place, type Reading, rewritten } from '../reading';
import { suggestedIf, type Verdict } from '../reading';
import { lazy, matchesOf } from '../tables';
import { readIon } from './charge';
import { followsLabelWord, hasChemicalWords, isBiological, isUsedAsSubstance } from './context';
import { chemistry } from './knowledge';
import { readFixedNotations } from './notations';
import { amountMarks, parseFormula, parseParts } from './parse';
import { plausibilityOf } from './plausibility';

const WORD =
  /(?<![a-z\dδ])(?:pm2\.5(?![a-z\d])|[a-z]{2,4}\d{1,2}[+−-](?![a-z\d])|(?:[a-z]|\([a-z\d]+\)\d)(?:[a-z\d]|\([a-z\d]+\)\d)*(?![a-z\dδ]|\.\d))/gi;
/** These are also a number, a variable, a gene or a firm. */
const HAS_OTHER_MEANINGS =
  /^(?:[hno][23]|[ns]o[234x]|po4|ch4|nh[34]|sf6|co3|wo3|hcl|hbr|h2s|k2o|mos2|ceo2|ccl4|cl2|nan3|caf2)$/i;
/** Genes, a chromosome and a room. */
const RIGHT_AS_WRITTEN = /^(?:CCL4|Ccl4|Ch4|No\d|Nox|CAF2|MOS2)$/;
const UNMISTAKABLE = /^(?:h2o|[^p].{4,}\d|[^p].*\d.*\d.*)$/i;

/** Well-known formulas and ions, by their spelling in small letters. */
export const rightSpellings = lazy(() => {
  const { common, commonIons } = chemistry();
  const spellings = [...common, ...commonIons, 'O2', 'N2', 'H2', 'O3', 'Cl2', 'NOx', 'PM2.5', 'PM10'];
  return new Map(spellings.map((spelling) => [spelling.toLowerCase(), spelling]));
});

function rightSpellingOf(word: string): string | undefined {
  if (!/^c\d+h\d+(?:o\d*)?$/i.test(word)) return rightSpellings().get(word.toLowerCase());
  const parts = parseFormula(word.toUpperCase());
  return parts && plausibilityOf(parts) ? word.toUpperCase() : undefined;
}

function scriptsOf(spelling: string): Mark[] {
  const parts = parseParts(spelling, 0);
  return readFixedNotations(spelling)[0]?.marks ?? readIon(spelling, parts)?.marks ?? amountMarks(parts);
}

/** h2o, Co2 and NACL. */
export function readWrongCase(chunk: string): Reading[] {
  const readings: Reading[] = [];
  for (const { 0: word, index: start } of matchesOf(WORD, chunk)) {
    const right = rightSpellingOf(word);
    if (!right || right === word || RIGHT_AS_WRITTEN.test(word)) continue;
    const end = start + word.length;
    const marks = [rewritten(start, end, right), ...movedMarks(scriptsOf(right), start)];
    readings.push({ start, end, rule: 'formula-case', marks, judge: (place) => judgeWrongCase(word, right, place) });
  }
  return readings;
}

function judgeWrongCase(word: string, right: string, place: Place): Verdict {
  const { before, after } = place;
  if (followsLabelWord(place) || isBiological(place)) return undefined;
  const isSubstance = isUsedAsSubstance(place);
  if (word.length === 2) {
    // As often variables: n1 and n2, h2 = 0.4.
    const against = chemistry().doubtful.get(right)?.against;
    const isVariable = /^\s?[=<>)]/.test(after) || /[-=*/(]$/.test(before) || isNear(place, /\b[hno]1\b/);
    return suggestedIf(isSubstance || !(isVariable || (against && isNear(place, against))));
  }
  if (HAS_OTHER_MEANINGS.test(word)) return isSubstance && word !== 'NOX' ? 'certain' : 'suggested';
  // Names in a model's equations, and the second cobalt atom of a crystal structure, are meant as typed.
  if (/[a-z]{3} \+ $/.test(before) || /^ \+ [a-z]{3}/.test(after) || isNear(place, /\bCo[13]\b/)) return 'suggested';
  return isSubstance || UNMISTAKABLE.test(word) || (word !== 'Co2' && hasChemicalWords(place))
    ? 'certain'
    : 'suggested';
}
