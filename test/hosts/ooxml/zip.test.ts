import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate, zipSync } from 'fflate';
import { LIMITS } from '../../../src/core';
import { withContent, writeZip, ZipArchive } from '../../../src/hosts/ooxml';

const sample = () => zipSync({ 'a b.xml': strToU8('first '.repeat(50)), 'c.bin': [strToU8('second'), { level: 0 }] });
/** The sample, with its first entry's directory record changed. */
const altered = (fields) => {
  const [first, second] = new ZipArchive(sample()).entries;
  return writeZip([{ ...first, ...fields }, second]);
};

test('entries are found as Word finds them', () => {
  const zip = new ZipArchive(sample());
  expect(strFromU8(zip.read('/A%20B.xml'))).toBe('first '.repeat(50));
  expect(strFromU8(zip.read('c.bin'))).toBe('second');
  expect(zip.read('__proto__')).toBeUndefined();
});

test('a streamed file is written again with its packed bytes, and another reader agrees', () => {
  const chunks = [];
  const stream = new Zip((_, chunk) => chunks.push(chunk));
  for (const name of ['kept', 'changed']) {
    const file = new ZipDeflate(name);
    stream.add(file);
    file.push(strToU8(name), true);
  }
  stream.end();
  const [kept, changed] = new ZipArchive(Buffer.concat(chunks)).entries;
  const written = writeZip([kept, withContent(changed, strToU8('new'))]);
  expect([...new ZipArchive(written).entries[0].packed]).toEqual([...kept.packed]);
  expect(Object.values(unzipSync(written)).map((bytes) => strFromU8(bytes))).toEqual(['kept', 'new']);
});

test('a Zip64 directory is read', () => {
  const plain = Buffer.from(sample());
  const end = plain.length - 22;
  const records = Buffer.alloc(56 + 20);
  records.writeUInt32LE(0x06064b50, 0);
  records.writeBigUInt64LE(2n, 32);
  records.writeBigUInt64LE(BigInt(plain.readUInt32LE(end + 16)), 48);
  records.writeUInt32LE(0x07064b50, 56);
  records.writeBigUInt64LE(BigInt(end), 64);
  const zip = new ZipArchive(Buffer.concat([plain.subarray(0, end), records, plain.subarray(end).fill(0xff, 8, 20)]));
  expect(strFromU8(zip.read('c.bin'))).toBe('second');
});

test.each([
  ['a wrong checksum', { crc: 1 }, /does not match its checksum/],
  ['more data than it claims', { size: 10 }, /cannot be unpacked/],
  ['a size over the limit', { size: LIMITS.unzippedBytes + 1 }, /more than 256 MB/],
  ['a password', { flags: 1 }, /encrypted/],
  ['an unknown method', { method: 12 }, /method 12/],
])('an entry with %s is refused', (_, fields, message) => {
  expect(() => new ZipArchive(altered(fields)).read('a b.xml')).toThrow(message);
});

test('of two entries with one name, neither is chosen', () => {
  expect(() => new ZipArchive(altered({ rawName: strToU8('C.bin') })).read('c.bin')).toThrow(/two parts named/);
});

test('too many entries are refused', () => {
  const [, entry] = new ZipArchive(sample()).entries;
  expect(() => new ZipArchive(writeZip(Array(LIMITS.zipEntries + 1).fill(entry)))).toThrow(/more than 20,000 parts/);
});

test('a truncated file is not mistaken for the zip file stored in it', () => {
  const outer = zipSync({ text: strToU8('text'), 'embedded.xlsx': [sample(), { level: 0 }] });
  expect(() => new ZipArchive(outer.subarray(0, outer.length - 60))).toThrow(/truncated/);
});
