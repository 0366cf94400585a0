import { strToU8, unzipSync, zipSync } from 'fflate';
import { InputError } from '../../../src/core';
import { DocxHost } from '../../../src/hosts/docx';
import { ZipArchive } from '../../../src/hosts/ooxml';
import { buildDocx, paragraph, partOf } from '../../support/build-docx';
import { fieldMark, markupOf } from '../../support/docx-samples';
import { edit } from './support';

const note = (name, ...content) => `<w:${name} w:id="1">${paragraph(...content)}</w:${name}>`;
const everyStory = {
  header: paragraph('a header'),
  footer: paragraph('footer'),
  footnotes: note('footnote', fieldMark('begin')) + note('footnote', 'a footnote'),
  endnotes: note('endnote', 'a note'),
  comments: note('comment', 'a comment'),
};

test('every story but the comments is read and edited', async () => {
  const { saved } = await edit(buildDocx(paragraph('a body'), everyStory), 'a ', 'the ');
  expect((await DocxHost.open(saved).read()).map(({ story, text }) => `${story}: ${text}`)).toEqual([
    'body: the body',
    'header: the header',
    'footer: footer',
    'footnote: ',
    'footnote: the footnote',
    'endnote: the note',
  ]);
  expect(partOf(saved, 'word/comments.xml')).toContain('a comment');
});

test('untouched parts keep their order and their packed bytes', async () => {
  const docx = buildDocx(paragraph('x'), {
    ...everyStory,
    files: { 'word/vbaProject.bin': new Uint8Array([0, 1, 2]) },
  });
  const others = (bytes) =>
    new ZipArchive(bytes).entries.map((entry) => (entry.name === 'word/document.xml' ? entry.name : entry));
  expect(others((await edit(docx, 'x', 'y')).saved)).toEqual(others(docx));
});

test('parts are found by their relationships', async () => {
  const parts = unzipSync(buildDocx(paragraph('body'), { header: paragraph('header') }));
  const relinked = (name, from, to) => strToU8(Buffer.from(parts[name]).toString().replace(from, to));
  const docx = zipSync({
    '_rels/.rels': relinked('_rels/.rels', 'word/document.xml', '/Text/main.xml'),
    'text/main.xml': parts['word/document.xml'],
    'text/_rels/main.xml.rels': relinked('word/_rels/document.xml.rels', 'header.xml', '../top%20line.xml'),
    'top line.xml': parts['word/header.xml'],
    'word/footer1.xml': parts['word/header.xml'],
  });
  expect(await markupOf((await edit(docx, 'd', 'D')).saved)).toEqual(['boDy', 'heaDer']);
});

test.each([
  ['<w:documentProtection w:edit="readOnly" w:enforcement="1"/>', 'protected'],
  ['<w:documentProtection w:edit="forms" w:enforcement="true"/>', 'protected'],
  ['<w:writeProtection w:hashValue="AAAA"/>', 'protected'],
  ['<w:documentProtection w:edit="readOnly" w:enforcement="0"/>', undefined],
  ['<w:writeProtection w:recommended="1"/>', undefined],
])('a document with %s is %s', async (settings, restriction) => {
  const docx = buildDocx(paragraph('a'), { settings });
  expect(DocxHost.open(docx).restriction).toBe(restriction);
  expect((await edit(docx, 'a', 'b')).skipped).toEqual(restriction ? ['protected'] : []);
});

test('a signed document is left alone', async () => {
  const link =
    '<Relationship Id="s" Target="_xmlsignatures/origin.sigs" Type="http://schemas.openxmlformats.org/package/2006/relationships/digital-signature/origin"/>';
  const files = {
    '_rels/.rels': partOf(buildDocx(''), '_rels/.rels').replace('</Relationships>', `${link}$&`),
    '_xmlsignatures/origin.sigs': '',
    '_xmlsignatures/sig1.xml': '<Signature/>',
  };
  const docx = buildDocx(paragraph('a'), { files });
  expect(DocxHost.open(docx).restriction).toBe('signed');
  expect((await edit(docx, 'a', 'b')).saved).toBe(docx);
});

function compoundFile(stream) {
  const bytes = Buffer.alloc(1024);
  bytes.write('d0cf11e0a1b11ae1', 'hex');
  bytes.write(stream, 640, 'utf16le');
  return bytes;
}

test.each([
  [compoundFile('WordDocument'), /old Word file \(\.doc\)/],
  [compoundFile('EncryptedPackage'), /encrypted/],
  [compoundFile('Workbook'), /old Office file, not a Word document/],
  [buildDocx(paragraph('a')).subarray(0, 400), /truncated/],
  [new Uint8Array(), /empty/],
  [strToU8('%PDF-1.7'), /PDF file, not a Word document/],
  [strToU8('{\\rtf1'), /RTF/],
  [strToU8('plain words'), /not a Word document/],
  [zipSync({ 'xl/workbook.xml': strToU8('<workbook/>') }), /Excel workbook/],
  [zipSync({ 'content.xml': strToU8('<a/>') }), /OpenDocument/],
  [zipSync({ 'photo.jpg': strToU8('x') }), /zip file, but not a Word document/],
  [zipSync({ 'word/document.xml': strToU8('<a/>') }), /damaged: its main part, or the link to it, is missing/],
  [buildDocx('', { files: { 'word/document.xml': '<drawing/>' } }), /not a Word document/],
  [buildDocx('<w:p>'), /word\/document.xml, line 2, column \d+: the XML is damaged/],
])('a file that cannot be used gets a message that says why (%#)', (bytes, message) => {
  expect(() => DocxHost.open(bytes)).toThrow(InputError);
  expect(() => DocxHost.open(bytes)).toThrow(message);
});
