import { MINUS } from '../reading';
import { isUnit, lastOfRunTogether, UNIT_LETTERS, unitTables } from './symbols';

const NUMBER_BEFORE =
  /(?:(?<![A-Za-z\d.]|[A-Za-z]-)\d[\d.,]*|[x×]\s?10\d+|[⁰-⁹²³¹½万亿千百]|\b(?:million|billion|thousand|hundred))[\s-]?$/;
const LAST_WORD = new RegExp(`([${UNIT_LETTERS}%℃]+)(?:[${MINUS}]?\\d|[⁻²³¹]+)?\\)?(\\s?[/·⋅∙•.*×:]\\s?\\(?|\\s|)$`);
const FIRST_WORD = new RegExp(`^\\s?([/·⋅∙•]?)\\s?\\(?([${UNIT_LETTERS}%℃]+)`);
/** What is measured may stand inside a unit: kg N ha-1, g dry soil-1. */
const SUBSTANCE = /\s\S{1,12}\s$/;

export function followsNumber(before: string): boolean {
  return NUMBER_BEFORE.test(before.slice(-20));
}

function isUnitLike(word: string): boolean {
  return isUnit(word) || unitTables().counted.has(word) || /[%℃]$/.test(word) || Boolean(lastOfRunTogether(word));
}

/** Whether a unit ends the text. A word that is also English counts only if it is itself part of a quantity. */
export function followsUnit(before: string): boolean {
  const match = LAST_WORD.exec(before.slice(-20));
  if (!match || !isUnitLike(match[1])) return false;
  const isAlsoWord = /^(?:a|A|in|days?|years?|week|month|cells?|miles?)$/.test(match[1]) && /^\s$/.test(match[2]);
  return !isAlsoWord || followsNumber(before.slice(0, -match[0].length));
}

export function followsUnitAndSubstance(before: string): boolean {
  const once = before.replace(SUBSTANCE, ' ');
  return once !== before && (followsUnit(once) || followsUnit(once.replace(SUBSTANCE, ' ')));
}

/** The unit that the text begins with, if it does. */
export function leadingUnit(after: string): string | undefined {
  const word = FIRST_WORD.exec(after)?.[2];
  return word && isUnitLike(word) && !/^(?:a|in|A)$/.test(word) ? word : undefined;
}
