import { formatEdit, fromHtml, toHtml } from '../../src/core';
import { literalPattern, literalReplacement, plainPattern, plainReplacement, ruleStage } from '../../src/rules';
import { correct, find } from '../support/correct';
import { databaseOf, rule, run, stageOfRules, WHOLE, WILD } from './support';

const inner = (s2, s2Opt = {}) => ({ s2, s2Opt });
const entry = (s1, to, rest = {}) => rule(s1, to, WHOLE, { carryCase: true, only: 'typing', ...rest });
const typed = (rules, text, options = {}) => run(rules, text, { mode: 'typing', ...options });

describe('what a rule does', () => {
  test.each([
    [rule('h2o2', '$subscript', {}, inner('2')), 'H2O2', 'H<sub>2</sub>O<sub>2</sub>'],
    [rule('m3/d', '$superscript', {}, inner('3')), '3 m3/d', '3 m<sup>3</sup>/d'],
    [rule('note', '$bold'), 'Note: x', '<b>Note</b>: x'],
    [rule('in situ', '$italic'), 'in situ', '<i>in situ</i>'],
    [rule('dn^#', '$uppercase'), 'dn3', 'DN3'],
    [rule('KG', '$lowercase'), 'KG', 'kg'],
    [rule('x', '$5 or $sub'), 'x', '$5 or $sub'],
    [rule('very ', ''), 'very good', 'good'],
    [rule('(<*>), (<*>)', '\\2/\\1', WILD), 'Curie, <b>Marie</b>', '<b>Marie</b>/Curie'],
    [rule('m2', '^& gross'), 'm<sup>2</sup>', 'm<sup>2</sup> gross'],
    [rule('a', '\\1'), 'a', '\\1'],
    [rule('x[0-9]@y', '\\1^s', WILD, inner('([0-9])', WILD)), 'x12y', 'x1\u00a02\u00a0y'],
    [rule('sig', 'Ann^lSite^^office'), 'sig', 'Ann<br>Site^office'],
    [rule('(^13)(a)', '\\1\\2.', WILD), 'a a', 'a. a'],
    [rule('end^p', 'End.^p'), 'the end', 'the End.'],
    [rule('ab c', '$bold', {}, inner('b', WHOLE)), 'ab c', 'ab c'],
    [rule('vm', 'Vmax', {}, { formats: fromHtml('V<sub>max</sub>').formats }), 'vm', 'V<sub>max</sub>'],
  ])('%j', (one, text, expected) => expect(run([one], text)).toBe(expected));

  test('$formula asks the grammar that it is given', () => {
    const formulaEdits = ({ text }, { end }) => [formatEdit(text, end - 1, end, { script: 'sub' })];
    expect(correct([stageOfRules([rule('B2', '$formula')], { formulaEdits })], 'a B2 b')).toBe('a B<sub>2</sub> b');
  });

  test('capitals follow the language', () => {
    const languages = [{ start: 0, end: 2, language: 'tr-TR' }];
    const [{ edits }] = find([stageOfRules([rule('il', '$uppercase')])], 'il', { languages });
    expect(edits.map((edit) => edit.text).join('')).toBe('İL');
  });

  test.each(['$bold', 'a^p\\1', 'one\ntwo\vthree\tfour', '__proto__', '^&'])('%j can be escaped', (text) => {
    expect(run([rule('(x)', literalReplacement(text), WILD)], 'x')).toBe(toHtml({ text, formats: [] }));
    expect([plainPattern(literalPattern(text)), plainReplacement(literalReplacement(text))]).toEqual([text, text]);
  });

  test('codes and actions are no plain text', () => {
    expect([plainPattern('^#'), plainReplacement('$bold'), plainReplacement('^&')]).toEqual(Array(3).fill(undefined));
  });
});

describe('order', () => {
  const lower = rule('H2O', '$subscript', { matchCase: true }, inner('2'));

  test('a later rule sees what an earlier one wrote, and not the reverse', () => {
    expect(run([rule('water', 'H2O'), lower], 'water')).toBe('H<sub>2</sub>O');
    expect(run([lower, rule('water', 'H2O')], 'water')).toBe('H2O');
    expect(run([rule('a', 'aa'), rule('a', 'b', WHOLE)], 'a')).toBe('aa');
  });

  test('a finding names its database and rule', () => {
    const second = {
      id: 'team',
      name: 'Team',
      rules: [rule('q', 'r'), rule('b', 'c'), rule('d', 'e', {}, { id: 'dee', note: 'Why.' })],
    };
    const findings = find(
      [ruleStage([databaseOf([rule('a', 'z')]), databaseOf([]), second], { owner: 'user' })],
      'a b d',
    );
    expect(findings.map(({ database, rule, reason }) => [database, rule, reason])).toEqual([
      ['mine', '1', 'A rule replaces “a” with “z”.'],
      ['team', '2', 'A rule replaces “b” with “c”.'],
      ['team', 'dee', 'Why.'],
    ]);
  });

  test('a bad rule does not stop the others', () => {
    expect(run([rule('[a', 'x', WILD), rule('a', '^z'), rule('', 'x'), rule('a', 'b')], 'a')).toBe('b');
  });

  test("no built-in rule reverses a user's, in the second run either", () => {
    const stages = [stageOfRules([rule('ph', 'PH')]), stageOfRules([rule('ph', 'pH')], { owner: 'builtIn' })];
    expect([correct(stages, 'ph'), correct(stages, 'PH')]).toEqual(['PH', 'PH']);
  });

  test('rules that multiply the text are stopped, and the last is named', () => {
    const rules = Array(40).fill(rule('a', 'a'.repeat(2_000)));
    expect(() => run(rules, 'a')).toThrow('The rule mine/2 would make a paragraph 4000000 characters long.');
  });

  test('only', () => {
    const rules = [rule('a', 'x', {}, { only: 'typing' }), rule('b', 'y', {}, { only: 'document' }), rule('c', 'z')];
    expect([run(rules, 'abc'), typed(rules, 'abc')]).toEqual(['ayz', 'xbz']);
  });
});

