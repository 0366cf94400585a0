import { readdirSync } from 'node:fs';
import { importList } from '../../src/formats';
import { fixture, fixturePath, pairsOf } from './support';

const WAYS = {
  'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('’', '\x92'), 'latin1'),
  'Windows line ends': (text) => text.replaceAll('\n', '\r\n'),
  'old Mac line ends': (text) => text.replaceAll('\n', '\r'),
  'blank lines and stray spaces': (text) => `\n${text.replaceAll('\n', '  \n\n')}`,
};

describe.each(readdirSync(fixturePath('')))('%s', (name) => {
  test.each(Object.keys(WAYS))('reads the same with %s', async (way) => {
    const clean = await importList(fixture(name), { fileName: name });
    const saved = await importList(WAYS[way](fixture(name)));
    expect(clean.database.rules.length).toBeGreaterThan(1);
    expect([saved.format, saved.database.rules, saved.skipped]).toEqual([clean.format, clean.database.rules, []]);
  });
});

test('a guessed code page is named, with a line to judge it by', async () => {
  const bytes = Buffer.concat([Buffer.from('a=b\nzw='), Buffer.from('d6d0cec4', 'hex')]);
  expect((await importList(bytes)).notes).toMatchObject([
    { cause: 'encoding', detail: 'gbk', line: 2, text: 'zw=中文' },
  ]);
  const told = await importList(bytes, { encoding: 'windows-1252' });
  expect([pairsOf(told)[1], told.notes]).toEqual([['zw', 'ÖÐÎÄ'], []]);
});
