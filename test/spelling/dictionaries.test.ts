import { dictionaryFromHunspell } from '../../src/spelling';
import { AffixFile } from '../../src/spelling/dictionary/affix-file';
import { expandHunspell } from '../../src/spelling/dictionary/hunspell';
import { parseWordList } from '../../src/spelling/dictionary/word-list';
import { parsePairs, scorePairs } from '../../src/spelling/scoring';
import { spellerOf } from './support';

describe('word lists', () => {
  test('the first word is the commonest, and a repeat keeps its first place', () => {
    expect(spellerOf('bat\nbit\nbat').best('bxt')).toBe('bat');
    expect(spellerOf(`bit\n${'zyxwvutsrq'.split('').join('ebra\n')}\nbat\nbit`).best('bxt')).toBe('bit');
  });

  test('an alphabetical list gives every word the same count', () => {
    const counts = parseWordList([...'abcdefghij'].join('x\n')).map(({ count }) => count);
    expect(new Set(counts).size).toBe(1);
  });

  test.each([
    'water 1200\nall right 7\n',
    '\uFEFFwater\t1200\r\n\r\nall_right\t7',
    '# Terms\rword,count\rwater,1200\r,\rall right,7\r',
    'sep=;\n"water";"1.200"\n"all right";"7";\n',
    'Plant terms\nwater １２００\nall right 7',
    '  water   1,200 \nall right 7.0',
  ])('%j holds two counted words', (text) => {
    expect(parseWordList(text)).toEqual([
      { term: 'water', count: 1200 },
      { term: 'all right', count: 7 },
    ]);
  });

  test.each([
    ['', 'holds no words'],
    ['air\tn/a\nwater\t5\nsoil\t2', 'Line 1: expected a word and its count'],
    ['water 5\nair -3', 'Line 2: the count of "air"'],
    ['water 5\nsoil 2\nair\tmany', 'Line 3: expected a word and its count'],
    ['water\nair, soil, fire', 'Line 2: expected one word'],
    [`water\n${'x'.repeat(70)}`, 'Line 2: "xxx'],
    ['wa\0ter', 'Line 1: "wa\\u0000ter" holds a control character'],
  ])('%j is refused', (text, message) => expect(() => parseWordList(text)).toThrow(message));
});

describe('Hunspell', () => {
  const forms = (dic, aff) =>
    expandHunspell(dic, new AffixFile(aff))
      .map(({ term }) => term)
      .sort()
      .join(' ');

  test('conditions, stripping and cross products', () => {
    const aff =
      'PFX U Y 1\nPFX U 0 un .\nSFX D Y 2\nSFX D y ied [^aeiou]y\nSFX D 0 ed [aeiou]y\nSFX R N 1\nSFX R 0 er .';
    expect(forms('2\ntry/UD\nplay/UDR\tpo:verb', aff)).toBe(
      'play played player tried try unplay unplayed untried untry',
    );
  });

  test.each([
    ['FLAG long\nSFX Aa Y 1\nSFX Aa 0 er/Bb .\nSFX Bb Y 1\nSFX Bb 0 s .', 'work/Aa'],
    ['FLAG num\nSFX 10 Y 1\nSFX 10 0 er/1,7 .\nSFX 1 Y 1\nSFX 1 0 s .', 'work/10'],
    ['AF 2\nAF A\nAF B\nSFX A Y 1\nSFX A 0 er/2 .\nSFX B Y 1\nSFX B 0 s .', 'work/1'],
  ])('two suffixes, with flags as in %j', (aff, dic) => expect(forms(`1\n${dic}`, aff)).toBe('work worker workers'));

  test('flags that hold forms back', () => {
    const aff = 'NEEDAFFIX n\nFORBIDDENWORD f\nONLYINCOMPOUND c\nSFX S Y 1\nSFX S 0 s .';
    expect(forms('4\nscissor/nS\nsheep/S\nsheeps/f\nfugen/c', aff)).toBe('scissors sheep');
  });

  test('both halves of a circumfix go together', () => {
    const aff = 'CIRCUMFIX X\nPFX G Y 1\nPFX G 0 ge/X .\nSFX T Y 1\nSFX T en t/GX en';
    expect(forms('1\nmachen/T', aff)).toBe('gemacht machen');
  });

  test('the language comes from LANG', () => {
    expect(dictionaryFromHunspell('1\nwater', 'LANG nl_NL').language).toBe('nl-NL');
  });

  test.each([
    ['1\na', 'SFX A Y 1\nSFX A 0', 'Line 2 of the .aff file: the SFX rule is cut short'],
    ['1\na', 'SFX A Y 1\nSFX A 0 s [ab', 'lacks a closing ]'],
    ['0\n', '', 'holds no words'],
  ])('%j with %j is refused', (dic, aff, message) => expect(() => forms(dic, aff)).toThrow(message));
});

describe('pairs', () => {
  test.each(['teh\tthe\nalot\ta_lot\n', 'typo,answer\r\n"teh","the"\r\n\r\nalot, a lot'])('%j holds two', (text) => {
    expect(parsePairs(text)).toEqual([
      { typo: 'teh', answer: 'the' },
      { typo: 'alot', answer: 'a lot' },
    ]);
  });

  test('a line without an answer is refused', () => expect(() => parsePairs('a\tb\nteh')).toThrow('Line 2'));

  test('scoring counts first places and the top three, in any case', () => {
    const pairs = parsePairs('x\ta\nx\tB\nx\tc\nx\td');
    expect(scorePairs(pairs, () => ['A', 'b', 'c', 'd'])).toEqual({ pairs: 4, top1: 25, top3: 75 });
  });
});
