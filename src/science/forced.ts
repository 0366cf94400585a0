import { type Edit, type Paragraph, shifted, type Span } from '../core';
import { readIon } from './chemistry/charge';
import { isIsotope, isIsotopeLabel } from './chemistry/isotopes';
import { amountMarks, parseParts, type Part, textOf } from './chemistry/parse';
import { rightSpellings } from './chemistry/wrong-case';
import { editsOf } from './marks';
import { lowered, type Mark, MINUS, raised, rewritten } from './reading';
import { matchAt } from './tables';
import { flattened } from './unicode-scripts';

const FINAL_SIGN = new RegExp(`[+${MINUS}](?![A-Za-z\\d(])`, 'y');
const COUNT = /(?<=[A-Za-z)\]])\d+(?:\.\d+)?/y;

/** Reads the span as formulas, however unlikely they are. */
export function formulaEdits({ text }: Paragraph, span: Span): Edit[] {
  return [...flattened(text.slice(span.start, span.end)).matchAll(/\S{1,500}/g)].flatMap(({ 0: word, index }) => {
    const right = rightSpellings().get(word.toLowerCase());
    const respelling = right && right !== word ? [rewritten(0, word.length, right)] : [];
    const marks = [...respelling, ...forcedMarks(right ?? word)];
    return editsOf(
      text,
      marks.map((mark) => shifted(mark, span.start + index)),
    );
  });
}

function forcedMarks(word: string): Mark[] {
  const marks: Mark[] = [];
  const mass = /^\d*/.exec(word)?.[0] ?? '';
  const rest = word.slice(mass.length);
  if (isIsotopeLabel(mass, rest) || (mass.length > 1 && isIsotope(mass, rest))) marks.push(raised(0, mass.length));
  for (let offset = 0; offset < word.length;) {
    const parts = parseParts(word, offset);
    if (parts.length > 0) {
      const ion = readIon(word, parts) ?? unlistedIon(word, parts);
      marks.push(...(ion?.marks ?? amountMarks(parts)));
      offset = ion?.end ?? parts[parts.length - 1].end;
    } else {
      const count = matchAt(COUNT, word, offset)?.[0];
      if (count) marks.push(lowered(offset, offset + count.length));
      offset += count?.length ?? 1;
    }
  }
  return marks;
}

/** With no chemistry to go by, the last digit is the charge after a lone symbol, or after another digit. */
function unlistedIon(word: string, parts: Part[]): { marks: Mark[]; end: number } | undefined {
  const last = parts[parts.length - 1];
  if (!matchAt(FINAL_SIGN, word, last.end)) return undefined;
  const hasSize = /^\d\d$/.test(last.amount) || (parts.length === 1 && /\D\d$/.test(textOf(parts)));
  const body = hasSize ? { ...last, amount: last.amount.slice(0, -1), end: last.end - 1 } : last;
  return { marks: [...amountMarks([...parts.slice(0, -1), body]), raised(body.end, last.end + 1)], end: last.end + 1 };
}
