import fc from 'fast-check';
import { createParagraph, InputError, toHtml } from '../../src/core';
import { entryRule, typeText } from '../../src/typing';
import { cases, typed, typistWith } from './support';

const SHORTHAND = {
  sh: 'shorthand',
  u: 'you',
  s: 'seconds',
  btw: 'by the way',
  south: 'S.',
  'south america': 'South America',
  'new york': 'New York',
  'as far as i know it is': 'AFAIK',
  'teh best': 'second to none',
  '(c)': '©',
  '-->': '→',
  '1/2': '½',
  '\\alpha': 'α',
  "could'nt": "couldn't",
  acme: 'acme Ltd',
  ping: 'pong',
  pong: 'ping',
  sig: 'Yours,\nthe team',
  wtr: 'H2O',
};

describe('when a word is finished', () => {
  let typist;
  beforeAll(async () => {
    typist = await typistWith();
  });

  test.each(['So teh ', 'So teh\t', 'So teh\n', 'So teh,', 'So teh;', 'So teh?', 'So "teh"', 'So teh—', 'So teh. '])(
    '%j is corrected at once',
    (text) => expect(typist.correctText(text)?.text).toBe(text.replace('teh', 'the')),
  );

  test.each(['So teh', 'So teh.', 'So teh/', 'So teh@', 'So teh-', "So teh'", 'So teh:', 'So Ca(OH)', 'So teh x'])(
    '%j waits',
    (text) => expect(typist.correctText(text)).toBeUndefined(),
  );

  test('a pause after punctuation finishes it', () => {
    expect(typeText(typist, 'So teh.').text).toBe('So the.');
    expect(typeText(typist, 'So teh').text).toBe('So teh');
  });

  test('the call returns the text, its formatting and the caret', () => {
    const result = typist.correctText('We recieved alot of H2O and teh', 24);
    expect(toHtml(result)).toBe('We received a lot of H<sub>2</sub>O and teh');
    expect(result.caret).toBe(25);
    expect(result.corrections.map(({ typed }) => typed.text)).toEqual(['recieved', 'alot', 'H2O']);
    expect(typist.correctText(result, result.caret)).toBeUndefined();
    expect(() => typist.correctText('So', 3)).toThrow('outside the text');
  });

  test('only the last few words, and only typed ones, are corrected', () => {
    expect(typist.correctText('So teh one two three four five six seven eight ')).toBeUndefined();
    const paragraph = createParagraph('So teh salt adn ');
    expect(typist.correct({ paragraph, caret: 16, typedFrom: 6 }).map(({ start }) => start)).toEqual([12]);
  });

  test('words that arrive together are all corrected', () => {
    const paragraph = createParagraph('So teh one two three four five six seven eight adn ');
    expect(typist.correct({ paragraph, caret: paragraph.text.length, newFrom: 0 })).toHaveLength(2);
  });

  test.each(
    cases(`
      Open teh.txt, C:\\teh\\adn, /usr/teh/adn, teh@adn.org, www.teh.com and teh_adn now.
      See https://example.org/a?teh,adn;H2O now.
      TEH END IS NEAR => THE END IS NEAR
      Teh et al. agree.
      We ran 1H NMR on it. => We ran <sup>1</sup>H NMR on it.
      It held 2.5 × 106 cells from 106 patients. => It held 2.5 × 10<sup>6</sup> cells from 106 patients.
      Add 5 mg L-1 of PO43- now. => Add 5 mg L<sup>-1</sup> of PO<sub>4</sub><sup>3-</sup> now.
      Add Ca(OH)2, then H2O. => Add Ca(OH)<sub>2</sub>, then H<sub>2</sub>O.
      The cod was 450 mg/L today. => The COD was 450 mg/L today.
      The cod swam away.
      h2o is wet => H<sub>2</sub>O is wet
      水中的H2O是 => 水中的H<sub>2</sub>O是
    `),
  )('%s', (keys, result) => expect(typed(typist, keys)).toBe(result));

  test('a very long line comes out as its sentences do', () => {
    const sentence = 'teh H2O ran out. ';
    expect(typed(typist, sentence.repeat(400))).toBe('The H<sub>2</sub>O ran out. '.repeat(400));
  });
});

