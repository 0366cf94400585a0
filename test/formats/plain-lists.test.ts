import { importList } from '../../src/formats';
import { causesOf, correctorOf, pairsOf } from './support';

describe('detection', () => {
  test.each([
    [
      'equals',
      'sa=Hello, world\nx=a; b',
      [
        ['sa', 'Hello, world'],
        ['x', 'a; b'],
      ],
    ],
    [
      'equals',
      'btw\t=\tby the way\nwrt\t=\twith respect to',
      [
        ['btw', 'by the way'],
        ['wrt', 'with respect to'],
      ],
    ],
    [
      'equals',
      'south america = South America\nnz = New Zealand',
      [
        ['south america', 'South America'],
        ['nz', 'New Zealand'],
      ],
    ],
    [
      'equals',
      '[x]=☒\n{}=∅\n<==⇐\n==>=⇒\n-->=→',
      [
        ['[x]', '☒'],
        ['{}', '∅'],
        ['<=', '⇐'],
        ['==>', '⇒'],
        ['-->', '→'],
      ],
    ],
    ['equals', '; old=gone\n// a note, too\n;sig=Regards', [[';sig', 'Regards']]],
    ['equals', 'ohm=U = R·I', [['ohm', 'U = R·I']]],
    [
      'equals',
      'zw＝中文\nbtw=by the way\nteh->the',
      [
        ['zw', '中文'],
        ['btw', 'by the way'],
        ['teh', 'the'],
      ],
    ],
    [
      'arrow',
      'teh->the\n--> -> →\nadn => and',
      [
        ['teh', 'the'],
        ['-->', '→'],
        ['adn', 'and'],
      ],
    ],
    [
      'arrow',
      ':smile: -> 😀\nteh -> the',
      [
        [':smile:', '😀'],
        ['teh', 'the'],
      ],
    ],
    [
      'space',
      'teh the\nalot  a lot\nty thanks, all',
      [
        ['teh', 'the'],
        ['alot', 'a lot'],
        ['ty', 'thanks, all'],
      ],
    ],
    [
      'csv',
      'eq,a=b\nteh,the',
      [
        ['eq', 'a=b'],
        ['teh', 'the'],
      ],
    ],
    [
      'csv',
      'south america,South America\nnew york, New York',
      [
        ['south america', 'South America'],
        ['new york', 'New York'],
      ],
    ],
    [
      'semicolon',
      'pi;3,14\ne;2,72',
      [
        ['pi', '3,14'],
        ['e', '2,72'],
      ],
    ],
    [
      'tsv',
      '<=\t≤ \n"q\t“\n->\t→ \na,b\tc',
      [
        ['<=', '≤'],
        ['"q', '“'],
        ['->', '→'],
        ['a,b', 'c'],
      ],
    ],
    ['json', '[["teh", "the"]]', [['teh', 'the']]],
  ])('%s: %j', async (format, text, pairs) => {
    const list = await importList(text);
    expect([list.format, pairsOf(list), list.skipped]).toEqual([format, pairs, []]);
  });

  test('says when another separator fits too, and takes the format that it is told', async () => {
    const text = 'a=1,x\nb=2,y';
    expect((await importList(text)).notes).toMatchObject([{ cause: 'otherSeparator', detail: ',' }]);
    expect(pairsOf(await importList(text, { format: 'csv' }))[0]).toEqual(['a=1', 'x']);
  });

  test.each([
    ['', 'no entries'],
    ['# only a comment', 'no entries'],
    ['one\ntwo', 'No line pairs'],
    ['The samples were dried for two hours and then weighed.', 'running text'],
    [Buffer.from('%PDF-1.7'), 'This is a PDF'],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old or password-protected'],
    [Buffer.from('7f454c46020101000000000000000000', 'hex'), 'not a text file'],
    ['<?xml version="1.0"?><plist/>', '<plist> at its root'],
  ])('refuses %j', async (input, message) => {
    await expect(importList(input)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining(message),
    });
  });
});

describe('entries', () => {
  test('are whole words, carry case, and act only while typing', async () => {
    expect((await correctorOf('u=you'))('u, U and umbrella')).toBe('you, You and umbrella');
    expect((await correctorOf('u=you', {}, 'document'))('u')).toBe('u');
    expect((await correctorOf('u=you', { actsOn: 'both' }, 'document'))('u')).toBe('you');
  });

  test('with a capital match only that, even below a twin in small letters', async () => {
    expect((await correctorOf('US=United States\n:a:=α\n:A:=Å'))('us US :a: :A:')).toBe('us United States α Å');
  });

  test('hold text, never codes or actions', async () => {
    const corrected = await correctorOf('x^2=x^p\nbb=$bold\ngg=\\1^&\n__proto__=<script>\n[a]*=any');
    expect(corrected('x^2 bb gg __proto__ [a]* a')).toBe('x^p $bold \\1^&amp; &lt;script&gt; any a');
  });

  test('are each carried over or reported with their line', async () => {
    const lines = [
      '# list',
      'a=1',
      'bad line',
      '=x',
      'b=',
      'a=1',
      '',
      'a=2',
      'c=c',
      'd=\u0007',
      `${'e'.repeat(600)}=x`,
    ];
    const list = await importList(lines.join('\r\n'));
    expect(pairsOf(list)).toEqual([['a', '1']]);
    expect(causesOf(list.skipped)).toEqual([
      '3:noSeparator',
      '4:nothingTyped',
      '5:noReplacement',
      '6:duplicate',
      '8:conflict',
      '9:noChange',
      '10:controlCharacter',
      '11:tooLong',
    ]);
  });

  test('keep a comment at the end of the line as a note', async () => {
    const { database } = await importList('cs=C# code # a language');
    expect(database.rules).toMatchObject([{ to: 'C# code', note: 'a language' }]);
  });

  test('with several fixes or a caveat are only suggested', async () => {
    const { database } = await importList(
      'achive->achieve, archive,\nclas->class, a name in code\nty->thank you, everyone\nwat->what,',
    );
    expect(database.rules.map(({ to, certainty }) => [to, certainty])).toEqual([
      ['achieve', 'suggested'],
      ['class', 'suggested'],
      ['thank you, everyone', undefined],
      ['what', 'suggested'],
    ]);
  });

  test('in QMK’s dialect act inside words, unless a colon marks the edge', async () => {
    const corrected = await correctorOf(':thier -> their\nfitler -> filter\n:ture: -> true\n:the:the: -> the');
    expect(corrected('thiers wealthier prefitlers ture mature the the')).toBe(
      'theirs wealthier prefilters true mature the',
    );
  });

  test('stop at the limit on their number', async () => {
    await expect(importList('a=b\n'.repeat(500_001))).rejects.toThrow('more than 500,000 entries');
  });
});

