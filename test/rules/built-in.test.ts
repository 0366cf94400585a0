import fc from 'fast-check';
import standard from '../../databases/standard.json';
import water from '../../databases/water.json';
import { isCertain } from '../../src/core';
import { lintRules, readDatabase, ruleStage, runExamples } from '../../src/rules';
import { builtInDatabase, builtInRuleSummaries } from '../../src/rules/built-in';
import { firstTokenLength } from '../../src/rules/prefilter/clue-index';
import { requirementOf } from '../../src/rules/prefilter/clues';
import { correct, find } from '../support/correct';

const databases = [builtInDatabase('standard'), builtInDatabase('water')];
const stages = [ruleStage(databases, { owner: 'builtIn' })];
const summaries = builtInRuleSummaries();
const inputs = summaries.flatMap(({ examples }) => [...examples.changes.map(([input]) => input), ...examples.leaves]);

test.each([
  ['standard', standard],
  ['water', water],
])('%s is sound, and its examples hold', (id, file) => {
  const { database, errors, notes } = readDatabase(file, id);
  expect([...errors, ...notes, ...lintRules(database.rules)]).toEqual([]);
  expect(runExamples(database).filter(({ passed }) => !passed)).toEqual([]);
});

test('every rule has a name, a reason in both languages, and examples of both kinds', () => {
  const isWhole = ({ id, note, translations, examples }) =>
    /^[a-z]/.test(id) && note && translations['zh-CN'] && examples.changes.length > 0 && examples.leaves.length > 0;
  expect(summaries.filter((summary) => !isWhole(summary))).toEqual([]);
});

test('every rule plays a part in its own examples', () => {
  const idle = databases.flatMap((database) =>
    database.rules.filter((rule) => {
      const alone = [ruleStage([{ ...database, rules: [rule] }], { owner: 'builtIn' })];
      return rule.examples.changes.some(([input]) => find(alone, input).length === 0);
    }),
  );
  expect(idle.map(({ id }) => id)).toEqual([]);
});

test('every rule is found by a whole token, which keeps the scan to one pass over the text', () => {
  const isQuick = ({ s1, s1Opt }) => {
    const { view, clues } = requirementOf(s1, s1Opt);
    return view === 'written' && clues.length > 0 && clues.every((clue) => firstTokenLength(clue) > 0);
  };
  expect(databases.flatMap(({ rules }) => rules.filter((rule) => !isQuick(rule)))).toEqual([]);
});

test('a second pass changes nothing', () => {
  const mixture = fc.array(fc.constantFrom(...inputs), { minLength: 2, maxLength: 4 }).map((texts) => texts.join(' '));
  const property = fc.property(mixture, (text) => {
    expect(find(stages, correct(stages, text)).filter(isCertain)).toEqual([]);
  });
  fc.assert(property, { seed: 3, numRuns: 500, examples: inputs.map((input) => [input]) });
});

test.each([
  ['cod H2O m3/d dn300 CODMn', 'COD H2O m<sup>3</sup>/d DN300 COD<sub>Mn</sub>'],
  ['Influent cod was 450 mg/L and BOD5 was 220 mg/L.', 'Influent COD was 450 mg/L and BOD<sub>5</sub> was 220 mg/L.'],
  ['Check codcr, mlss, tss and ntu.', 'Check COD<sub>Cr</sub>, MLSS, TSS and NTU.'],
  ['Keep the PH between 6 and 9.', 'Keep the pH between 6 and 9.'],
  ['The A2O process treats the wastewater.', 'The A<sup>2</sup>O process treats the wastewater.'],
  ['出水cod、bod5、ss、tn和nh3-n达标，ph值为7。', '出水COD、BOD<sub>5</sub>、SS、TN和NH<sub>3</sub>-N达标，pH值为7。'],
  ['A github-based tool', 'A GitHub-based tool'],
  ['A load of 2 kg/(m3·d)', 'A load of 2 kg/(m<sup>3</sup>·d)'],
  ['Plotted in microsoft excel, Powerpoint and matlab.', 'Plotted in Microsoft Excel, PowerPoint and MATLAB.'],
])('is certain of %s', (text, expected) => expect(correct(stages, text)).toBe(expected));

test.each(['The cod was 450.', 'A 3x4 grid', 'Record the PH.', 'The A2O layout', 'A dn110 drain'])(
  'only suggests in %s',
  (text) => expect(find(stages, text).map(({ certainty }) => certainty)).toEqual(['suggested']),
);

test.each([
  'docx4j-from-github-in-eclipse',
  'Ask @github',
  'See #javascript',
  "require('matlab')",
  'Pass --mlss',
  'Load matlab.engine',
])('only suggests in the identifier %s', (text) =>
  expect(find(stages, text).map(({ certainty }) => certainty)).toEqual(['suggested']),
);

test.each([
  'No, the adventure of the century had no end.',
  'We do what the doc says about the effluent.',
  'Encode the body of the graph.',
  'Wastewater from Cape Cod reaches the bay.',
  'See github.com/acme/mlss or tss_data.csv.',
  'MADE WITH MICROSOFT EXCEL',
  'The oxide A<sub>2</sub>O was found in the sludge.',
])('leaves %s', (text) => expect(find(stages, text)).toEqual([]));
