import { readFileSync } from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import schema from '../../databases/database.schema.json';
import standard from '../../databases/standard.json';
import water from '../../databases/water.json';
import { InputError, LIMITS } from '../../src/core';
import { parseDatabase, readDatabase, runExamples } from '../../src/rules';
import { RULE_KEYS } from '../../src/rules/rule-keys';
import { rule, run, WILD } from './support';

const versionOne = readFileSync(path.join(__dirname, 'fixtures/version-1.json'), 'utf8');
const good = rule('a', 'b');
const parse = (file) => parseDatabase(typeof file === 'string' ? file : JSON.stringify(file), 'mine');

test('format version 1 is read, and its examples hold', () => {
  const { database, errors, notes } = parse(versionOne);
  expect([database.name, database.rules.length, errors, notes]).toEqual(['Site office', 3, [], []]);
  expect(database.rules[1].near).toEqual(['slab', 'mix']);
  expect(runExamples(database).map(({ passed }) => passed)).toEqual(Array(6).fill(true));
});

test.each([
  JSON.stringify([good]),
  JSON.stringify(good),
  JSON.stringify({ manifest: { formatVersion: '1' }, rules: [good] }),
  ['```json', JSON.stringify([good]), '```', ''].join('\n'),
  `\ufeff${JSON.stringify({ userDefined: [good] })}`,
  JSON.stringify({ manifest: { version: '1.4', author: 'x' }, userProvided: [good] }),
  "{userProvided: [{s1: 'a', s1Opt: {}, to: 'b',},], /* done */}",
  "// Rules\r\nvar rules = {\r\n list: [{s1: 'a', s1Opt: {}, s2: '', s2Opt: {}, to: 'b'}]\r\n}; // end\r\n",
  "module.exports = [{s1: 'a', s1Opt: {}, to: 'b'}]",
  "export default [{s1: 'a', s1Opt: {}, to: 'b'}];",
  '{"__proto__": [{"s1": "a", "s1Opt": {}, "to": "b"}]}',
  "{__proto__: [{s1: 'a', s1Opt: {}, to: 'b'}]}",
])('reads %s', (text) => {
  expect(parse(text)).toEqual({ database: { id: 'mine', name: 'mine', rules: [good] }, errors: [], notes: [] });
});

test.each([
  ['', 'empty'],
  ['[\n  {s1: "a" s1Opt: {}}\n]', 'line 2, column 12'],
  ['var x = [}', 'line 1, column 10'],
  ['[\r{s1: "a,\r}]', 'line 2, column 9: the line ends inside a text'],
  ['[{s1: “a”}]', 'column 7: “ is a curly quote'],
  ['[{s1: "a"', 'ends too early'],
  ['[{s1: process.exit()}]', 'line 1, column 7'],
  ['[]; alert(1)', 'line 1, column 3'],
  ['{"teh": "the"}', 'no rule database'],
  ['42', 'no rule database'],
  ['{"manifest": {"formatVersion": 2}, "rules": []}', 'format version 2'],
])('refuses %j', (text, message) => {
  expect(() => parse(text)).toThrow(InputError);
  expect(() => parse(text)).toThrow(message);
});

test('refuses too many rules', () => {
  expect(() => readDatabase(Array(LIMITS.rules + 1).fill(good), 'mine')).toThrow(`limit is ${LIMITS.rules}`);
});

test('a bad rule is reported with its position and cause, and the rest are kept', () => {
  const { database, errors } = parse({
    manifest: { wordLists: { a: ['b'] } },
    first: [good, rule('ab[c', 'x', WILD), rule('(a)', '\\2', WILD)],
    second: [{ ...good, near: ['@b'] }, rule('a', 'b', {}, { formats: [{ start: 0, end: 2, format: {} }] })],
  });
  expect(database.rules).toEqual([good]);
  expect(errors.map(({ code, position }) => `${code}: ${position}`)).toEqual([
    'unclosed-bracket: rule 2 of "first", s1, character 3',
    'unknown-group: rule 3 of "first", to, character 1',
    'unknown-word-list: rule 1 of "second", near',
    'bad-formats: rule 2 of "second", formats',
  ]);
  expect(errors[0].cause).toContain('never closed');
});

test('old action names are actions only with an s2, and a note says so', () => {
  const { database, notes } = parse([
    rule('m2', 'superscript', {}, { s2: '2', s2Opt: {} }),
    rule('sub', 'subscript', { matchWholeWord: true }),
  ]);
  expect(run(database.rules, 'm2 sub')).toBe('m<sup>2</sup> subscript');
  expect(notes).toMatchObject([{ code: 'old-action', index: 0 }]);
});

test('an unknown key is noted and dropped', () => {
  const { database, notes } = parse(
    '[{"s1": "a", "s1Opt": {}, "to": "b", "__proto__": {"only": "typing"}, "colour": 1}]',
  );
  expect(database.rules[0].only).toBeUndefined();
  expect(notes.map(({ code, field }) => [code, field])).toEqual([
    ['unknown-key', '__proto__'],
    ['unknown-key', 'colour'],
  ]);
});

describe('the JSON Schema and the reader agree', () => {
  const matchesSchema = new Ajv().compile(schema);
  const isRead = (file) => {
    try {
      return parse(file).errors.length === 0;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };

  test('on the keys of a rule', () => {
    expect(Object.keys(schema.definitions.rule.properties).sort()).toEqual([...RULE_KEYS.keys()].sort());
  });

  test.each([
    [standard],
    [water],
    [JSON.parse(versionOne)],
    [[]],
    [{}],
    [[good]],
    [good],
    [[rule('a', '', { matchWildcards: true })]],
  ])('on good file %#', (file) => expect([matchesSchema(file), isRead(file)]).toEqual([true, true]));

  const badRules = [
    { s1: undefined },
    { s1: '' },
    { s1: 'a'.repeat(LIMITS.patternLength + 1) },
    { s1Opt: undefined },
    { s1Opt: [] },
    { s1Opt: { matchcase: true } },
    { s1Opt: { matchCase: 'yes' } },
    { s1Opt: { matchCase: null } },
    { s2: 'a' },
    { s2Opt: {} },
    { to: undefined },
    { to: 5 },
    { to: 'a'.repeat(LIMITS.replacementLength + 1) },
    { formats: [{ start: 0, end: 1, format: { script: 'low' } }] },
    { formats: [{ start: 0 }] },
    { id: '' },
    { note: 1 },
    { translations: { zh: 1 } },
    { examples: { changes: [['a']] } },
    { exceptions: 'a' },
    { within: [''] },
    { near: [1] },
    { otherwise: 'certain' },
    { carryCase: 1 },
    { certainty: 'sure' },
    { only: 'both' },
  ].map((fault) => [[JSON.parse(JSON.stringify({ ...good, ...fault }))]]);
  const badFiles = [
    [[null]],
    [['a']],
    [{ a: [], b: 1 }],
    [{ manifest: { formatVersion: 2 } }],
    [{ manifest: { wordLists: { a: 'b' } } }],
  ];

  test.each([...badRules, ...badFiles])('on bad file %#', (file) => {
    expect([matchesSchema(file), isRead(file)]).toEqual([false, false]);
  });
});