describe('surroundings', () => {
  const certainties = (rest, text) =>
    find([stageOfRules([rule('cod', 'COD', WHOLE, rest)])], text).map((f) => f.certainty);

  test.each([
    [{ certainty: 'suggested' }, 'cod', ['suggested']],
    [{ exceptions: ['cape cod'] }, 'Cape Cod, escape cod', ['certain']],
    [{ exceptions: ['Cod'] }, 'Cod cod', ['certain']],
    [{ near: ['mg/l'] }, 'cod 450mg/L', ['certain']],
    [{ near: ['进水'] }, '的进水cod', ['certain']],
    [{ near: ['tank'] }, 'cod tanker', []],
    [{ near: ['tank'], otherwise: 'suggested' }, `tank cod ${'. '.repeat(60)} cod`, ['certain', 'suggested']],
    [{ near: ['cod'] }, 'cod COD', []],
    [{ within: ['cod load'] }, 'cod load, cod', ['certain']],
    [{ near: ['tank'], notNear: ['fish'], otherwise: 'suggested' }, 'cod fish tank', []],
  ])('%j on %s', (rest, text, expected) => expect(certainties(rest, text)).toEqual(expected));

  test('an exception is the whole word around a part', () => {
    expect(run([rule('ntu', 'NTU', {}, { exceptions: ['century'] })], 'Century 5ntu')).toBe('Century 5NTU');
  });
});

describe('shorthand', () => {
  test('carries case', () => {
    const rules = [entry('sh', 'shorthand'), entry('IMO', 'in my opinion'), entry('iph', 'iPhone')];
    expect(typed(rules, 'sh Sh SH IMO Iph')).toBe('shorthand Shorthand SHORTHAND in my opinion iPhone');
  });

  test('the longest trigger wins, in any order', () => {
    const rules = [entry('south', 'S'), rule('h', 'h'), entry('south america', 'SA'), entry('america', 'A')];
    for (const list of [rules, [...rules].reverse()]) expect(typed(list, 'south america, south')).toBe('SA, S');
    const long = 'the united kingdom of great britain and northern ireland';
    expect(typed([entry('great britain', 'GB'), entry(long, 'the UK')], long)).toBe('the UK');
  });

  test('the shorter wins where the longer is switched off', () => {
    const policy = { rules: new Map([['mine/2', 'off']]) };
    expect(typed([entry('south', 'S'), entry('south america', 'SA')], 'south america', { policy })).toBe('S america');
  });

  test('an expansion is not expanded, but it is formatted', () => {
    const rules = [entry('vc', 'vitamin c'), rule('vitamin', '$bold'), entry('c', 'see')];
    expect(typed(rules, 'vc c')).toBe('<b>vitamin</b> c see');
    expect(typed([entry('a', 'b'), entry('b', 'c')], 'a b')).toBe('b c');
  });

  test('an expansion that holds its trigger is made once', () => {
    expect(typed([entry('acme', 'Acme Ltd')], 'acme and Acme Ltd')).toBe('Acme Ltd and Acme Ltd');
  });

  test('entries that act inside words compete too', () => {
    const rules = [
      ['<-', '←'],
      ['<->', '↔'],
      ['allign', 'align'],
      ['ign', 'ing'],
    ].map(([s1, to]) => rule(s1, to, {}, { only: 'typing' }));
    expect(typed(rules, 'a<->b allign beign')).toBe('a↔b align being');
  });

  test('plain rules keep their order in a document', () => {
    expect(run([rule('a', 'b', WHOLE), rule('b', 'c', WHOLE)], 'a')).toBe('c');
  });

  test.each([
    ["would'nt", 'wouldn’t', "would'nt would’nt", "wouldn't wouldn’t"],
    ['would’nt', "wouldn't", "would'nt would’nt", "wouldn't wouldn’t"],
    ['"qa"', '"quality"', '“qa” "qa"', '“quality” "quality"'],
    [":':", '’', ":':", '’'],
    ['dont', 'don’t', 'dont', 'don’t'],
    ["don't", 'don’t', "don't", 'don’t'],
  ])('%s → %s keeps the quotes that were typed', (s1, to, text, expected) => {
    expect(typed([entry(s1, to)], text)).toBe(expected);
  });
});
