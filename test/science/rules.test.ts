import { ruleKey } from '../../src/core';
import { scienceRuleSummaries, scienceStage } from '../../src/science';
import { correct, find } from '../support/correct';
import { fix, html, STAGES } from './support';

describe.each(scienceRuleSummaries().map((summary) => [ruleKey({ ...summary, rule: summary.id }), summary]))(
  '%s',
  (key, { database, id, certainty, examples, translations }) => {
    const stages = [scienceStage({ chemical: database === 'chemical', unit: database === 'unit' })];
    const ownFindings = (input, options = {}) => find(stages, input, options).filter(({ rule }) => rule === id);

    test('has a Chinese note', () => expect(translations['zh-CN']).toMatch(/[\u4e00-\u9fff]/));

    test.each(examples.changes)('changes %s', (input, expected) => {
      const policy = { rules: new Map(id === 'style-no-break-space' ? [] : [['unit/style-no-break-space', 'off']]) };
      expect(correct(stages, input, { acceptSuggestions: certainty === 'suggested', policy })).toBe(expected);
      expect(ownFindings(input)[0].certainty).toBe(certainty ?? 'certain');
      expect(ownFindings(input, { policy: { rules: new Map([[key, 'off']]) } })).toEqual([]);
    });

    test.each(examples.leaves)('leaves %s', (input) => expect(ownFindings(input)).toEqual([]));
  },
);

test('house style can be made certain, together with the scripts that it rewords', () => {
  const styles = scienceRuleSummaries().filter(({ id }) => id.startsWith('style-'));
  const policy = { rules: new Map(styles.map(({ id }) => [`unit/${id}`, 'certain'])) };
  const result = fix('2x10-3 mg ml-1 and 5KW at 20 oC, in 5 ul', { policy });
  expect(result).toBe(html('2×10^{−3}\u00a0mg mL^{−1} and 5\u00a0kW at 20\u00a0°C, in 5\u00a0µL'));
  expect(correct(STAGES, result, { policy })).toBe(result);
});

test('each database works alone', () => {
  const only = (options) => correct([scienceStage(options)], 'BOD5 in 5 m3');
  expect(only({ chemical: true, unit: false })).toBe(html('BOD{5} in 5 m3'));
  expect(only({ chemical: false, unit: true })).toBe(html('BOD5 in 5 m^{3}'));
});
