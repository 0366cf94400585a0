import fc from 'fast-check';
import { parseDatabase, SEARCH_OPTIONS, validateRule } from '../../src/rules';
import { Prefilter } from '../../src/rules/prefilter/prefilter';
import { compileSearch } from '../../src/rules/search/search';
import { rule, run, WILD } from './support';

const runs = (count) => ({ seed: 7, numRuns: count * Number(process.env.FUZZ_SCALE ?? 1) });
const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((list) => list.join(''));
const whole = (text) => ({ start: 0, end: text.length });

// Each piece is a pair: Word's syntax, and the regular expression that means the same.
const join = (pieces) => [0, 1].map((side) => pieces.map((piece) => piece[side]).join(''));
const atom = fc.constantFrom(
  ['a', 'a'],
  ['b', 'b'],
  [' ', ' '],
  ['?', '.'],
  ['[ab]', '[ab]'],
  ['[!a]', '[^a]'],
  ['^#', '\\d'],
);
const count = fc.constantFrom(['', ''], ['', ''], ['@', '+?'], ['{2}', '{2}'], ['{1;}', '{1,}'], ['{0,2}', '{0,2}']);
const loose = fc.constantFrom(['*', '.*?'], ['<', '\\b(?=\\w)'], ['>', '\\b(?<=\\w)']);
const simple = fc.oneof({ arbitrary: fc.tuple(atom, count).map(join), weight: 3 }, loose);
const group = fc
  .tuple(fc.array(simple, { maxLength: 2 }), atom, count)
  .map(([inside, last, times]) => join([['(', '('], ...inside, last, [')', ')'], times]));
const pattern = fc.array(fc.oneof(simple, group), { minLength: 1, maxLength: 4 }).map(join);

function referenceMatches(source, text) {
  const matches = [];
  for (let start = 0; start < text.length;) {
    // The look-behind refuses an empty match.
    const expression = new RegExp(`${source}(?<=^.{${start + 1},})`, 'duy');
    expression.lastIndex = start;
    const spans = expression.exec(text)?.indices.map((pair) => pair && { start: pair[0], end: pair[1] });
    if (spans) matches.push({ ...spans[0], groups: spans.slice(1) });
    start = spans ? spans[0].end : start + 1;
  }
  return matches;
}

test('the matcher agrees with a regular expression', () => {
  const property = fc.property(pattern, textOf('aab 1', 12), ([s1, source], text) => {
    fc.pre(/[^<>]/.test(s1));
    expect(compileSearch(s1, WILD).find(text, whole(text))).toEqual(referenceMatches(source, text));
  });
  fc.assert(property, runs(800));
});

const LETTERS = [..."aaAbb  1-’'é水😀"];
const SYNTAX = [...'?*@<>()[]!{},\\^', '[aA]', '[ -]', '[a1]', '{0,1}', '{2}', '(a)', '\\1', '^p', '^w', '^#', '^&'];
const options = fc
  .subarray([...SEARCH_OPTIONS], { maxLength: 3 })
  .map((names) => Object.fromEntries(names.map((name) => [name, true])));
const anyRule = fc.oneof(
  fc.tuple(textOf(LETTERS, 4), options).map(([s1, s1Opt]) => rule(s1, 'x', s1Opt)),
  fc.tuple(textOf([...LETTERS, ...SYNTAX], 5), options).map(([s1, s1Opt]) => rule(s1, 'x', { ...s1Opt, ...WILD })),
  pattern.map(([s1]) => rule(s1, 'x', WILD)),
);
const goodRules = fc
  .array(anyRule, { maxLength: 12, size: 'max' })
  .map((rules) => rules.filter((one) => validateRule(one).length === 0));

test('the prefilter never hides a match', () => {
  const property = fc.property(goodRules, textOf(LETTERS, 30), (rules, text) => {
    const candidates = new Prefilter(rules).candidates(text);
    for (const [index, { s1, s1Opt }] of rules.entries()) {
      const search = compileSearch(s1, s1Opt);
      const starts = candidates.find((candidate) => candidate.index === index)?.starts ?? [];
      expect(search.find(text, whole(text), starts)).toEqual(search.find(text, whole(text)));
    }
  });
  fc.assert(property, runs(800));
});

test('rules together do what they do one after another', () => {
  const results = fc.array(fc.constantFrom('a', 'b ', '', '^&1', 'A-', '$uppercase'), { minLength: 12, maxLength: 12 });
  const property = fc.property(goodRules, results, textOf(LETTERS, 16), (found, tos, text) => {
    const rules = found.slice(0, 5).map((one, index) => ({ ...one, to: tos[index] }));
    expect(run(rules, text)).toBe(rules.reduce((current, one) => run([one], current), text));
  });
  fc.assert(property, runs(200));
});

test('any pattern and replacement is either refused with its cause, or runs', () => {
  const source = textOf([...LETTERS, ...SYNTAX, '^u', '^0', '9', '\n', '\ud83d'], 8);
  const property = fc.property(source, source, options, textOf(LETTERS, 16), (s1, to, s1Opt, text) => {
    const { database, errors } = parseDatabase(JSON.stringify([rule(s1, to, s1Opt)]), 'fuzz');
    expect(database.rules.length + errors.length).toBe(1);
    for (const error of errors) expect(error.cause).not.toBe('');
    run(database.rules, text);
  });
  fc.assert(property, runs(800));
});
