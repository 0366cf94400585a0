import { toHtml } from '../../../src/core';
import {
  finished,
  formOf,
  NEW_RULE,
  withFormatToggled,
  withReplacement,
} from '../../../src/taskpane/databases/editor/forms';
import { countHits, lintDraft } from '../../../src/taskpane/databases/editor/rule-jobs';
import { findRules } from '../../../src/taskpane/databases/search';

const rule = (s1, to, rest = {}) => ({ s1, s1Opt: {}, to, ...rest });
const shown = ({ to, formats }) => toHtml({ text: to, formats });

test.each([
  ['replace', NEW_RULE],
  ['format', rule('m3', '$superscript', { s2: '3', s2Opt: {} })],
  ['full', rule('^#m', 'x')],
  ['full', rule('a', '^&!')],
  ['full', rule('a', 'b', { s1Opt: { matchPrefix: true } })],
  ['full', rule('dn1', 'DN', { s2: 'dn', s2Opt: {} })],
])('the %s form is the simplest for %j', (form, sample) => {
  expect(formOf(sample)).toBe(form);
});

test('saving drops what is unset, and keeps keys that no form shows', () => {
  const unshown = { id: 'r', otherwise: 'suggested', examples: { leaves: ['x'] } };
  const draft = rule('a', '', {
    s1Opt: { matchCase: false },
    s2Opt: {},
    note: '',
    near: [' tank ', ''],
    formats: [],
    ...unshown,
  });
  expect(finished(draft)).toStrictEqual(rule('a', '', { near: ['tank'], ...unshown }));
});

test('formatting toggles, and stays on its characters while the text is edited', () => {
  const toggled = (draft) => withFormatToggled(draft, { start: 1, end: 2 }, { script: 'sub' });
  const water = toggled(rule('w', 'H2O'));
  expect(shown(withReplacement(water, 'dH2O'))).toBe('dH<sub>2</sub>O');
  expect(shown(withReplacement(water, 'HO'))).toBe('HO');
  expect(shown(toggled(water))).toBe('H2O');
});

test('warnings are those of the draft alone, with the rule that it clashes with', () => {
  const others = [rule('x', 'y'), rule('x', 'y'), rule('colour', 'color')];
  expect(lintDraft({ rule: rule('color', 'colour'), others })).toMatchObject([{ code: 'loop', other: others[2] }]);
  expect(lintDraft({ rule: rule('p', 'q'), others })).toEqual([]);
});

test('a rule that acts only while typing still has its hits counted', () => {
  expect(countHits({ rule: rule('u', 'you', { only: 'typing' }), texts: ['u, u', 'no'] })).toBe(2);
});

test('a search puts the exact trigger first, and overlooks accents and scripts', () => {
  const rules = [rule('x', 'Café au lait'), rule('cafes', 'y'), rule('cafe', 'z'), rule('w', 'H₂O')];
  expect([findRules(rules, ' CAFE'), findRules(rules, 'h2o')]).toEqual([[2, 1, 0], [3]]);
});
