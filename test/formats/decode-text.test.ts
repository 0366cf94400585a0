import { decodeText, detectEncoding } from '../../src/formats';

const hex = (digits) => Buffer.from(digits, 'hex');
const latin1 = (text) => Buffer.from(text, 'latin1');
const TEXT = 'zw=中文\ncafe=café\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-8 with two marks', Buffer.from(`\uFEFF\uFEFF${TEXT}`)],
  ['UTF-16LE with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16BE with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16BE', Buffer.from(TEXT, 'utf16le').swap16()],
])('reads %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
  expect(detectEncoding(bytes).isGuess).toBe(false);
});

test.each([
  [latin1('don\x92t pay \x80 5'), 'don’t pay € 5', 'windows-1252'],
  [latin1('tete=t\xeate'), 'tete=tête', 'windows-1252'],
  [latin1('acao=a\xe7\xe3o, Gr\xf6\xdfe'), 'acao=ação, Größe', 'windows-1252'],
  [hex('7a773dd6d0cec4'), 'zw=中文', 'gbk'],
  [hex('713dc6f80a'), 'q=气\n', 'gbk'],
])('guesses a code page, and says that it is a guess: %#', (bytes, text, encoding) => {
  expect(decodeText(bytes)).toBe(text);
  expect(detectEncoding(bytes)).toEqual({ encoding, isGuess: true });
});

test('takes a named encoding, unless the file has a mark', () => {
  expect(decodeText(hex('e4e0'), 'windows-1251')).toBe('да');
  expect(decodeText(Buffer.from('\uFEFFé'), 'gbk')).toBe('é');
  expect(() => decodeText(hex('61'), 'klingon')).toThrow('"klingon" is not a known encoding');
});

test('names the line of a bad byte in UTF-8 rather than garbling the rest', () => {
  const bytes = Buffer.concat([Buffer.from('é ü ö ä ß\r\nx'), hex('ff')]);
  expect(() => decodeText(bytes)).toThrow('Line 2 is not valid utf-8');
});
