import type { Span } from '../../core';
import { lowered, type Mark, MINUS } from '../reading';
import { anyOf, lazy, matchAt } from '../tables';
import { chemistry } from './knowledge';

/** An element, a group or a bracket, with its amount. The span holds both. */
export interface Part extends Span {
  /** For a bracket, the text inside it. */
  symbol: string;
  /** As written, and empty for one. */
  amount: string;
  inner?: Part[];
}

/** With `whole`, a full stop, slash or minus after a count is punctuation. */
export type Amounts = 'any' | 'whole';

const MAX_DEPTH = 4;
const CLOSING = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const VARIABLE = `[xyzδ](?![a-z]{2})`;
const EXPRESSION = `(?:(?:${NUMBER}[${MINUS}+±])?\\d?${VARIABLE}(?:/\\d)?(?:[${MINUS}+]\\d?${VARIABLE})*)(?![a-z])`;
/** The full stop of CuSO4.5H2O is a hydrate's dot. */
const DECIMAL = String.raw`\d+\.(?![\d.]*H2O)\d+`;
const FRACTION = String.raw`(?<![OH])(?:1/[2-9]|2/[3579]|3/[458]|4/[59]|5/[689]|7/[89])(?!\d)`;
const REPEAT = `(?<=[CH)\\]])(?:2n(?:[${MINUS}+]\\d)?|n)(?![a-z])`;
const AMOUNT = {
  any: new RegExp(
    `${EXPRESSION}|\\(\\d[${MINUS}+]\\d?[xyzδ](?:/\\d|[${MINUS}]y)?\\)|${REPEAT}|${DECIMAL}|${FRACTION}|\\d+`,
    'y',
  ),
  whole: /\d+/y,
};

/** Any other capital is a symbol too, as in ABO3 and RCH2OH. Plausibility weighs it later. */
const symbolPattern = lazy(() => {
  const { groups, oxidationStates, rareElements } = chemistry();
  const names = [...groups.keys()];
  const isLigand = (name: string): boolean => /^[a-z]+$/.test(name);
  const others = [...names.filter((name) => !isLigand(name)), ...oxidationStates.keys(), ...rareElements];
  return new RegExp(`(?<=[(\\[])${anyOf(names.filter(isLigand))}|(?!(?:MA|FA)[a-z])${anyOf(others)}|[A-Z]`, 'y');
});

/** Reads parts from `start` for as long as the text is shaped like a formula. */
export function parseParts(text: string, start: number, amounts: Amounts = 'any', depth = 0): Part[] {
  const parts: Part[] = [];
  for (let offset = start; offset < text.length;) {
    const part = parseBracket(text, offset, amounts, depth) ?? parseSymbol(text, offset);
    if (!part) break;
    part.amount = matchAt(AMOUNT[amounts], text, part.end)?.[0] ?? '';
    offset = part.end += part.amount.length;
    parts.push(part);
  }
  return parts;
}

function parseSymbol(text: string, start: number): Part | undefined {
  const symbol = matchAt(symbolPattern(), text, start)?.[0];
  return symbol ? { start, end: start + symbol.length, symbol, amount: '' } : undefined;
}

function parseBracket(text: string, start: number, amounts: Amounts, depth: number): Part | undefined {
  const closing = CLOSING.get(text[start]);
  if (!closing || depth === MAX_DEPTH) return undefined;
  const inner = parseParts(text, start + 1, amounts, depth + 1);
  let end = inner.at(-1)?.end;
  // Elements that share a site: (Mg,Fe)2SiO4.
  while (end && text[end] === ',') {
    const next = parseSymbol(text, end + 1);
    if (next) inner.push(next);
    end = next?.end;
  }
  if (!end || text[end] !== closing) return undefined;
  return { start, end: end + 1, symbol: text.slice(start + 1, end), amount: '', inner };
}

/** The parts of a text that is a formula from end to end. */
export function parseFormula(text: string): Part[] | undefined {
  const parts = parseParts(text, 0);
  return parts.at(-1)?.end === text.length ? parts : undefined;
}

export function amountMarks(parts: readonly Part[]): Mark[] {
  return parts.flatMap(({ inner, amount, end }) => [
    ...(inner ? amountMarks(inner) : []),
    ...(amount ? [lowered(end - amount.length, end)] : []),
  ]);
}

/** The elements and groups, with brackets opened. */
export function atomsOf(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => (part.inner ? atomsOf(part.inner) : part));
}

/** NaN for a variable or fractional amount. */
export function countOf({ amount }: Part): number {
  return amount ? Number(amount) : 1;
}

export function textOf(parts: readonly Part[]): string {
  return parts.map(({ inner, symbol, amount }) => (inner ? `(${symbol})` : symbol) + amount).join('');
}
