import { InputError, toHtml } from '../../../src/core';
import { DocxHost } from '../../../src/hosts/docx';
import { readFlatOpc } from '../../../src/hosts/ooxml';
import { buildDocx, buildFlatOpc, paragraph, run, W } from '../../support/build-docx';
import {
  BOLD,
  control,
  deletedRun,
  field,
  fieldCode,
  fieldMark,
  revision,
  SUBSCRIPT,
  table,
  textBox,
} from '../../support/docx-samples';

const read = (body, parts = {}) => readFlatOpc(buildFlatOpc(body, parts));
const markup = (body, parts = {}) => read(body, parts).map(toHtml);
const protections = (body, parts = {}) =>
  read(body, parts).flatMap(({ text, protectedSpans }) =>
    protectedSpans.map(({ start, end, reason }) => `${reason}:${text.slice(start, end)}`),
  );
const style = (id, properties, { type = 'paragraph', basedOn = '', name = id } = {}) =>
  `<w:style w:type="${type}" w:styleId="${id}"${id === 'Normal' ? ' w:default="1"' : ''}><w:name w:val="${name}"/>` +
  `<w:basedOn w:val="${basedOn}"/><w:rPr>${properties}</w:rPr></w:style>`;
const styled = (id) => `<w:pPr><w:pStyle w:val="${id}"/></w:pPr>`;

describe('text', () => {
  test('runs on across runs, links, smart tags, bookmarks and comment marks', () => {
    const body = paragraph(
      'H',
      '<w:bookmarkStart w:id="1" w:name="a"/><w:proofErr w:type="spellStart"/>',
      `<w:hyperlink r:id="x">${run('2', SUBSCRIPT)}</w:hyperlink>`,
      '<w:r><w:commentReference w:id="1"/><w:lastRenderedPageBreak/></w:r>',
      `<w:smartTag w:element="place"><w:smartTagPr><w:attr w:name="a" w:val="b"/></w:smartTagPr>${run('O')}</w:smartTag>`,
    );
    expect(markup(body)).toEqual(['H<sub>2</sub>O']);
    expect(protections(body)).toEqual([]);
  });

  test('has characters for tabs, breaks and hyphens, and a mark for each object', () => {
    const inRun =
      '<w:tab/><w:br/><w:cr/><w:noBreakHyphen/><w:softHyphen/><w:br w:type="page"/><w:sym w:char="F06D"/><w:footnoteReference w:id="2"/>';
    const [{ text }] = read(paragraph(`<w:r>${inRun}</w:r>`, '<m:oMath><m:r><m:t>H2O</m:t></m:r></m:oMath>'));
    expect(text).toBe('\t\v\v\u2011\u00ad\ufffc\ufffc\ufffc\ufffc');
  });

  test('takes space at the edges as hidden unless it is preserved, and shows a line end as a space', () => {
    const content = '<w:r><w:t>  a\nb </w:t><w:t xml:space="preserve">c </w:t></w:r>';
    expect(markup(`<w:p>${content}</w:p>`)).toEqual(['  a b c ']);
    expect(protections(`<w:p>${content}</w:p>`)).toEqual(['hidden:  ', 'hidden: ']);
    expect(protections(`<w:p xml:space="preserve">${content}</w:p>`)).toEqual([]);
  });

  test('leaves out deleted and moved text, and says where it stands', () => {
    const moved = revision('moveFrom', run('gone'));
    const [first] = read(
      paragraph(
        'a',
        revision('del', deletedRun('x') + '<w:r><w:tab/></w:r>'),
        moved,
        revision('ins', run('b') + revision('del', deletedRun('y'))),
      ),
    );
    expect(first.text).toBe('ab');
    expect(first.deletions).toEqual([
      { offset: 1, text: 'x\tgone' },
      { offset: 2, text: 'y' },
    ]);
  });

  test('comes from tables and controls in order, but not from text boxes', () => {
    const body =
      paragraph('a', `<w:r>${textBox(paragraph('box'))}</w:r>`) +
      table(paragraph('b') + table(paragraph('c'))) +
      control('', '<w:p/>');
    expect(read(body).map(({ id, text }) => id + text)).toEqual(['0a\ufffc', '1b', '2c', '3']);
  });

  test('is read whatever the prefix, and in Strict', () => {
    const xml = buildFlatOpc(paragraph('H', run('2', SUBSCRIPT)));
    const renamed = xml.replace(/\bw:/g, 'ns0:').replace('xmlns:w=', 'xmlns:ns0=');
    const strict = xml.replace(W, 'http://purl.oclc.org/ooxml/wordprocessingml/main');
    for (const each of [renamed, strict]) expect(readFlatOpc(each).map(toHtml)).toEqual(['H<sub>2</sub>']);
    expect(() => readFlatOpc(xml.replace(W, 'urn:other'))).toThrow(InputError);
  });

  test('is what the .docx host reads', async () => {
    const body = paragraph(styled('Title'), 'a', field('PAGE', run('1')), run('b', SUBSCRIPT)) + table(paragraph('c'));
    const parts = { styles: style('Title', `${BOLD}<w:lang w:val="de-DE"/>`) };
    expect(read(body, parts)).toEqual(await DocxHost.open(buildDocx(body, parts)).read());
  });
});

