import fc from 'fast-check';
import {
  applyFindings,
  applyToRichText,
  formatEdit,
  invertEdits,
  OBJECT_MARK,
  scanParagraph,
  stageOf,
  toHtml,
} from '../../src/core';
import { formattedParagraph, literalRules, literalStage } from '../support/arbitrary';
import { correct, find } from '../support/correct';

const SUB = { script: 'sub' };
const builtIn = (literal, to, certainty = 'certain') => literalStage(literal, to, { owner: 'builtIn', certainty });
const written = (findings) => findings.flatMap(({ edits }) => edits.map((edit) => [edit.expected, edit.text]));

test('a later stage builds on an earlier one, and the two make one finding', () => {
  const stages = [literalStage('water', 'H2O'), builtIn('2', SUB)];
  expect(correct(stages, 'Add water now')).toBe('Add H<sub>2</sub>O now');
  expect(find(stages, 'Add water now')).toMatchObject([{ start: 4, end: 9, text: 'water', rule: 'water' }]);
});

test.each([
  ['5KW', '5kW', [['K', 'k']]],
  ['teh', 'the', [['eh', 'he']]],
  ['in', 'ion', [['', 'o']]],
  ['😀a', '😁a', [['😀', '😁']]],
  [
    'javascript',
    'JavaScript',
    [
      ['j', 'J'],
      ['s', 'S'],
    ],
  ],
  [
    'the colr of it',
    'the color of them',
    [
      ['', 'o'],
      ['it', 'them'],
    ],
  ],
  ['right', 'right', []],
])('%s to %s edits only what changes', (from, to, edits) => {
  expect(written(find([literalStage(from, to)], from))).toEqual(edits);
});

test('letters that stay keep their own formatting', () => {
  expect(correct([literalStage('abc', 'Abc')], '<b>a</b>b<i>c</i>')).toBe('<b>A</b>b<i>c</i>');
});

test('corrections that cancel out are no finding', () => {
  expect(find([literalStage('a', 'b'), literalStage('b', 'a')], 'a')).toEqual([]);
});

test("a built-in never reverses a user's rule, even one with nothing to change", () => {
  expect(correct([literalStage('kW', 'KW'), builtIn('KW', 'kW')], '5 kW')).toBe('5 KW');
  expect(correct([literalStage('KW', 'KW'), builtIn('KW', 'kW')], '5 KW')).toBe('5 KW');
});

test("a built-in leaves the author's scripts alone, and a user's rule need not", () => {
  expect(correct([builtIn('2', SUB)], 'm<sup>2</sup>')).toBe('m<sup>2</sup>');
  expect(correct([literalStage('2', SUB)], 'm<sup>2</sup>')).toBe('m<sub>2</sub>');
});

test.each([
  'https://example.org/H2O',
  '(www.example.org/H2O)',
  'H2O@example.org',
  'example.com/H2O',
  'doi:10.1000/H2O',
  '10.1016/j.H2O.1',
  'C:\\data\\H2O',
  '/data/H2O/raw',
  'H2O.xlsx',
  'flux_H2O',
  '`H2O`',
])('built-ins leave %s', (address) => {
  expect(correct([builtIn('2', SUB)], `H2O ${address}`)).toBe(`H<sub>2</sub>O ${address}`);
});

test.each(['TiO2/C', 'Fe@SiO2', 'CO2.', 'mg/m2/d', 'CuSO4.5H2O', '见www.example.org，H2O'])(
  '%s is no address',
  (text) => {
    expect(correct([builtIn('2', SUB)], text)).toContain('<sub>2</sub>');
  },
);

test("soft protection stops built-ins, and hard protection stops the user's rules too", () => {
  const count = (stage, reason) => find([stage], 'ab', { protectedSpans: [{ start: 0, end: 1, reason }] }).length;
  expect(count(builtIn('a', 'x'), 'code')).toBe(0);
  expect(count(literalStage('a', 'x'), 'code')).toBe(1);
  expect(count(literalStage('a', 'x'), 'field')).toBe(0);
  expect(count(literalStage('ab', 'axb'), 'locked')).toBe(0);
  expect(count(literalStage('ab', 'ax'), 'locked')).toBe(1);
});

test('nothing is deleted where undo could not put it back', () => {
  const afterField = { protectedSpans: [{ start: 0, end: 1, reason: 'field' }] };
  expect(find([literalStage('b', '')], 'abcb', afterField)).toMatchObject([{ start: 3 }]);
  expect(find([literalStage('b', 'x')], 'abcb', afterField)).toHaveLength(2);
});

test('an object is never removed or copied', () => {
  expect(find([literalStage(`a${OBJECT_MARK}`, 'b'), literalStage('a', OBJECT_MARK)], `a${OBJECT_MARK}`)).toEqual([]);
});

test('of two proposals for one place the first wins, also on the second pass', () => {
  const propose = ({ text }) =>
    ['sub', 'sup'].map((script) => ({
      ...{ start: 0, end: 1, certainty: 'certain', database: 'test', rule: script, reason: '' },
      edits: [formatEdit(text, 0, 1, { script })],
    }));
  const stages = [{ ...stageOf(propose), owner: 'user' }];
  expect(correct(stages, correct(stages, '2'))).toBe('<sub>2</sub>');
});

test('a suggestion is told in the offsets of the original, and combines with what is certain', () => {
  const stages = [literalStage('x', 'long'), builtIn('-1', { script: 'sup' }), builtIn('-', '−', 'suggested')];
  expect(correct(stages, 'x L-1')).toBe('long L<sup>-1</sup>');
  expect(correct(stages, 'x L-1', { acceptSuggestions: true })).toBe('long L<sup>−1</sup>');
});

test('the policy switches a rule off, makes it certain, and exempts words', () => {
  const stages = [builtIn('ml', 'mL', 'suggested'), builtIn('eh', 'he')];
  const run = (policy) => correct(stages, 'teh ml', { policy });
  expect(run({})).toBe('the ml');
  expect(
    run({
      rules: new Map([
        ['test/ml', 'certain'],
        ['test/eh', 'off'],
      ]),
    }),
  ).toBe('teh mL');
  expect(run({ neverCorrect: new Set(['teh']) })).toBe('teh ml');
});

test('the findings of many stages equal the stages run one by one, and can be inverted', () => {
  const scan = (paragraph, stages) => scanParagraph(paragraph, stages, { mode: 'document', paragraphs: [paragraph] });
  const property = fc.property(formattedParagraph, literalRules(), (paragraph, rules) => {
    const stages = rules.map(([literal, to]) => literalStage(literal, to));
    const oneByOne = stages.reduce((text, stage) => applyFindings(text, scan(text, [stage])), paragraph);
    const findings = scan(paragraph, stages);
    const result = applyFindings(paragraph, findings);
    expect(result.text).toBe(oneByOne.text);
    expect(toHtml(result)).toBe(toHtml(oneByOne));
    const inverse = invertEdits(
      paragraph,
      findings.flatMap((finding) => finding.edits),
    );
    expect(toHtml(applyToRichText(result, inverse))).toBe(toHtml(paragraph));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
