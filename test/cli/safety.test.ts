import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, statSync, symlinkSync, truncateSync, watch } from 'node:fs';
import fc from 'fast-check';
import { LIMITS } from '../../src/core';
import { writeZip, ZipArchive } from '../../src/hosts/ooxml';
import { buildDocx, paragraph, partOf } from '../support/build-docx';
import { EMEND, useFolder } from './emend';

const { at, emend, list, read, write } = useFolder();
const FIX = ['fix', 'a.docx', '--in-place', '--databases', 'chemical'];
const onPosix = process.platform === 'win32' ? describe.skip : describe;

/** A document with a stored picture, so that writing it takes a while. */
function withPicture(size) {
  const { entries } = new ZipArchive(buildDocx(paragraph('H2O')));
  const picture = {
    ...entries[0],
    rawName: Buffer.from('word/media/a.bin'),
    method: 0,
    size,
    packed: new Uint8Array(size),
  };
  return Buffer.from(writeZip([...entries, picture]));
}

test('killed at any moment of writing, the file is whole, old or new', async () => {
  const old = withPicture(24_000_000);
  write({ 'a.docx': old });
  emend(FIX.join(' '));
  const fixed = read('a.docx');
  expect(fixed.equals(old)).toBe(false);

  const numRuns = 5 * Number(process.env.FUZZ_SCALE ?? 1);
  const endings = [];
  for (const delay of [0, ...fc.sample(fc.integer({ min: 1, max: 60 }), { seed: 7, numRuns })]) {
    write({ 'a.docx': old });
    const child = spawn(process.execPath, [EMEND, ...FIX], { cwd: at(), stdio: 'ignore' });
    // The first change in the folder is the start of the writing.
    const watcher = watch(at(), () => setTimeout(() => child.kill('SIGKILL'), delay));
    endings.push((await once(child, 'exit'))[1]);
    watcher.close();
    const left = read('a.docx');
    expect(left.equals(old) || left.equals(fixed)).toBe(true);
  }
  expect(endings).toContain('SIGKILL');
});

onPosix('on Linux and macOS', () => {
  test('a disk that fills half-way leaves the old file, and nothing else', () => {
    const old = withPicture(1_000_000);
    write({ 'a.docx': old });
    // A limit on file size makes a write fail part of the way through, as a full disk does, and needs no privileges.
    const script = 'ulimit -f 200; trap "" XFSZ; exec "$@"';
    const { status, stderr } = spawnSync('sh', ['-c', script, 'sh', process.execPath, EMEND, ...FIX], {
      cwd: at(),
      encoding: 'utf8',
    });
    expect(stderr).toContain('a.docx: It cannot be overwritten, and is as it was.');
    expect(status).toBe(2);
    expect(read('a.docx').equals(old)).toBe(true);
    expect(list()).toEqual(['a.docx']);
  });

  test('a link stays a link, and the file keeps its permissions', () => {
    write({ 'real.txt': 'H2O' });
    chmodSync(at('real.txt'), 0o640);
    symlinkSync('real.txt', at('link.txt'));
    emend('fix link.txt real.txt --in-place');
    expect(lstatSync(at('link.txt')).isSymbolicLink()).toBe(true);
    expect(statSync(at('real.txt')).mode & 0o777).toBe(0o640);
    expect(read('real.txt').toString()).toBe('H₂O');
  });
});

test('what is past a limit is refused with a message, in a small heap', () => {
  const withDocument = (xml) => buildDocx('', { files: { 'word/document.xml': xml } });
  const { entries } = new ZipArchive(buildDocx(paragraph('a')));
  const entities = '<!DOCTYPE d [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;&a;">]>';
  write({
    'deep.docx': buildDocx('<w:sdt>'.repeat(100_000)),
    'entities.docx': withDocument(partOf(buildDocx('<w:p>&b;</w:p>')).replace('?>', `?>${entities}`)),
    'large.docx': '',
    'lines.txt': '\n'.repeat(LIMITS.textLines + 1),
    'long.docx': buildDocx('<w:p/>'.repeat(2_000_000)),
    'unzipped.docx': writeZip(entries.map((entry) => ({ ...entry, size: LIMITS.unzippedBytes + 1 }))),
    'wide.docx': buildDocx(`<w:p>${'<w:r/>'.repeat(2_000_000)}</w:p>`),
  });
  truncateSync(at('large.docx'), LIMITS.fileBytes + 1);
  const args = ['--max-old-space-size=256', EMEND, 'check', '.', '--databases', 'none', '--json'];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: at(), encoding: 'utf8' });
  expect(status).toBe(2);
  expect(JSON.parse(stdout).files.map(({ error }) => error)).toEqual(
    [/levels deep/, /entities/, /512 MB/, /lines/, /paragraphs/, /256 MB/, /elements/].map((message) =>
      expect.stringMatching(message),
    ),
  );
});
