import { replaceEdit } from '../../../src/core';
import { DocxHost } from '../../../src/hosts/docx';
import { bodyOf, buildDocx, paragraph, partOf, run, W } from '../../support/build-docx';
import { BOLD, control, deletedRun, field, markupOf, revision, SUBSCRIPT, textBox } from '../../support/docx-samples';
import { changeOf, edit, revisionIds } from './support';

const SUB = { script: 'sub' };
const TRACKED = { trackChanges: true };

/** The body after an edit, with the ids and dates of revisions taken out. */
async function edited(body, literal, to, options = {}, parts = {}) {
  const xml = bodyOf((await edit(buildDocx(body, parts), literal, to, options)).saved);
  expect(new Set(revisionIds(xml)).size).toBe(revisionIds(xml).length);
  return plain(xml);
}
const plain = (xml) => xml.replace(/ w:(id|date)="[^"]*"/g, '');
const ours = (name, content) => revision(name, content, 1, 'Emend');

describe('an edit', () => {
  test('splits only the run that it is in', async () => {
    const odd = "<w:r  w:rsidR='00A1'><w:t>&#65;</w:t></w:r>";
    expect(await edited(paragraph(odd, run('H2O', BOLD)), '2', SUB)).toBe(
      paragraph(odd, run('H', BOLD), run('2', BOLD + SUBSCRIPT), run('O', BOLD)),
    );
  });

  test('across runs takes the format of the first character, and leaves what stands between', async () => {
    const between = '<w:bookmarkStart w:name="a"/>' + revision('del', deletedRun('x'));
    expect(await edited(paragraph(run('a te', BOLD), between, 'h', ' b'), 'eh', 'he')).toBe(
      plain(paragraph(run('a the', BOLD), between, ' b')),
    );
  });

  test('of letter case leaves each letter its own look', async () => {
    const underlined = '<w:u w:val="single"/>';
    expect(await edited(paragraph(run('c', underlined), 'od'), 'cod', 'COD')).toBe(
      paragraph(run('C', underlined), 'OD'),
    );
  });

  test('preserves a space that comes to the edge, and not one that Word never showed', async () => {
    const unshown = '<w:t> </w:t>';
    expect(await edited('<w:p><w:r><w:t> a b </w:t></w:r></w:p>', 'b', SUB)).toBe(
      paragraph(
        `<w:r>${unshown}<w:t xml:space="preserve">a </w:t></w:r>`,
        run('b', SUBSCRIPT),
        `<w:r>${unshown}</w:r>`,
      ),
    );
  });

  test("puts a property in the schema's order", async () => {
    const [early, late] = ['<w:rFonts w:ascii="Arial"/>', '<w:lang w:val="en-GB"/><w14:ligatures w14:val="all"/>'];
    expect(
      await edited(paragraph(run('a', `${early}<w:sz w:val="20"/>${late}`)), 'a', {
        ...SUB,
        bold: true,
        highlight: 'yellow',
      }),
    ).toBe(paragraph(run('a', `${early}${BOLD}<w:sz w:val="20"/><w:highlight w:val="yellow"/>${SUBSCRIPT}${late}`)));
  });

  test('turns a format off by removing it, unless a style sets it', async () => {
    const off = { script: 'none', bold: false };
    expect(await edited(paragraph(run('a', BOLD + SUBSCRIPT)), 'a', off)).toBe(paragraph('a'));
    const styles = `<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:rPr>${BOLD}</w:rPr></w:style>`;
    expect(await edited(paragraph('a'), 'a', off, {}, { styles })).toBe(paragraph(run('a', '<w:b w:val="0"/>')));
  });

  test('makes right-to-left text bold in its own way', async () => {
    expect(await edited(paragraph(run('ب', '<w:rtl/>')), 'ب', { bold: true })).toBe(
      paragraph(run('ب', '<w:bCs/><w:rtl/>')),
    );
  });

  test('writes tabs, breaks and special hyphens as elements, and markup as text', async () => {
    expect(await edited(paragraph('x'), 'x', '\t\v\u2011\u00ad<script>]]>\u0001')).toBe(
      paragraph(
        '<w:r><w:tab/><w:br/><w:noBreakHyphen/><w:softHyphen/><w:t xml:space="preserve">&lt;script&gt;]]&gt;\ufffd</w:t></w:r>',
      ),
    );
  });

  test("after a note's mark does not take the mark's style", async () => {
    const mark = '<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:footnoteReference/></w:r>';
    expect(await edited(paragraph(mark, 'a'), '[]a', ' ')).toBe(paragraph(mark, ' a'));
    expect(await edited(paragraph(mark), '\ufffc[]', '.')).toBe(paragraph(mark, '.'));
  });

  test('fills an empty paragraph', async () => {
    expect(await edited('<w:p/>', '[]', 'a')).toBe(paragraph('a'));
  });

  test('is skipped where the text is protected, has changed, or cannot take it', async () => {
    const docx = buildDocx(paragraph(field('REF', run('a')), 'b'));
    expect(await edit(docx, 'a', 'x')).toEqual({ saved: docx, applied: 0, skipped: ['protected'] });
    expect((await edit(docx, 'b', { highlight: '"/><x' })).skipped).toEqual(['unsupported']);
    expect((await edit(buildDocx(paragraph('😀')), '\ud83d', SUB)).skipped).toEqual(['unsupported']);
    const stale = [changeOf('0', [replaceEdit('ac', 1, 2, 'x')]), changeOf('7', [replaceEdit('a', 0, 1, 'x')])];
    expect((await DocxHost.open(docx).apply(stale)).skipped.map(({ reason }) => reason)).toEqual([
      'textChanged',
      'textChanged',
    ]);
  });

  test.each([
    ['another prefix', (xml) => xml.replace(/\bw:/g, 'ns0:').replace('xmlns:w=', 'xmlns:ns0=')],
    ['no prefix', (xml) => xml.replace(/(<\/?)w:/g, '$1').replace('xmlns:w=', 'xmlns=')],
    [
      'a prefix with a second meaning',
      (xml) => xml.replace(/<w:r>.*<\/w:r>/, `<r xmlns="${W}" xmlns:w="urn:other"><t>H2O</t></r>`),
    ],
    ['Strict', (xml) => xml.replace(W, 'http://purl.oclc.org/ooxml/wordprocessingml/main')],
    ['UTF-16', (xml) => Buffer.from(`\ufeff${xml.replace('UTF-8', 'UTF-16')}`, 'utf16le')],
    ['indentation', (xml) => xml.replace(/></g, '>\r\n  <')],
  ])('is written into a part with %s', async (_, rewrite) => {
    const docx = buildDocx('', { files: { 'word/document.xml': rewrite(partOf(buildDocx(paragraph('H2O')))) } });
    for (const options of [{}, TRACKED]) {
      const { saved } = await edit((await edit(docx, '2', SUB, options)).saved, 'O', 'S', options);
      expect(await markupOf(saved)).toEqual(['H<sub>2</sub>S']);
    }
  });
});

