import { type Mark, movedMarks, raised, type Reading, spanOf } from '../reading';
import { matchesOf } from '../tables';
import { amountMarks, parseFormula } from './parse';
import { plausibilityOf } from './plausibility';

const LABELLED =
  /(?<![A-Za-z\d])(\(|[A-Z][A-Za-z\d]{0,8}?\(?)(1[34](?=C)|15(?=N)|1[78](?=O)|32(?=P))(?!.[a-z])((?:[A-Za-z\d]|\)\d)+)/g;

/** A tracer inside a formula, as in K15NO3 and H218O: the rest must be a sure formula, and the whole must not be. */
export function readLabelledCompounds(chunk: string): Reading[] {
  return matchesOf(LABELLED, chunk).flatMap((match): Reading | [] => {
    const [whole, head, mass, tail] = match;
    const parts = parseFormula(head + tail);
    if (!parts || plausibilityOf(parts) !== 'sure' || /^C\d/.test(whole)) return [];
    const asCounts = parseFormula(whole);
    if (asCounts && plausibilityOf(asCounts) === 'sure') return [];
    const counts = amountMarks(parts);
    const isInHead = (mark: Mark): boolean => mark.start < head.length;
    const marks = [
      ...counts.filter(isInHead),
      raised(head.length, head.length + mass.length),
      ...movedMarks(
        counts.filter((mark) => !isInHead(mark)),
        mass.length,
      ),
    ];
    return { ...spanOf(match), rule: 'isotope', marks: movedMarks(marks, match.index), judge: () => 'certain' };
  });
}
