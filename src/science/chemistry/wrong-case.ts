import { shifted } from '../../core';
import { isNear, type Place, type Reading, rewritten, suggestedIf, type Verdict } from '../reading';
import { lazy, matchesOf } from '../tables';
import { followsLabelWord, hasChemicalWords, isUsedAsSubstance } from './context';
import { chemistry } from './knowledge';
import { amountMarks, parseFormula } from './parse';
import { plausibilityOf } from './plausibility';

const WORD = /(?<![A-Za-z\d])(?:pm2\.5|(?:[A-Za-z]|\([A-Za-z\d]+\)\d)(?:[A-Za-z\d]|\([A-Za-z\d]+\)\d)*)(?!\.\d)/gi;
/** These are also a number, a variable, a gene or a firm. */
const HAS_OTHER_MEANINGS =
  /^(?:[hno][23]|[ns]o[234x]|po4|ch4|nh[34]|sf6|co3|wo3|hcl|hbr|h2s|k2o|mos2|ceo2|ccl4|cl2|nan3|caf2)$/;

export const rightSpellings = lazy(() => {
  const formulas = [...chemistry().common, 'O2', 'N2', 'H2', 'O3', 'Cl2', 'NOx', 'PM2.5', 'PM10'];
  return new Map(formulas.map((formula) => [formula.toLowerCase(), formula]));
});

function rightSpellingOf(word: string): string | undefined {
  if (!/^c\d+h\d+(?:o\d*)?$/i.test(word)) return rightSpellings().get(word.toLowerCase());
  const parts = parseFormula(word.toUpperCase());
  return parts && plausibilityOf(parts) ? word.toUpperCase() : undefined;
}

/** h2o, Co2 and NACL.  */
export function readWrongCase(chunk: string): Reading[] {
  return matchesOf(WORD, chunk).flatMap(({ 0: word, index: start }) => {
    const right = rightSpellingOf(word);
    // CCL4 is a chemokine.
    if (!right || right === word || word === 'CCL4') return [];
    const end = start + word.length;
    const amounts = amountMarks(parseFormula(right) ?? []).map((mark) => shifted(mark, start));
    const judge = (place: Place): Verdict => judgeWrongCase(word, right, place);
    return { start, end, rule: 'formula-case', marks: [rewritten(start, end, right), ...amounts], judge };
  });
}

function judgeWrongCase(word: string, right: string, place: Place): Verdict {
  if (followsLabelWord(place)) return undefined;
  const isSubstance = isUsedAsSubstance(place);
  if (HAS_OTHER_MEANINGS.test(word.toLowerCase())) {
    if (isSubstance) return word.length > 2 && word !== 'NOX' ? 'certain' : 'suggested';
    const words = chemistry().doubtful.get(right);
    return suggestedIf(hasChemicalWords(place) || (words !== undefined && isNear(place, words.for)));
  }
  // Names in a model's equations, and the second cobalt atom of a crystal structure, are meant as typed.
  if (/[a-z]{3} \+ $/.test(place.before) || /^ \+ [a-z]{3}/.test(place.after) || isNear(place, /\bCo[13]\b/))
    return 'suggested';
  const isUnmistakable = /^(?:h2o|.{5,}\d|.*\d.*\d.*)$/i.test(word) && !right.startsWith('PM');
  return isSubstance || isUnmistakable || (word !== 'Co2' && hasChemicalWords(place)) ? 'certain' : 'suggested';
}
