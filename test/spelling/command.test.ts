import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { PACKAGE_ROOT } from '../../src/node/data-files';

const folder = mkdtempSync(path.join(tmpdir(), 'emend-suggest-'));
afterAll(() => rmSync(folder, { recursive: true }));

const write = (name, content) => writeFileSync(path.join(folder, name), content);

function suggest(flags, input = '') {
  const command = [path.join(PACKAGE_ROOT, 'dist', 'node', 'emend.js'), 'suggest', ...flags.split(' ')];
  return spawnSync(process.execPath, command, { cwd: folder, input, encoding: 'utf8' });
}

beforeAll(() => write('words.txt', Buffer.from('\uFEFFwater\r\nwafer\r\nall_right\r\n', 'utf16le')));

test('each line of input gets one line of suggestions', () => {
  expect(suggest('--top 1', 'sklof\r\n\r\n42\r\n hillo').stdout).toBe('folks\n\n\nhello\n');
  expect(suggest('--top 2 --dictionary words.txt --keyboard none watter').stdout).toBe('water\twafer\n');
});

test('--json gives the figures', () => {
  expect(JSON.parse(suggest('--json --max-distance 2 --dictionary words.txt alright').stdout)).toEqual({
    word: 'alright',
    suggestions: [{ term: 'all right', distance: 2, frequency: expect.any(Number), score: 1 }],
  });
});

test('--score scores a file of pairs', () => {
  write('pairs.tsv', 'watter\twater\nwatter\twafer\nalright\tall_right\nzzz\tsleep\n');
  expect(suggest('--score pairs.tsv --dictionary words.txt').stdout).toBe('top-1 50.0%, top-3 75.0% of 4 pairs\n');
});

test('a Hunspell pair in its declared encoding joins a list in a saved index', () => {
  write('pl_PL.aff', 'SET ISO8859-2\nSFX A Y 1\nSFX A a y a\n');
  write('pl_PL.dic', Buffer.from('1\n\xb3awka/A\n', 'latin1'));
  expect(suggest('--dictionary pl_PL.dic --dictionary words.txt --save-index my.index').status).toBe(0);
  expect(suggest('--dictionary my.index --language pl --top 1 lawky watter').stdout).toBe('ławky\nwater\n');
});

test.each([
  ['--dictionary missing.txt', 'missing.txt: There is no such file'],
  ['--dictionary lone.dic', 'needs lone.aff beside it'],
  ['--language de', 'No dictionary is in the language "de"'],
  ['--keyboard piano', 'The keyboards are: qwerty'],
  ['--top 0', 'Give a whole number'],
])('%s is refused', (flags, message) => {
  write('lone.dic', '1\nwater/S\n');
  expect(suggest(flags, 'word')).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
