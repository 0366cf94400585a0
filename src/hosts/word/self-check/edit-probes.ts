/** What an edit does, and what it leaves. */
import { descendants } from '../../ooxml';
import { run } from './packages';
import { errorIn, type Probe } from './probe';
import { COMMENT, COMMENT_MARK } from './search-probes';

const insertedFormat: Probe = {
  title: 'Text inserted between bold and italic',
  async run({ sheet }) {
    await sheet.writeXml(`<w:p>${run('a', '<w:b/>')}${run('b', '<w:i/>')}${run('.')}</w:p>`);
    const { bold, italic } = await sheet.read(sheet.find('a').insertText('x', 'After').font, 'bold,italic');
    return { bold, italic };
  },
};

const scripts: Probe = {
  title: 'Subscript, superscript and highlight',
  async run({ sheet }) {
    await sheet.write('ab.');
    const { font } = sheet.find('b');
    font.superscript = true;
    font.subscript = true;
    font.highlightColor = '#FFFF00';
    const mixed = await sheet.read(sheet.find('ab').font, 'subscript');
    const { superscript } = await sheet.read(sheet.find('b').font, 'superscript');
    // null takes a highlight off, though the typings don't allow it.
    font.highlightColor = null as unknown as string;
    const { highlightColor } = await sheet.read(sheet.find('b').font, 'highlightColor');
    return {
      'subscript clears superscript': !superscript,
      'subscript of mixed text': mixed.subscript,
      'null clears a highlight': !highlightColor,
    };
  },
};

const rangeEdges: Probe = {
  title: 'A range, after edits at its edges',
  async run({ sheet }) {
    await sheet.write('abc.');
    const held = sheet.find('b');
    await sheet.sync();
    sheet.find('c').insertText('y', 'Before');
    sheet.find('a').insertText('x', 'After');
    const text = await sheet.text(held);
    return { 'takes in text before it': text.includes('x'), 'takes in text after it': text.includes('y') };
  },
};

const comment: Probe = {
  title: 'A comment, when its text is replaced',
  async run({ sheet }) {
    const anchor = `<w:commentRangeStart w:id="1"/>${run('xy')}<w:commentRangeEnd w:id="1"/>${COMMENT_MARK}`;
    await sheet.writeXml(`<w:p>${run('a ')}${anchor}${run(' b.')}</w:p>`, COMMENT);
    const isThere = async (): Promise<boolean> => (await sheet.count('w:commentReference')) > 0;
    if (!(await isThere())) return { 'could be inserted': false };
    sheet.find('y').insertText('z', 'Replace');
    const afterPart = await isThere();
    sheet.find('xz').insertText('w', 'Replace');
    return { 'survives part of it': afterPart, 'survives all of it': await isThere() };
  },
};

const tracked: Probe = {
  title: 'A replacement with Track Changes on',
  needs: '1.4',
  async run({ sheet }) {
    await sheet.write('aaxxbb.');
    const { document } = sheet.context;
    document.changeTrackingMode = 'TrackAll';
    sheet.find('xx').insertText('y', 'Replace');
    return {
      insertions: await sheet.count('w:ins'),
      deletions: await sheet.count('w:del'),
      'old text still read': (await sheet.text()).includes('xx'),
      'hits for the old text': await sheet.hits('xx'),
    };
  },
};

const failedBatch: Probe = {
  title: 'A batch that fails between two edits',
  async run({ sheet }) {
    sheet.body.insertText('a', 'End');
    sheet.find('absent').insertText('x', 'Replace');
    sheet.body.insertText('b', 'End');
    const outcome = await sheet.sync().then(() => 'no error', errorIn);
    const text = await sheet.text();
    return { outcome, 'first edit stays': text.includes('a'), 'second edit made': text.includes('b') };
  },
};

const paragraphXml: Probe = {
  title: 'The OOXML of one paragraph',
  async run({ sheet }) {
    await sheet.write('a.');
    return { paragraphs: descendants(await sheet.xml(sheet.firstParagraph), 'w:p').length };
  },
};

const cellXml: Probe = {
  title: 'The OOXML of the only paragraph in a table cell',
  async run({ sheet }) {
    const cells = ['a', 'b'].map((text) => `<w:tc><w:p>${run(text)}</w:p></w:tc>`).join('');
    const grid = '<w:tblGrid><w:gridCol w:w="2000"/><w:gridCol w:w="2000"/></w:tblGrid>';
    await sheet.writeXml(`<w:tbl><w:tblPr/>${grid}<w:tr>${cells}</w:tr></w:tbl><w:p/>`);
    return { cells: descendants(await sheet.xml(sheet.find('a').paragraphs.getFirst()), 'w:tc').length };
  },
};

/** A scan reads every header, so this is what a scan does to a file. No call takes an added header away again. */
const absentHeader: Probe = {
  title: 'Reading a header',
  async run({ sheet }) {
    const before = await sheet.count('w:headerReference');
    const header = sheet.context.document.sections.getFirst().getHeader('Primary');
    await sheet.text(header);
    const xml = await sheet.xml(header).then(() => 'given', errorIn);
    return { 'headers before': before, 'headers after': await sheet.count('w:headerReference'), OOXML: xml };
  },
};

export const EDIT_PROBES = [
  insertedFormat,
  scripts,
  rangeEdges,
  comment,
  tracked,
  failedBatch,
  paragraphXml,
  cellXml,
  absentHeader,
];
