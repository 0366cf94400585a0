import { readFileSync } from 'node:fs';
import path from 'node:path';
import { edit } from '../hosts/docx/support';
import { buildDocx, paragraph } from '../support/build-docx';
import { markupOf } from '../support/docx-samples';
import { useFolder } from './emend';

const { emend, read, write } = useFolder();
const RULES = JSON.stringify([{ s1: 'sig', s1Opt: {}, to: 'Best,^pA.' }]);

test('a folder that was fixed in place is restored, text files too', async () => {
  const text = 'H2O sig\r\nsig\r\nCO2\r\n';
  write({ 'own.json': RULES, 'in/a.docx': buildDocx(paragraph('H2O sig')), 'in/b.txt': text });
  emend('fix in --in-place --rules own.json --log log.json');
  expect(await markupOf(read('in/a.docx'))).toEqual(['H<sub>2</sub>O Best,', 'A.']);
  expect(emend('undo in --in-place --log log.json').status).toBe(0);
  expect(await markupOf(read('in/a.docx'))).toEqual(['H2O sig']);
  expect(read('in/b.txt').toString()).toBe(text);
});

test('later edits stay, and a change that was edited is named and left', async () => {
  write({ 'a.docx': buildDocx(paragraph('Pure H2O is wet.') + paragraph('The gas CO2 is not.')) });
  emend('fix a.docx -o b.docx --log log.json');
  write({ 'c.docx': (await edit((await edit(read('b.docx'), 'Pure', 'All pure')).saved, 'C[O]2', 'S')).saved });
  expect(emend('undo c.docx -o d.docx --log log.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"CO2"'),
  });
  expect(await markupOf(read('d.docx'))).toEqual(['All pure H2O is wet.', 'The gas CS<sub>2</sub> is not.']);
});

test('an earlier log is not overwritten', () => {
  write({ 'a.txt': 'H2O', 'log.json': 'earlier' });
  expect(emend('fix a.txt --in-place --log log.json').status).toBe(2);
  expect([read('a.txt').toString(), read('log.json').toString()]).toEqual(['H2O', 'earlier']);
});

test('a log of version 1 is still read', () => {
  write({ 'a.txt': 'Pure H₂O.\n', 'log.json': readFileSync(path.join(__dirname, 'fixtures', 'log-1.json')) });
  expect(emend('undo a.txt -o - --log log.json').stdout).toBe('Pure H2O.\n');
});

test.each([
  ['{"version": 2}', /A newer Emend/],
  ['{"version": 1, "files": [', /not a change log/],
  ['{"version": 1, "files": []}', /no entry for this file/],
])('the log %s is refused', (log, message) => {
  write({ 'a.txt': 'a', 'log.json': log });
  expect(emend('undo a.txt --in-place --log log.json')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
