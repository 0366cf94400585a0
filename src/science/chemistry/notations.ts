import notations from '../../../databases/chemical/notations.json';
import { certainIf, isNear, lowered, type Mark, MINUS, type Place, raised, type Reading } from '../reading';
import { spanOf, suggestedIf, type Verdict } from '../reading';
import { anyOf, lazy, wordsOf, matchesOf } from '../tables';
import { followsLabelWord, hasChemicalWords, siblingsOf } from './context';
import { chemistry } from './knowledge';

interface Notation {
  rule: 'pollutant' | 'parameter';
  /** Each notation ends in its one script. */
  script: 'sub' | 'sup';
  length: number;
}

export const fixedNotations = lazy(() => {
  const table = new Map<string, Notation>();
  for (const rule of ['pollutant', 'parameter'] as const) {
    for (const entry of wordsOf(notations[rule])) {
      const [base, scripted] = entry.slice(0, -1).split(/\^?\{/);
      table.set(base + scripted, { rule, script: entry.includes('^') ? 'sup' : 'sub', length: scripted.length });
    }
  }
  return {
    table,
    pattern: new RegExp(`(?:(?<![A-Za-z\\d])|(?<=g)(?=[BC]OD))${anyOf(table.keys())}(?![A-Za-z\\d]|\\.\\d)`, 'g'),
  };
});

/** PM2.5, BOD5, IC50 and their kin, which no grammar derives. */
export function readFixedNotations(chunk: string): Reading[] {
  const { table, pattern } = fixedNotations();
  return matchesOf(pattern, chunk).map((match) => {
    const { rule, script, length } = table.get(match[0]) as Notation;
    const { start, end } = spanOf(match);
    const judge = (place: Place): Verdict => (rule === 'pollutant' ? 'certain' : judgeParameter(match[0], place));
    return { start, end, rule, marks: [{ start: end - length, end, script }], judge };
  });
}

function judgeParameter(token: string, place: Place): Verdict {
  if (/^sp\d/.test(token)) return suggestedIf(isNear(place, /carbon|hybrid|bond|C[-–(]/));
  if (/^K[md]$/.test(token) && /\d\s?$/.test(place.before)) return undefined;
  const isInSeries = /^[Rr]2$/.test(token) && isNear(place, /\b[Rr][13]\b/);
  return suggestedIf(!isInSeries && !(token.length === 2 && followsLabelWord(place)));
}

interface Shape {
  rule: string;
  /** Its first group ends the match, and is the script. */
  pattern: RegExp;
  mark(start: number, end: number): Mark;
  judge(place: Place, match: RegExpExecArray): Verdict;
}

const ZERO_VALENT_TOPIC = /valent|metallic|elemental|catalys|XPS/;
const ROMAN_NUMERALS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII'];

const SHAPES: Shape[] = [
  {
    // A deuterated solvent: DMSO-d6.
    rule: 'formula',
    pattern: /(?:DMSO|DMF|THF|MeOD|MeOH|[A-Za-z]+(?:one|ol|ene|ine|ile|form|ane))[-‐‑–]d([1-9]\d?)(?![A-Za-z\d])/g,
    mark: lowered,
    judge: () => 'certain',
  },
  {
    // An adduct or an abbreviated ion: [M + H]+, [BMIM]+.
    rule: 'ion',
    pattern: new RegExp(`(?<=[A-Za-z\\d)])\\]([2-4]?[+${MINUS}][•·]?)(?![A-Za-z\\d([])`, 'g'),
    mark: raised,
    judge: ({ before }, [, charge]) =>
      certainIf(
        /\[\d?M\s?[+\-−–][^[\]]*$|\[M$/.test(before) || (/[+−]/.test(charge) && /\[[A-Za-z][\w()]+$/.test(before)),
      ),
  },
  {
    // An electron or a hole.
    rule: 'ion',
    pattern: new RegExp(`(?<![A-Za-z.]|\\d\\d)(?:e(?=[${MINUS}])|h(?=\\+))(.)(?![A-Za-z\\d])`, 'g'),
    mark: raised,
    judge: (place) =>
      certainIf(isNear(place, /electron|\bholes?\b|[→⇌↔⟶]|H\+|photo/i) && !/^ (?:and|or) \w-/.test(place.after)),
  },
  {
    rule: 'oxidation-state',
    pattern: /(?<![A-Za-z\d])[A-Z][a-z](II|III|IV|VI|VII)(?![A-Za-z\d])/g,
    mark: raised,
    judge: (place, [token, numeral]) => {
      const states = chemistry().oxidationStates.get(token.slice(0, 2));
      return certainIf(Boolean(states?.includes(ROMAN_NUMERALS.indexOf(numeral))) && !followsLabelWord(place));
    },
  },
  {
    rule: 'oxidation-state',
    pattern: /(?<![A-Za-z\d])[A-Z][a-z](0)(?![A-Za-z\d]|\.\d)/g,
    mark: raised,
    judge: (place, [token]) => {
      if (!chemistry().zeroValent.has(token.slice(0, 2)) || isNear(place, siblingsOf(token))) return undefined;
      if (isNear(place, /valent|metallic|elemental|[A-Z][a-z]\d?\+/)) return 'certain';
      if (place.document.mentions(siblingsOf(token), 1, token.slice(0, 2))) return undefined;
      return place.document.mentions(ZERO_VALENT_TOPIC) ? 'certain' : suggestedIf(hasChemicalWords(place));
    },
  },
];

/** Small notations beside formulas: adducts, electrons, oxidation states, deuterated solvents. */
export function readShapes(chunk: string): Reading[] {
  return SHAPES.flatMap(({ rule, pattern, mark, judge }) =>
    matchesOf(pattern, chunk).map((match): Reading => {
      const { start, end } = spanOf(match);
      return { start, end, rule, marks: [mark(end - match[1].length, end)], judge: (place) => judge(place, match) };
    }),
  );
}
