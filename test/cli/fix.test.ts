import { symlinkSync } from 'node:fs';
import { buildDocx, paragraph, partOf } from '../support/build-docx';
import { markupOf } from '../support/docx-samples';
import { useFolder } from './emend';

const { at, emend, list, read, write } = useFolder();
const WATER = buildDocx(paragraph('Pure H', '2O.'));
const FIXED = ['Pure H<sub>2</sub>O.'];
const rules = (...userProvided) =>
  JSON.stringify({ userProvided: userProvided.map((rule) => ({ s1Opt: {}, ...rule })) });

describe('standard input', () => {
  test('comes out a line for a line, in Unicode or as HTML', () => {
    const input = 'H2O & <CO2>\r\n\nlast';
    expect(emend('fix -', input)).toEqual({ status: 0, stdout: 'H₂O & <CO₂>\r\n\nlast', stderr: '' });
    expect(emend('fix - --format html', input).stdout).toBe('H<sub>2</sub>O &amp; &lt;CO<sub>2</sub>&gt;\r\n\nlast');
  });

  test('shows an inserted break', () => {
    write({ 'own.json': rules({ s1: 'sig', to: 'Best,^pA.^lB.' }) });
    expect(emend('fix - --format html --databases none --rules own.json', 'sig H2O\n').stdout).toBe(
      'Best,<br>A.<br>B. H2O\n',
    );
    expect(emend('fix - --rules own.json', 'sig\r\n').stdout).toBe('Best,\r\nA.\r\nB.\r\n');
  });
});