describe('tables', () => {
  const PAIRS = [
    ['btw', 'by the way'],
    ['sa', 'a, "b"'],
  ];

  test.each([
    'btw,by the way\nsa,"a, ""b"""',
    'My list,\n,\nShortcut,Full text\nbtw,by the way\n,\nsa,"a, ""b"""',
    'Saved on 3 May, 2025\nTypo,Fix\nbtw,by the way\nsa,"a, ""b"""',
    'sep=;\nbtw;by the way\nsa;"a, ""b"""',
    'No.,Replacement,Trigger\n1,by the way,btw\n2,"a, ""b""",sa',
    ',btw,by the way,\n,sa,"a, ""b""",',
    '1,btw,by the way\n2,sa,"a, ""b"""',
    '缩写,全称\n btw , by the way \n "sa" , "a, ""b""" ',
    '# short, long\nbtw,by the way\nsa,"a, ""b"""',
  ])('%j', async (text) => {
    const list = await importList(text, { fileName: 'list.csv' });
    expect([pairsOf(list), list.skipped]).toEqual([PAIRS, []]);
  });

  test('take a capitalised first row in any language for a header, and say so', async () => {
    const list = await importList('Lyhenne;Sana\nesim;esimerkiksi\nns;niin sanottu\nym;ynnä muuta');
    expect([pairsOf(list).length, causesOf(list.notes)]).toEqual([3, ['1:title']]);
  });

  test('never guess which two of a lone row’s three cells are meant', async () => {
    expect(causesOf((await importList('ty,thanks, all', { format: 'csv' })).skipped)).toEqual(['1:extraCells']);
  });

  test('lose only the line that has a stray quote or comma', async () => {
    const list = await importList('a,"one\ntwo"\nb,"open\nc,thanks, all\nd,4\ne,"5"\nf');
    expect(pairsOf(list)).toEqual([
      ['a', 'one\ntwo'],
      ['d', '4'],
      ['e', '5'],
    ]);
    expect(causesOf(list.skipped)).toEqual(['3:openQuote', '4:extraCells', '7:noSeparator']);
  });
});

describe('JSON', () => {
  test('a map reports repeated keys and values that are no text', async () => {
    const list = await importList(
      '{\n"teh": "the",\n"teh": "ten",\n"n": 1,\n"__proto__": "p",\n"wich": ["which", "witch"]\n}',
    );
    expect(pairsOf(list)).toEqual([
      ['teh', 'the'],
      ['__proto__', 'p'],
      ['wich', 'which'],
    ]);
    expect(causesOf(list.skipped)).toEqual(['3:conflict', '4:notText']);
  });

  test.each([
    '{"typos": {"teh": "the"}}',
    '[{"replacement": "the", "trigger": "teh"}]',
    "// mine\nvar list = {teh: 'the',};",
    '{“teh”: “the”}',
    '{‘teh’: ”the"}',
    '```json\n{" teh": "the "}\n```',
  ])('%j', async (text) => {
    expect(pairsOf(await importList(text))).toEqual([['teh', 'the']]);
  });

  test('curly quotes inside a text stay', async () => {
    const list = await importList('{“dont”: “don’t”, “q”: “say “yes”, then go”, "r": "“r”"}');
    expect(pairsOf(list).map(([, replacement]) => replacement)).toEqual(['don’t', 'say “yes”, then go', '“r”']);
    expect(causesOf(list.notes)).toEqual(['curlyQuotes']);
  });

  test('a database acts on documents, and a bad rule is reported once with its line', async () => {
    const text =
      "var db = {userDefined: [\n{s1: 'm3', s1Opt: {}, s2: '3', s2Opt: {}, to: 'superscript'},\n{s1: 'x'},\n]}";
    const list = await importList(text);
    expect([causesOf(list.skipped), causesOf(list.notes)]).toEqual([['3:badRule'], ['2:badRule']]);
    expect((await correctorOf(text, {}, 'document'))('m3')).toBe('m<sup>3</sup>');
  });

  test('a syntax error names its line and column', async () => {
    await expect(importList('{\n"a": "b"\n"c": "d"}')).rejects.toThrow('line 3, column 1');
  });
});
