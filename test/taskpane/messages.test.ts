import { createParagraph, applyFindings, isCertain, toHtml } from '../../src/core';
import { type BuiltInId, Engine } from '../../src/engine';
import { builtInSummaries } from '../../src/engine/summaries';
import { loadDataFile } from '../../src/node/data-files';
import { languageOf } from '../../src/taskpane/i18n/messages';
import { reasonTranslator } from '../../src/taskpane/i18n/reasons';
import { SAMPLES } from '../../src/taskpane/review/samples';
import { TEST_DATABASE } from './rules';

test('the language follows Office, with English for any other', () => {
  expect(['zh-CN', 'zh-TW', 'en-GB', 'zu-ZA', undefined].map(languageOf)).toEqual(['zh', 'zh', 'en', 'en', 'en']);
});

test.each(Object.entries(SAMPLES))('the %s database does what its sample shows', async (id, [before, after]) => {
  const engine = await Engine.create({ databases: [id as BuiltInId] }, loadDataFile);
  const paragraph = createParagraph(before);
  expect(toHtml(applyFindings(paragraph, engine.scan([paragraph]).filter(isCertain)))).toBe(after);
});

describe('reasons in Chinese', () => {
  const summaries = builtInSummaries();
  const translate = reasonTranslator(summaries, [TEST_DATABASE], 'zh');

  test('exist for every built-in rule', () => {
    const reasons = summaries.map(({ database, id }) => translate({ database, rule: id, reason: id }));
    expect(reasons.filter((reason) => !/\p{Script=Han}/u.test(reason))).toEqual([]);
  });

  test('join those of several rules, keep the user’s own note, and name the database of a rule without one', () => {
    const [first, second] = summaries.filter(({ note }) => !note.includes('. '));
    const both = translate({ database: first.database, rule: first.id, reason: `${first.note} ${second.note}` });
    expect(both).toBe(first.translations!['zh-CN'] + second.translations!['zh-CN']);
    expect(translate({ database: 'test', rule: '1', reason: 'Spelt out.' })).toBe('Spelt out.');
    expect(translate({ database: 'test', rule: '2', reason: 'A rule replaces it.' })).toBe('“Test rules”中的规则。');
  });
});
