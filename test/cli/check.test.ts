import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buildDocx, paragraph } from '../support/build-docx';
import { EMEND, useFolder } from './emend';

const { at, emend, list, write } = useFolder();
const OWN = '--databases none --rules own.json';

beforeEach(() => {
  const userProvided = [
    { id: 'lower', s1: 'CODMn', s1Opt: {}, s2: 'Mn', s2Opt: {}, to: '$subscript', note: 'The oxidant is lowered.' },
    { id: 'litre', s1: 'ml', s1Opt: {}, to: 'mL', certainty: 'suggested', note: 'House style.' },
  ];
  write({
    'own.json': JSON.stringify({ userProvided }),
    'a.docx': buildDocx(paragraph('Title') + paragraph('In all of the samples that were taken, CODMn was high.'), {
      footer: paragraph('5 ml'),
    }),
  });
});

test('each finding has its file, paragraph, context and rule, and nothing is written', () => {
  expect(emend(`check a.docx ${OWN}`)).toEqual({
    status: 1,
    stdout:
      'a.docx:2: certain: …the samples that were taken, [CODMn → COD_{Mn}] was high. (own/lower)\n' +
      'a.docx:footer 1: suggested: 5 [ml → mL] (own/litre)\n',
    stderr: '1 certain finding and 1 suggestion in 1 file.\n',
  });
  expect(list()).toEqual(['a.docx', 'own.json']);
});

test('the JSON keeps the shape of version 1', () => {
  const { status, stdout } = emend(`check a.docx missing.docx --json ${OWN}`);
  expect(JSON.parse(stdout)).toEqual(
    JSON.parse(readFileSync(path.join(__dirname, 'fixtures', 'check-1.json'), 'utf8')),
  );
  expect(status).toBe(2);
});

test('suggestions, and what plain text cannot show, do not fail the check', () => {
  const { status, stdout } = emend(`check - ${OWN}`, 'CODMn\n5 ml\u001b[2J');
  expect(stdout).toBe(
    'standard input:1: suggested: [CODMn → COD_{Mn}] (own/lower)\nstandard input:2: suggested: 5 [ml → mL]\ufffd[2J (own/litre)\n',
  );
  expect(status).toBe(0);
});

test('spelling is suggested only when asked for', () => {
  expect(emend('check - --databases none', 'The haedphones work.').stdout).toBe('');
  expect(emend('check - --databases none --spelling', 'The haedphones work.').stdout).toContain(
    'suggested: The [haedphones → headphones',
  );
});

test('a reader that stops early is no fault', async () => {
  write({ 'long.txt': '5 ml\n'.repeat(5_000) });
  const child = spawn(process.execPath, [EMEND, 'check', 'long.txt', ...OWN.split(' ')], { cwd: at() });
  child.stdout.destroy();
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  expect((await once(child, 'close'))[0]).toBe(0);
  expect(stderr).not.toContain('emend:');
});

test('help teaches by example, and bad usage ends with 2', () => {
  expect(emend('check --help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('emend check report.docx'),
  });
  expect(emend('chek a.docx')).toMatchObject({ status: 2, stderr: expect.stringContaining('Did you mean check?') });
});