describe('a text box', () => {
  const boxed = (text, fallback = text) => textBox(paragraph(text), paragraph(fallback));

  test('is read once, and edited in both of its forms', async () => {
    const docx = buildDocx(paragraph(`<w:r><w:t>a</w:t>${boxed('a')}</w:r>`));
    expect((await DocxHost.open(docx).read()).map(({ story, text }) => `${story} ${text}`)).toEqual([
      'body a\ufffc',
      'textBox a',
    ]);
    const { saved, applied } = await edit(docx, 'a', 'b');
    expect(applied).toBe(2);
    expect(bodyOf(saved)).toBe(paragraph(`<w:r><w:t xml:space="preserve">b</w:t>${boxed('b')}</w:r>`));
  });

  test('inside a text box is edited in all four forms', async () => {
    const nested = (text) => paragraph(`<w:r>${textBox(paragraph(`<w:r>${boxed(text)}</w:r>`))}</w:r>`);
    expect(await edited(nested('a'), 'a', 'b')).toBe(nested('b'));
  });

  test('keeps a fallback that says something else', async () => {
    expect(await edited(paragraph(`<w:r>${boxed('a', 'an a')}</w:r>`), 'a', 'b')).toBe(
      paragraph(`<w:r>${boxed('b', 'an a')}</w:r>`),
    );
  });

  test('that is deleted is not read', async () => {
    expect(await markupOf(buildDocx(paragraph(revision('del', `<w:r>${boxed('a')}</w:r>`))))).toEqual(['']);
  });
});