describe('styles', () => {
  const styles =
    '<w:docDefaults><w:rPrDefault><w:rPr><w:lang w:val="en-GB" w:bidi="ar-SA"/></w:rPr></w:rPrDefault></w:docDefaults>' +
    style('Base', `${BOLD}<w:lang w:val="fr-FR"/>`) +
    style('Derived', '<w:i/>', { basedOn: 'Base' }) +
    style('Strong', BOLD, { type: 'character' }) +
    style('Low', SUBSCRIPT, { type: 'character' }) +
    style('Loop', BOLD, { basedOn: 'Loop' }) +
    style('a1', '', { name: 'HTML Preformatted' }) +
    style('a2', '', { basedOn: 'a1' }) +
    style('a3', '<w:noProof/>', { type: 'character' }) +
    style('a4', '', { name: 'EndNote Bibliography' }) +
    style('a5', '', { name: 'Code Caption' });
  const inStyle = (id) => `<w:rStyle w:val="${id}"/>`;

  test('pass on their formats, which cancel out between paragraph and run', () => {
    const body = paragraph(
      styled('Derived'),
      'a',
      run('b', inStyle('Strong')),
      run('c', '<w:b w:val="0"/><w:i w:val="false"/>'),
    );
    expect(markup(body + paragraph(run('d', inStyle('Low'))) + paragraph(styled('Loop'), 'e'), { styles })).toEqual([
      '<b><i>a</i></b><i>b</i>c',
      '<sub>d</sub>',
      '<b>e</b>',
    ]);
  });

  test('give the language, after the defaults and before the run', () => {
    const body =
      paragraph('a', run('b', '<w:lang w:eastAsia="zh-CN"/>'), run('c', '<w:rtl/>')) +
      paragraph(styled('Derived'), 'd', run('e', '<w:lang w:val="tr-TR"/>'));
    const languages = read(body, { styles }).flatMap((each) =>
      each.languages.map(({ end, language }) => `${end} ${language}`),
    );
    expect(languages).toEqual(['2 en-GB', '3 ar-SA', '1 fr-FR', '2 tr-TR']);
  });

  test('mark code and bibliographies', () => {
    const body =
      paragraph(styled('a2'), 'a') +
      paragraph(
        run('b', inStyle('a3')),
        run('c', `${inStyle('a3')}<w:noProof w:val="0"/>`),
        run('d', inStyle('VerbatimChar')),
      ) +
      paragraph(styled('a4'), 'e') +
      paragraph(styled('a5'), 'f');
    expect(protections(body, { styles })).toEqual(['code:a', 'code:b', 'code:d', 'citation:e']);
  });

  test('take a typewriter font for code, but not in a typescript', () => {
    const courier = '<w:rFonts w:ascii="Courier New"/>';
    expect(protections(paragraph(run('a', courier)))).toEqual(['code:a']);
    expect(protections(paragraph(run('a', courier)), { styles: style('Normal', courier) })).toEqual([]);
  });
});

describe('protection', () => {
  test('covers field results, with their code left out', () => {
    const nested = field('ADDIN EN.CITE', '');
    const body = paragraph(
      'a',
      fieldMark('begin'),
      fieldCode('IF'),
      field('PAGE', run('9')),
      nested,
      fieldMark('separate'),
      'b',
      fieldMark('end'),
      'c',
      `<w:fldSimple w:instr="DATE">${run('d')}</w:fldSimple>`,
    );
    expect(markup(body)).toEqual(['abcd']);
    expect(protections(body)).toEqual(['field:b', 'field:d']);
  });

  test('follows a field across paragraphs', () => {
    const body =
      paragraph(fieldMark('begin'), fieldCode('TOC'), fieldMark('separate'), 'a') +
      table(paragraph('b')) +
      paragraph(fieldMark('end'), 'c');
    expect(protections(body)).toEqual(['field:a', 'field:b']);
  });

  test('shows a check box as an object, and an index entry not at all', () => {
    expect(markup(paragraph('a', field('FORMCHECKBOX', ''), 'b', field(' XE "b"', ''), 'c'))).toEqual(['a\ufffcbc']);
  });

  test.each([
    ['<w:lock w:val="sdtContentLocked"/>', ['locked:a']],
    ['<w:lock w:val="contentLocked"/>', ['locked:a']],
    ['<w:lock w:val="sdtLocked"/>', []],
    ['<w:showingPlcHdr/>', ['locked:a']],
    ['<w:dataBinding w:xpath="/title"/>', ['locked:a']],
    ['<w:dropDownList/>', ['locked:a']],
    ['<w14:checkbox/>', ['locked:a']],
    ['<w:citation/>', ['citation:a']],
    ['<w:tag w:val="MENDELEY_CITATION_v3"/>', ['citation:a']],
    ['<w:docPartObj><w:docPartGallery w:val="Bibliographies"/></w:docPartObj>', ['citation:a']],
    ['<w:text/>', []],
  ])('of a control with %s', (properties, expected) => {
    expect(protections(paragraph(control(properties, run('a'))))).toEqual(expected);
    expect(protections(control(properties, table(paragraph('a'))))).toEqual(expected);
  });

  test('is not weakened by a citation inside a locked control', () => {
    expect(
      protections(control('<w:lock w:val="contentLocked"/>', paragraph(control('<w:citation/>', run('a'))))),
    ).toEqual(['locked:a']);
  });

  test('covers hidden text, ruby, deleted rows, symbol fonts and text raised by hand', () => {
    const ruby = `<w:r><w:ruby><w:rt>${run('guide')}</w:rt><w:rubyBase>${run('b')}</w:rubyBase></w:ruby></w:r>`;
    const body =
      paragraph(
        run('a', '<w:vanish/>'),
        ruby,
        run('m', '<w:rFonts w:ascii="Symbol"/>'),
        ' ',
        run('2', '<w:position w:val="6"/>'),
      ) + table(paragraph('c'), '<w:del w:id="1" w:author="Reviewer"/>');
    expect(protections(body)).toEqual(['hidden:a', 'field:b', 'code:m', 'code:2', 'locked:c']);
  });
});