describe.each(['entries', 'a database'])('shorthand from %s', (source) => {
  let typist;
  beforeAll(async () => {
    const entries = Object.entries(SHORTHAND).map(([trigger, replacement]) => ({ trigger, replacement }));
    typist = await typistWith(source === 'entries' ? {} : { rules: entries.map(entryRule) });
    if (source === 'entries') for (const { trigger, replacement } of entries) typist.entries.add(trigger, replacement);
  });

  test.each(
    cases(`
      Use sh, Sh and SH in a wash. => Use shorthand, Shorthand and SHORTHAND in a wash.
      I SEE U NOW, and the DNA U see => I SEE YOU NOW, and the DNA You see
      btw it works. u see => By the way it works. You see
      Go south now, to south america. => Go S. now, to South America.
      south america is far. new york too => South America is far. New York too
      So as far as i know it is true => So AFAIK true
      It is teh best of teh lot => It is second to none of the lot
      Mine (c) 2024 --> yours, f(c) => Mine © 2024 → yours, f(c)
      Add 1/2 cup of \\alpha now => Add ½ cup of α now
      On 1/2/2024 take 11/2 or 3.1/2 cups.
      The u.s. is at https://example.org/u/sh and sh@example.org or run.sh now.
      It's a u-turn.
      We could'nt and could’nt => We couldn't and couldn’t
      Ask acme about it once more => Ask acme Ltd about it once more
      Say ping and pong to all => Say pong and ping to all
      Bye. sig is it => Bye. Yours,<br>the team is it
      Add wtr now => Add H<sub>2</sub>O now
    `),
  )('%s', (keys, result) => expect(typed(typist, keys)).toBe(result));
});

test("a user's rule may format, and is never reversed", async () => {
  const formats = [{ start: 0, end: 7, format: { italic: true } }];
  const typist = await typistWith({
    rules: [
      { ...entryRule({ trigger: 'ec', replacement: 'E. coli' }), formats },
      { s1: 'Adidas', s1Opt: { matchCase: true }, to: 'adidas' },
      { s1: 'old', s1Opt: {}, to: 'new', only: 'document' },
    ],
  });
  expect(typed(typist, 'Adidas has old ec here')).toBe('adidas has old <i>E. coli</i> here');
});

test('entries are added, counted, listed and removed, and act at once', async () => {
  const typist = await typistWith({ databases: [] });
  const { entries } = typist;
  entries.add('sh', 'short');
  expect(typist.correctText('A sh ').text).toBe('A short ');
  entries.add('SH', 'shorthand');
  entries.add('__proto__', '$bold ^p');
  expect(entries.count).toBe(2);
  expect(entries.list()[0]).toEqual({ trigger: 'SH', replacement: 'shorthand' });
  expect(typist.correctText('A sh __proto__ ').text).toBe('A shorthand $bold ^p ');
  expect([entries.remove('sh'), entries.remove('sh'), entries.count]).toEqual([true, false, 1]);
  expect(typist.correctText('A sh ')).toBeUndefined();
  expect(() => entries.add(' ', 'x')).toThrow(InputError);
});

test('with case fixes alone, any keys come out as the same letters', async () => {
  const typist = await typistWith({ databases: [] });
  const piece = fc.constantFrom(...'the|i|THe|hELLO|monday|a|é|😀|水|5|.|!|(|"|\'| | | |\t|\n|=|-|e.g.'.split('|'));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
      const keys = pieces.join('');
      expect(typeText(typist, keys).text.toLowerCase()).toBe(keys.toLowerCase());
    }),
    { seed: 5, numRuns: 300 },
  );
});
