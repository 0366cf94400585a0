import * as edits from '../../../src/taskpane/databases/edits';

const rule = (s1, to = s1.toUpperCase()) => ({ s1, s1Opt: {}, to });
const home = { id: 'd', name: 'Mine' };
const [a, b, c] = ['a', 'b', 'c'].map((text) => rule(text));

/** Each edit was made on the same list, and meets the stored result of those before it. */
const replayed = (...steps) =>
  steps.reduce((databases, step) => JSON.parse(JSON.stringify(step(databases))), [{ ...home, rules: [a, b, c] }]);
const resultsOf = (...steps) =>
  replayed(...steps)
    .flatMap(({ rules }) => rules.map(({ to }) => to))
    .join(' ');

test.each([
  ['a deletion above an edit', [edits.removeRule('d', a), edits.replaceRule(home, b, rule('b', '1'))], '1 C'],
  [
    'two edits of one rule',
    [edits.replaceRule(home, b, rule('b', '1')), edits.replaceRule(home, b, rule('b', '2'))],
    'A 1 C 2',
  ],
  ['a deletion of an edited rule', [edits.replaceRule(home, b, rule('b', '1')), edits.removeRule('d', b)], 'A 1 C'],
  ['two deletions of one rule', [edits.removeRule('d', b), edits.removeRule('d', b)], 'A C'],
  ['a move of a deleted rule', [edits.removeRule('d', b), edits.moveRule('d', b, 1)], 'A C'],
  ['a move past the end', [edits.moveRule('d', b, 1), edits.moveRule('d', b, 1)], 'A C B'],
  ['a new rule in a deleted database', [edits.removeDatabase('d'), edits.addRules(home, [rule('x')])], 'X'],
  [
    'an undone deletion of a database made anew',
    [edits.removeDatabase('d'), edits.addRules(home, [rule('x')]), edits.insertDatabase({ ...home, rules: [a] }, 0)],
    'X A',
  ],
])('two windows lose nothing: %s', (_, steps, expected) => {
  expect(resultsOf(...steps)).toBe(expected);
});

test('a rule that another window switched off keeps its id through an edit', () => {
  const [{ rules }] = replayed(edits.nameRule('d', b, 'r1'), edits.replaceRule(home, b, rule('b', '1')));
  expect(rules).toEqual([a, { ...rule('b', '1'), id: 'r1' }, c]);
});
