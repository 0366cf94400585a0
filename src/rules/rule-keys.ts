import type { Rule } from './rule';

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isBoolean: Test = (value) => typeof value === 'boolean';
const isOffset: Test = (value) => Number.isInteger(value) && (value as number) >= 0;
const isPair: Test = (value) => listOf(isText)(value) && (value as string[]).length === 2;

function oneOf(...choices: string[]): Test {
  return (value) => choices.includes(value as string);
}

function listOf(test: Test): Test {
  return (value) => Array.isArray(value) && value.every(test);
}

function objectOf(tests: Record<string, Test>, required: string[] = []): Test {
  return (value) =>
    isObject(value) &&
    required.every((key) => key in value) &&
    Object.entries(value).every(
      ([key, inner]) => inner === undefined || (Object.hasOwn(tests, key) && tests[key](inner)),
    );
}

export const isWordList = listOf((word) => isText(word) && word !== '') as (value: unknown) => value is string[];

const isHighlight: Test = (value) => typeof value === 'string' && /^[a-zA-Z]+$/.test(value);
const isFormat = objectOf({
  script: oneOf('sub', 'sup', 'none'),
  bold: isBoolean,
  italic: isBoolean,
  highlight: isHighlight,
});
const isFormatSpan = objectOf({ start: isOffset, end: isOffset, format: isFormat }, ['start', 'end', 'format']);

const DEMANDS: Record<keyof Rule, [Test, string]> = {
  s1: [isText, 'text'],
  s1Opt: [isObject, 'an object of options, such as {} or {"matchCase": true}'],
  s2: [isText, 'text'],
  s2Opt: [isObject, 'an object of options, such as {} or {"matchCase": true}'],
  to: [isText, 'text'],
  formats: [listOf(isFormatSpan), 'a list such as [{"start": 1, "end": 2, "format": {"script": "sub"}}]'],
  id: [(value) => isText(value) && value !== '', 'text that is not empty'],
  note: [isText, 'text'],
  translations: [(value) => isObject(value) && Object.values(value).every(isText), 'an object of texts by language'],
  examples: [
    objectOf({ changes: listOf(isPair), leaves: listOf(isText) }),
    'an object such as {"changes": [["before", "after"]], "leaves": ["text"]}',
  ],
  exceptions: [isWordList, 'a list of words'],
  within: [isWordList, 'a list of phrases'],
  near: [isWordList, 'a list of words'],
  otherwise: [oneOf('suggested'), '"suggested"'],
  notNear: [isWordList, 'a list of words'],
  carryCase: [isBoolean, 'true or false'],
  certainty: [oneOf('certain', 'suggested'), '"certain" or "suggested"'],
  only: [oneOf('typing', 'document'), '"typing" or "document"'],
};

/** For each key of a rule: the test of its value, and that test in words. */
export const RULE_KEYS: ReadonlyMap<string, [Test, string]> = new Map(Object.entries(DEMANDS));
