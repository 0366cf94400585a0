import { validateRule } from '../../src/rules';
import { marked, rule, run, WHOLE, WILD } from './support';

describe('options', () => {
  test.each([
    ['cod', {}, 'cod Cod encoder', '[cod] [Cod] en[cod]er'],
    ['cod', { matchCase: true }, 'cod Cod', '[cod] Cod'],
    ['été', {}, 'ÉTÉ ete', '[ÉTÉ] ete'],
    ['aa', {}, 'aaaaa', '[aa][aa]a'],
    ['cod', WHOLE, 'cod, codé cod5 my_cod (cod)', '[cod], codé cod5 my_cod ([cod])'],
    ['in', { matchPrefix: true }, 'inlet drain in', '[in]let drain [in]'],
    ['in', { matchSuffix: true }, 'inlet drain in', 'inlet dra[in] [in]'],
    ['e-mail', { ignorePunct: true }, '-email. e.mail e mail', '-[email]. [e.mail] e mail'],
    ['waste water', { ignoreSpace: true }, ' wastewater waste  water ', ' [wastewater] [waste  water] '],
    ['ab', { ignoreSpace: true, ignorePunct: true, matchWholeWord: true }, 'a, b cab', '[a, b] cab'],
    ['[0-9]{3}', { ...WILD, ignoreSpace: true }, '1 2 3 4', '[1 2 3] 4'],
    ['colour', { matchSoundsLike: true }, 'Color, killer and colours', '[Color], killer and colours'],
    ['their', { matchSoundsLike: true }, 'there they’re then', '[there] [they’re] then'],
    ['John Smith', { matchSoundsLike: true }, 'Jon Smyth; Jon. Smyth', '[Jon Smyth]; Jon. Smyth'],
  ])('%s with %j', (s1, options, text, expected) => expect(marked(s1, options, text)).toBe(expected));
});

describe('whole words', () => {
  test.each([
    ['t', "don't t", "don't [t]"],
    ['don', 'don’t', 'don’t'],
    ['it', "it's 'it'", "it's '[it]'"],
    ['pump', "the pump's seal", "the [pump]'s seal"],
    ['cod', '进水cod为 codの値 cod는', '进水[cod]为 [cod]の値 [cod]는'],
    ['污水', '生活污水处理', '生活[污水]处理'],
    ['물', '물 건물', '[물] 건물'],
    ['(c)', '(c) f(c) 501(c), (C).', '[(c)] f(c) 501(c), [(C)].'],
    ['w/', 'w/ w/o', '[w/] w/o'],
    ['...', 'wait...now', 'wait[...]now'],
    ['1/2', '1/2 11/2 1/2/2024 1/2.', '[1/2] 11/2 1/2/2024 [1/2].'],
    ['co', 'co\u00adoperate', 'co\u00adoperate'],
  ])('%s in %s', (s1, text, expected) => expect(marked(s1, WHOLE, text)).toBe(expected));
});

describe('wildcards', () => {
  test.each([
    ['s?t', 'sat Sat s😀t st', '[sat] Sat [s😀t] st'],
    ['s*d', 'sad started', '[sad] [started]'],
    ['lo@t', 'lt lot loot', 'lt [lot] [loot]'],
    ['[0-9]@', '12', '[1][2]'],
    ['<(inter)', 'interest splintered', '[inter]est splintered'],
    ['(in)>', 'within interest', 'with[in] interest'],
    ['<*>', 'two words', '[two] [words]'],
    ['t[!a-m]ck', 'tack tock', 'tack [tock]'],
    ['fe{2}d', 'fed feed feeed', 'fed [feed] feeed'],
    ['10{1,3}', '1 10 10000', '1 [10] [1000]0'],
    ['10{2;}', '10 10000', '10 [10000]'],
    ['colou{0,1}r', 'color colour', '[color] [colour]'],
    ['(ab){2}', 'ab abab', 'ab [abab]'],
    ['\\(\\?\\)[*][!][@]\\\\', '(?)*!@\\', '[(?)*!@\\]'],
    ['[]a-][[]', ']]-[', ']][-[]'],
    ['[-^=—]', 'a-b–c—d', 'a[-]b[–]c[—]d'],
    ['[^#^$]{2}', 'é1 a.', '[é1] a.'],
    ['[!^13]@.', 'One. Two.', '[One.][ Two.]'],
    ['(<[a-z]@>) \\1>', 'it is is isle', 'it [is is] isle'],
  ])('%s', (s1, text, expected) => expect(marked(s1, WILD, text)).toBe(expected));

  test.each([
    ['[abc', 'unclosed-bracket', 0],
    ['a(b', 'unclosed-bracket', 1],
    ['a)b', 'unopened-bracket', 1],
    ['a[z-a]', 'bad-range', 2],
    ['@a', 'bad-repeat', 0],
    ['a*{2}', 'bad-repeat', 2],
    ['a{3,2}', 'bad-repeat', 1],
    ['a{x}', 'bad-repeat', 1],
    ['a{99999999}', 'bad-repeat', 1],
    ['((a{200}){200}){200}', 'too-complex', undefined],
    ['a\\', 'bad-code', 1],
    ['a^z', 'bad-code', 1],
    ['a^d', 'unsupported-code', 1],
    ['a^13b', 'paragraph-mark-inside', 1],
    ['^13{2}', 'paragraph-mark-inside', 0],
    ['a[.^13]', 'paragraph-mark-inside', 3],
    ['\\1(a)', 'unknown-group', 0],
    ['<>', 'empty-pattern', undefined],
  ])('refuses %s', (s1, code, offset) => {
    expect(validateRule(rule(s1, 'x', WILD))).toEqual([expect.objectContaining({ code, field: 's1', offset })]);
  });

  // Each would take a backtracking matcher longer than any time-out.
  test.each(['*a*a*a*a*b', '(a@)@b', '((a{1,}){1,}){1,}b', '(a{1,20}){1,20}b', '(*a)(*a)*\\1\\2b'])(
    '%s ends on a long paragraph',
    (s1) => {
      const text = `b ${'a'.repeat(s1.includes('\\') ? 2_000 : 20_000)}`;
      expect(run([rule(s1, 'x', WILD)], text)).toBe(text);
    },
  );
});

describe('codes', () => {
  test.each([
    ['^#^$^?', '1a. 11a', '[1a.] 11a'],
    ['a^wb', 'a \t\u00a0b ab', '[a \t\u00a0b] ab'],
    ['^t^s^~^-^+^=^^^%^v', '\t\u00a0\u2011\u00ad—–^§¶', '[\t\u00a0\u2011\u00ad—–^§¶]'],
    ['^65^0151^0233^130^u8776', 'A—éé≈', '[A—éé≈]'],
    ['a^lb', 'a<br>b', '[a<br>b]'],
    ['^pa', 'a a', '[a] a'],
    ['a^13', 'a a', 'a [a]'],
  ])('%s', (s1, text, expected) => expect(marked(s1, {}, text)).toBe(expected));

  test('a note mark can be context', () => {
    expect(run([rule(' ^f', '', {}, { s2: ' ', s2Opt: {} })], 'as shown \ufffc here')).toBe('as shown\ufffc here');
  });

  test('a match never crosses a break that an earlier rule wrote', () => {
    const rules = [rule(';', '^p'), rule('a*b', 'x', WILD), rule('^pb', 'B')];
    expect(run(rules, 'a;b')).toBe('a<br>B');
  });
});
