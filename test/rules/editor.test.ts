import { fromHtml, InputError } from '../../src/core';
import { lintRules, ruleFromRichText, runExamples } from '../../src/rules';
import { databaseOf, rule, run, WHOLE, WILD } from './support';

describe('lintRules', () => {
  const lower = rule('H2O', '$subscript', {}, { s2: '2', s2Opt: {} });

  test.each([
    [[rule('a', 'b'), rule('A', 'b', { matchCase: false })], ['duplicate 1 0']],
    [[rule('a', 'b'), rule('a', 'c')], ['conflict 1 0']],
    [[rule('a', 'b', {}, { id: 'x' }), rule('c', 'd', {}, { id: 'x' })], ['duplicate-id 1 0']],
    [[rule('tank', 'tanks')], ['loop 0 0']],
    [[rule('[0-9]', '^&0', WILD)], ['loop 0 0']],
    [[rule('in', 'x', {}, { s2: 'i', s2Opt: {} }), rule('m', 'mm', {}, { s2: 'm', s2Opt: {} })], ['loop 1 1']],
    [
      [rule('a', 'b'), rule('b', 'c'), rule('c', 'a')],
      ['loop 0 2', 'loop 1 0', 'loop 2 1'],
    ],
    [[rule('a', 'b', { ...WILD, ...WHOLE })], ['forbidden-options 0']],
    [[rule('a', '$subscrpt')], ['unknown-action 0']],
    [[rule('h2o', 'H2O'), lower, { ...lower, to: '$bold' }, rule('  ', ' '), rule('[a', 'b', WILD)], []],
    [[rule('a', 'b', {}, { only: 'typing' }), rule('a', 'c', {}, { only: 'document' })], []],
    [[rule('acme', 'Acme Ltd', WHOLE, { carryCase: true })], []],
    [[rule('([0-9])(kW)', '\\1^s\\2', WILD)], []],
  ])('%j', (rules, expected) => {
    expect(lintRules(rules).map(({ code, index, other }) => [code, index, other].join(' ').trim())).toEqual(expected);
  });

  test('finds the one duplicate among 13,000 entries', () => {
    const rules = Array.from({ length: 13_000 }, (_, n) => rule(`w${n}`, `word ${n}`, WHOLE, { only: 'typing' }));
    expect(lintRules([...rules, rules[5]])).toMatchObject([{ code: 'duplicate', index: 13_000, other: 5 }]);
  });
});

test('runExamples tells what went wrong', () => {
  const examples = { changes: [['a & c', 'b & c']], leaves: ['cat'] };
  expect(runExamples(databaseOf([rule('a', 'b', {}, { examples })]))).toMatchObject([
    { passed: true },
    { rule: '1', input: 'cat', expected: 'cat', actual: 'cbt', passed: false },
  ]);
});

describe('ruleFromRichText', () => {
  test.each([
    [' K<sub>m</sub> ', undefined, 'Km, km, Kmart', 'K<sub>m</sub>, km, Kmart'],
    ['x^<i>n</i>', undefined, 'x^n', 'x^<i>n</i>'],
    ['AutoCAD', undefined, 'autocad', 'AutoCAD'],
    ['<b>Ann</b><br>Site office', 'sig', 'sig', '<b>Ann</b><br>Site office'],
  ])('%s', (html, trigger, text, expected) => {
    expect(run([ruleFromRichText(fromHtml(html), trigger)], text)).toBe(expected);
  });

  test.each(['  ', 'a\ufffc', 'one\ntwo', 'a'.repeat(1001)])('refuses selection %#', (text) => {
    expect(() => ruleFromRichText({ text, formats: [] })).toThrow(InputError);
  });
});