describe('a tracked edit', () => {
  test('deletes all of the old text, and then inserts the new', async () => {
    expect(await edited(paragraph('te', 'h.'), 'eh', 'he', TRACKED)).toBe(
      plain(paragraph('t', ours('del', deletedRun('e')), ours('del', deletedRun('h')), ours('ins', run('he')), '.')),
    );
  });

  test.each(['<w:trackRevisions/>', '<w:documentProtection w:edit="trackedChanges" w:enforcement="1"/>'])(
    'is what a document with %s gets',
    async (settings) => {
      expect(await edited(paragraph('a'), 'a[]', 'b', {}, { settings })).toBe(
        plain(paragraph('a', ours('ins', run('b')))),
      );
    },
  );

  test('remembers the formatting from before every revision', async () => {
    const before = (author) => revision('rPrChange', '<w:rPr><w:i/></w:rPr>', 1, author);
    expect(await edited(paragraph(run('H2O', BOLD + before('Reviewer'))), '2', SUB, TRACKED)).toBe(
      plain(
        paragraph(
          run('H', BOLD + before('Reviewer')),
          run('2', BOLD + SUBSCRIPT + before('Emend')),
          run('O', BOLD + before('Reviewer')),
        ),
      ),
    );
  });

  test.each(['ins', 'moveTo'])("stands outside another author's w:%s, and leaves no empty one", async (name) => {
    const theirs = (content) => revision(name, content);
    const body = paragraph(theirs(run('abc')));
    const inserted = ours('ins', run('x'));
    expect(await edited(body, 'b', 'x', TRACKED)).toBe(
      plain(paragraph(theirs(run('a') + ours('del', deletedRun('b'))), inserted, theirs(run('c')))),
    );
    expect(await edited(body, '[]a', 'x', TRACKED)).toBe(plain(paragraph(inserted, theirs(run('abc')))));
    expect(await edited(body, 'c[]', 'x', TRACKED)).toBe(plain(paragraph(theirs(run('abc')), inserted)));
  });

  test('takes our own revision back without a trace', async () => {
    expect(await edited(paragraph('a', ours('ins', run('b'))), 'b', '', TRACKED)).toBe(paragraph('a'));
    const lowered = run('2', SUBSCRIPT + ours('rPrChange', '<w:rPr/>'));
    expect(await edited(paragraph(lowered), '2', { script: 'none' }, TRACKED)).toBe(paragraph('2'));
  });

  test('gets an id that no other part uses', async () => {
    const docx = buildDocx(paragraph('a'), {
      header: paragraph(revision('ins', run('b'), 1)),
      comments: '<w:comment w:id="2"/>',
    });
    expect(revisionIds(bodyOf((await edit(docx, 'a', 'x', TRACKED)).saved))).toEqual(['3', '4']);
  });
});

describe('a paragraph break', () => {
  const style = '<w:pStyle w:val="Quote"/>';
  const section = '<w:sectPr><w:type w:val="continuous"/></w:sectPr>';
  const withIds = (properties, text) => `<w:p w14:paraId="1A"><w:pPr>${properties}</w:pPr>${run(text)}</w:p>`;
  const join = async (docx, options = {}) => {
    const host = DocxHost.open(docx);
    const { skipped } = await host.apply([changeOf('0', [replaceEdit('a\nb', 1, 2, ' ')])], options);
    return skipped[0]?.reason ?? bodyOf(host.save());
  };

  test("copies the style, but neither the section break nor the paragraph's id", async () => {
    const split = withIds(style, 'a') + paragraph(`<w:pPr>${style}${section}</w:pPr>`, 'b');
    expect(await edited(withIds(style + section, 'a b'), ' ', '\n')).toBe(split);
    expect(await join(buildDocx(split))).toBe(withIds(style + section, 'a ').replace('</w:p>', `${run('b')}$&`));
  });

  test('is tracked on the new mark', async () => {
    expect(await edited(paragraph('ab'), 'a[]b', '\n', TRACKED)).toBe(
      paragraph('<w:pPr><w:rPr><w:ins w:author="Emend"/></w:rPr></w:pPr>', 'a') + paragraph('b'),
    );
  });

  test.each([
    paragraph(`<w:hyperlink w:anchor="x">${run('a b')}</w:hyperlink>`),
    paragraph(control('', run('a b'))),
    control('<w:text/>', paragraph('a b')),
  ])('is not put inside what cannot span paragraphs (%#)', async (body) => {
    expect((await edit(buildDocx(body), ' ', '\n')).skipped).toEqual(['unsupported']);
  });

  test('is not removed if it ends a section or a cell, or if that cannot be tracked', async () => {
    expect(await join(buildDocx(withIds(section, 'a') + paragraph('b')))).toBe('unsupported');
    expect(
      await join(buildDocx(`<w:tbl><w:tr><w:tc>${paragraph('a')}</w:tc><w:tc>${paragraph('b')}</w:tc></w:tr></w:tbl>`)),
    ).toBe('textChanged');
    expect(await join(buildDocx(paragraph('a') + paragraph('b')), TRACKED)).toBe('unsupported');
  });
});
