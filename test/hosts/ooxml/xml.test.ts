import { InputError, LIMITS } from '../../../src/core';
import { attribute, decodeXml, encodeXml, escapeXml, parseXml } from '../../../src/hosts/ooxml';
import { W } from '../../support/build-docx';

test('elements know their offsets, also after astral characters and Windows line ends', () => {
  const xml = '<a>😀\r\n<b c=">">x<![CDATA[<y>]]></b><!-- <z> --><d /></a>';
  const [b, d] = parseXml(xml, 'part').children;
  expect(xml.slice(b.start, b.contentStart)).toBe('<b c=">">');
  expect(xml.slice(b.contentEnd, b.end)).toBe('</b>');
  expect(b.text).toBe('x<y>');
  expect(xml.slice(d.start, d.end)).toBe('<d />');
});

test('names follow the namespace and not the prefix', () => {
  const root = parseXml(
    `<p xmlns="${W}" xmlns:x="${W}" x:val="1"><x:r/><x:r xmlns:x="urn:other"/><r xmlns=""/></p>`,
    'part',
  );
  expect([root, ...root.children].map(({ name }) => name)).toEqual(['w:p', 'w:r', '{urn:other}r', 'r']);
  expect(attribute(root, 'val')).toBe('1');
  expect(attribute(root, 'x')).toBeUndefined();
});

test.each([
  ['<a>\n<b></a>', /^part, line 2, column 7: the XML is damaged/],
  ['', /damaged/],
  ['<x:a/>', /prefix of <x:a> is not declared/],
  ['<!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>', /entities, which are never expanded/],
  [`<!--${' '.repeat(5000)}--><!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>`, /undefined entity/],
  ['<!DOCTYPE a SYSTEM "list.dtd"><a>&x;</a>', /undefined entity/],
  ['<a>'.repeat(LIMITS.xmlDepth + 1), /more than 256 levels/],
])('bad XML is refused with its place (%#)', (xml, message) => {
  expect(() => parseXml(xml, 'part')).toThrow(InputError);
  expect(() => parseXml(xml, 'part')).toThrow(message);
});

test('escaped text reads back, with a stand-in for what XML cannot hold', () => {
  const { text } = parseXml(`<a>${escapeXml('<b>&"]]>\r😀\u0001\ud800\uffff')}</a>`, 'part');
  expect(text).toBe('<b>&"]]>\r😀\ufffd\ufffd\ufffd');
});

test.each([
  ['UTF-8', Buffer.from('<a>µ😀</a>')],
  ['UTF-8 with a mark', Buffer.from('\ufeff<a>µ😀</a>')],
  ['UTF-16LE', Buffer.from('\ufeff<a>µ😀</a>', 'utf16le')],
  ['UTF-16BE', Buffer.from('\ufeff<a>µ😀</a>', 'utf16le').swap16()],
  ['UTF-16LE without a mark', Buffer.from('<a>µ😀</a>', 'utf16le')],
])('%s is read, and written back the same', (_, bytes) => {
  const decoded = decodeXml(bytes, 'part');
  expect(decoded.xml).toBe('<a>µ😀</a>');
  expect(Buffer.from(encodeXml(decoded))).toEqual(bytes);
});

test('a legacy encoding is read by its declaration, and bad bytes are refused', () => {
  const latin = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>µ</a>', 'latin1');
  expect(decodeXml(latin, 'part').xml).toBe('<?xml version="1.0" encoding="UTF-8"?><a>µ</a>');
  expect(() => decodeXml(Buffer.from('<a>µ</a>', 'latin1'), 'part')).toThrow('part is damaged: it is not valid UTF-8');
});
