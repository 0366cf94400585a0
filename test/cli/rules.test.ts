import { useFolder } from './emend';

const folder = useFolder();
const rulesOf = ({ stdout }) => JSON.parse(stdout).userProvided;
const databaseOf = (...rules) => JSON.stringify({ userProvided: rules });

describe('rules convert', () => {
  test('prints a database, and names on standard error what it left out', () => {
    folder.write({ 'list.txt': 'btw=by the way\nbroken\n' });
    const result = folder.emend('rules convert list.txt');
    expect(result.status).toBe(0);
    expect(rulesOf(result)).toEqual([
      { s1: 'btw', s1Opt: { matchWholeWord: true }, to: 'by the way', carryCase: true, only: 'typing' },
    ]);
    expect(result.stderr).toMatch(/list\.txt, line 2: left out: .*\[broken\]\n.*1 rule written, 1 left out/);
  });

  test('takes the format, the encoding and the output format from flags', () => {
    const bytes = Buffer.concat([Buffer.from('a=1,'), Buffer.from('e4e0', 'hex')]);
    const { stdout } = folder.emend('rules convert - --from csv --encoding windows-1251 --to csv', bytes);
    expect(stdout).toBe('\uFEFFReplace,With\r\na=1,да\r\n');
  });

  test('a plain list acts on documents only once it is converted to', () => {
    folder.write({ 'list.txt': 'u=you' });
    const fixWith = (file) => folder.emend(`fix - --format html --databases none --rules ${file}`, 'thank u\n');
    expect(fixWith('list.txt')).toMatchObject({
      stdout: 'thank u\n',
      stderr: expect.stringContaining('only while typing'),
    });
    folder.write({ 'list.json': folder.emend('rules convert list.txt --documents').stdout });
    expect(fixWith('list.json').stdout).toBe('thank you\n');
  });

  test.each([
    ['missing.txt', 'missing.txt: There is no such file'],
    ['bad.json', 'bad.json: Syntax error at line 2'],
    ['empty.txt', 'no entry could be read'],
  ])('refuses %s', (file, message) => {
    folder.write({ 'bad.json': '{\n"a" "b"}', 'empty.txt': 'a=\nb=' });
    expect(folder.emend(`rules convert ${file}`)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

describe('rules test', () => {
  const rule = { s1: 'm3', s1Opt: {}, s2: '3', s2Opt: {}, to: '$superscript' };

  test('passes, or shows the example that fails', () => {
    folder.write({
      'good.json': databaseOf({ ...rule, examples: { changes: [['5 m3', '5 m<sup>3</sup>']] } }),
      'wide.json': databaseOf({ ...rule, examples: { leaves: ['m30'] } }),
    });
    expect(folder.emend('rules test good.json')).toMatchObject({
      status: 0,
      stdout: '1 rule, 1 of 1 example passed.\n',
    });
    expect(folder.emend('rules test wide.json')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/got: +m<sup>3<\/sup>0/),
    });
  });

  test('a bad rule fails the test and is refused by --rules', () => {
    folder.write({ 'bad.json': databaseOf(rule, { s1: '[a', s1Opt: { matchWildCards: true }, to: 'x' }) });
    const refusal = { status: 2, stderr: expect.stringContaining('Rule 2 of "userProvided", s1') };
    expect(folder.emend('rules test bad.json')).toMatchObject(refusal);
    expect(folder.emend('fix - --rules bad.json', 'm3')).toMatchObject(refusal);
  });
});