describe('rules', () => {
  test('can be made certain, only suggested or turned off, and words can be spared', () => {
    write({
      'own.json': rules(
        { id: 'a', s1: 'aa', to: 'A', certainty: 'suggested' },
        { s1: 'bb', to: 'B' },
        { s1: 'cc', to: 'C' },
      ),
    });
    const flags = '--certain own/a --suggest own/2 --off own/3 --never H2O';
    expect(emend(`fix - --rules own.json ${flags}`, 'aa bb cc H2O CO2').stdout).toBe('A bb cc H2O CO₂');
  });

  test.each([
    ['--rules bad.json', /bad\.json.*2.*\n.*bad rule/s],
    ['--rules missing.json', /missing\.json: There is no such file/],
    ['--off water/nothing', /There is no rule "water\/nothing"/],
    ['--databases chemistry', /There is no database "chemistry"/],
  ])('%s is refused', (flags, message) => {
    write({ 'bad.json': rules({ s1: 'a', to: 'b' }, { s1: '[a', s1Opt: { matchWildCards: true }, to: 'b' }) });
    expect(emend(`fix - ${flags}`, 'a')).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
});

describe('a document', () => {
  test('is corrected into a copy, with or without revisions', async () => {
    write({ 'a.docx': WATER });
    expect(emend('fix a.docx -o b.docx')).toEqual({ status: 0, stdout: '', stderr: 'a.docx: 1 change.\n' });
    expect(emend('fix a.docx -o c.docx --track-changes').stderr).toBe('a.docx: 1 tracked change.\n');
    expect(await markupOf(read('b.docx'))).toEqual(FIXED);
    expect(partOf(read('c.docx'))).toContain('w:author="Emend"');
    expect(read('a.docx').equals(WATER)).toBe(true);
  });

  test.each([
    ['a.docx', /Say where the result goes/],
    ['a.docx -o ./a.docx', /use --in-place/],
    ['a.docx -o link/a.docx', /use --in-place/],
    ['a.docx --out-dir .', /use --in-place/],
    ['a.docx -o b.docx --in-place', /cannot be used with/],
    ['a.docx sub/a.docx -o b.docx', /Use --out-dir/],
    ['a.docx sub/a.docx --out-dir out', /would both be written to/],
    ['a.docx -o b.docx --report a.docx', /Choose another name/],
    ['a.docx -o b.html --format html', /--format is for text/],
  ])('is left alone by fix %s', (args, message) => {
    write({ 'a.docx': WATER, 'sub/a.docx': WATER });
    symlinkSync(at(), at('link'), 'junction');
    expect(emend(`fix ${args}`)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(read('a.docx').equals(WATER)).toBe(true);
  });

  test('that is protected is copied, with a note', () => {
    write({
      'a.docx': buildDocx(paragraph('H2O'), {
        settings: '<w:documentProtection w:edit="readOnly" w:enforcement="1"/>',
      }),
    });
    expect(emend('fix a.docx -o b.docx')).toMatchObject({ status: 0, stderr: expect.stringContaining('is protected') });
    expect(read('b.docx')).toEqual(read('a.docx'));
  });
});

describe('many files', () => {
  test('keep their places in the folder, without lock files or earlier output, and a bad one stops nothing', async () => {
    write({
      'in/a.docx': 'no zip',
      'in/b.txt': 'fine',
      'in/~$c.docx': 'lock',
      'in/sub/c.docx': WATER,
      'in/d.png': '',
      'in/out/old.txt': '',
    });
    const { status, stderr } = emend('fix in missing.docx --out-dir in/out');
    expect(status).toBe(2);
    expect(stderr).toMatch(
      /a\.docx: This is not a Word document.*missing\.docx: There is no such file.*1 change in 2 files\. 2 files failed/s,
    );
    expect(list('in/out')).toEqual(['b.txt', 'old.txt', 'sub', 'sub/c.docx']);
    expect(await markupOf(read('in/out/sub/c.docx'))).toEqual(FIXED);
  });

  test('are shared between threads, each done once, and reported in order', () => {
    const names = Array.from({ length: 60 }, (_, index) => `${100 + index}.txt`);
    write({
      'own.json': rules({ s1: 'a', to: 'aa' }),
      ...Object.fromEntries(names.map((name) => [name, 'a\n'.repeat(200)])),
    });
    const { stderr } = emend('fix *.txt --in-place --databases none --rules own.json');
    expect(stderr.match(/^\d+\.txt(?=: 200 changes)/gm)).toEqual(names);
    for (const name of names) expect(read(name).toString()).toBe('aa\n'.repeat(200));
  });
});

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('a text file in %s keeps its encoding and its line ends', (_, encode) => {
  write({ 'a.txt': encode('µ H2O\r\nb\rc\n') });
  emend('fix a.txt --in-place');
  expect(read('a.txt')).toEqual(encode('µ H₂O\r\nb\rc\n'));
});

test('a text file in a code page becomes UTF-8, and the guess is told', () => {
  write({
    'a.txt': Buffer.from('café H2O', 'latin1'),
    'b.txt': Buffer.from([0xe2, 0xee, 0xe4, 0xee, 0xe9, ...Buffer.from(' H2O')]),
  });
  expect(emend('fix a.txt --in-place').stderr).toContain('windows-1252');
  expect(read('a.txt').toString()).toBe('café H₂O');
  expect(emend('fix b.txt --in-place')).toMatchObject({ status: 2, stderr: expect.stringContaining('--encoding') });
  expect(emend('fix b.txt -o - --encoding windows-1251')).toEqual({ status: 0, stdout: 'водой H₂O', stderr: '' });
});

test('Chinese text is detected, and Japanese is not taken for it', () => {
  const withFormula = (hex) => Buffer.concat([Buffer.from(hex, 'hex'), Buffer.from(' H2O')]);
  expect(emend('fix -', withFormula('d5e2cac7cbae')).stdout).toBe('这是水 H₂O');
  expect(emend('fix -', withFormula('82b182ea82cd9085')).stderr).toContain('encoding is unclear');
});

test('a stray NUL is text, and a picture is not', () => {
  expect(emend('fix -', 'Pure H2O here\0 and there, at the end of a long field').stdout).toContain('H₂O here\0');
  expect(emend('fix -', Buffer.from('89504e470d0a1a0a0000000d4948445200000001', 'hex')).stderr).toContain(
    'not plain text',
  );
});

test('the report shows each change, and markup in it stays text', () => {
  write({
    'a.docx': buildDocx(paragraph('<script> H2O x')),
    'own.json': rules({ id: '__proto__', s1: 'x', to: '<img>]]>\u0001', note: '<i>' }),
  });
  expect(emend('fix a.docx -o b.docx --rules own.json --report out/changes.html').status).toBe(0);
  const page = read('out/changes.html').toString();
  expect(page).toContain('&lt;script&gt; <del>H2O</del><ins>H<sub>2</sub>O</ins>');
  expect(page).toContain('<ins>&lt;img&gt;]]&gt;\ufffd</ins>');
  expect(page).toContain('own/__proto__');
  expect(page).not.toMatch(/<(script|img|i)>/);
});
