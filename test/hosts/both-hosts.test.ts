import fc from 'fast-check';
import { clearHighlights, logRun, MemoryHost, toHtml, undoRun, withHighlight } from '../../src/core';
import { Engine } from '../../src/engine';
import { DocxHost } from '../../src/hosts/docx';
import { WordHost } from '../../src/hosts/word';
import { loadDataFile } from '../../src/node/data-files';
import { openWord, paragraphXml, runsXml } from '../host';
import { formattedParagraph, literalRules } from '../support/arbitrary';
import { buildDocx, paragraph, partOf, run } from '../support/build-docx';
import { fixHost, linesOf, planFor, stagesOf } from '../support/fix-host';

const inWord = (options) => async (bytes) => {
  const word = await openWord(bytes, options);
  return { host: new WordHost(), save: () => word.save() };
};
const inDocx = async (bytes) => {
  const host = DocxHost.open(bytes);
  return { host, save: () => host.save() };
};
const OTHER_QUIRKS = {
  deletedTextInText: true,
  hiddenTextInText: false,
  marksInText: false,
  searchStopsAtMarks: false,
  insertedFormat: 'following',
  ooxmlTrailingParagraph: false,
};
const HOSTS = [
  { name: 'a .docx file', open: inDocx, isCurrent: true },
  { name: 'Microsoft 365', open: inWord({}), isCurrent: true },
  { name: 'Microsoft 365 with the other quirks', open: inWord({ quirks: OTHER_QUIRKS }), isCurrent: true },
  { name: 'WordApi 1.3', open: inWord({ profile: 'wordApi13' }), isCurrent: false },
];

const STAGES = stagesOf([
  ['teh', 'the'],
  ['2', { script: 'sub' }],
  ['colr', 'color'],
]);
const BY_ANN = 'w:id="90" w:author="Ann" w:date="2020-01-01T00:00:00Z"';
const deleted = (text) => `<w:del ${BY_ANN}><w:r><w:delText>${text}</w:delText></w:r></w:del>`;
const fieldMark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const field = (code, result) =>
  `${fieldMark('begin')}<w:r><w:instrText>${code}</w:instrText></w:r>${fieldMark('separate')}${run(result)}${fieldMark('end')}`;
const locked = (content) =>
  `<w:sdt><w:sdtPr><w:lock w:val="contentLocked"/></w:sdtPr><w:sdtContent>${content}</w:sdtContent></w:sdt>`;
const table = (...rows) =>
  `<w:tbl>${rows.map((row) => `<w:tr>${row.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join('')}</w:tr>`).join('')}</w:tbl>`;
const saved = ({ save }) => linesOf(DocxHost.open(save()));
const O = '\uFFFC';

describe.each(HOSTS)('$name', ({ open, isCurrent }) => {
  test('corrects the first example with the built-in databases', async () => {
    const engine = await Engine.create({}, loadDataFile);
    const opened = await open(buildDocx(paragraph('cod H2O m3/d PO43- dn300 5KW CODMn')));
    const { typos, rules, science } = engine.stages;
    await fixHost(opened.host, [typos, rules, science]);
    expect(await saved(opened)).toEqual([
      'COD H<sub>2</sub>O m<sup>3</sup>/d PO<sub>4</sub><sup>3-</sup> DN300 5kW COD<sub>Mn</sub>',
    ]);
  });

  test.each([
    ['split runs', paragraphXml('<b>t</b>e<i>h</i> H2O'), ['<b>t</b>he H<sub>2</sub>O']],
    [
      'tables',
      paragraph('a') + table(['teh', 'x'], ['H2O', 'teh']) + paragraph('colr'),
      ['a', 'the', 'x', 'H<sub>2</sub>O', 'the', 'color'],
    ],
    [
      'a deletion that holds a twin',
      paragraph('x ', deleted('teh'), run(' teh'), run(' teh', '<w:b/>')),
      ['x  the<b> the</b>'],
    ],
    ['a deletion inside the word', paragraph('te', deleted('2'), 'h H', deleted('x'), '2O'), ['the H<sub>2</sub>O']],
    ['a field', paragraph('H2O ', field(' REF H2O ', 'H2O'), ' H2O'), ['H<sub>2</sub>O H2O H<sub>2</sub>O']],
    ['an equation', paragraph('<m:oMath><m:r><m:t>x2</m:t></m:r></m:oMath>', ' H2O'), [`${O} H<sub>2</sub>O`]],
    ['hidden text', paragraph(run('teh', '<w:vanish/>'), ' teh'), ['teh the']],
    [
      'locked content',
      paragraph(locked(run('teh')), ' teh') + locked(paragraph('teh')) + paragraph('x'),
      ['teh the', 'teh', 'x'],
    ],
    ['full-width digits and emoji', paragraph('２ 😀 2 ２'), ['２ 😀 <sub>2</sub> ２']],
  ])('corrects and undoes around %s', async (_, body, expected) => {
    const opened = await open(buildDocx(body));
    const before = await saved(opened);
    const { skipped, run: log } = await fixHost(opened.host, STAGES);
    expect(skipped).toEqual([]);
    expect(await saved(opened)).toEqual(expected);
    expect((await undoRun(opened.host, log)).left).toEqual([]);
    expect(await saved(opened)).toEqual(before);
  });

  test('leaves a bibliography whose field begins many paragraphs earlier', async () => {
    const entries = Array.from({ length: 60 }, (_, n) =>
      paragraph(`Author (1999). ${n === 50 ? 'On teh sea' : 'A title'}.`),
    );
    const begin = `${fieldMark('begin')}<w:r><w:instrText> ADDIN EN.REFLIST </w:instrText></w:r>${fieldMark('separate')}`;
    const { host } = await open(
      buildDocx(paragraph(begin, 'First (1998).') + entries.join('') + paragraph(fieldMark('end'))),
    );
    const needsDetail = (bare) => bare.filter(({ text }) => text.includes('teh')).map(({ id }) => id);
    expect((await planFor(host, STAGES, { needsDetail })).changes).toEqual([]);
  });

  test('text that looks like a search code or like markup stays text', async () => {
    const opened = await open(buildDocx(paragraph('a^pb "c" “c” [x]*')));
    await fixHost(
      opened.host,
      stagesOf([
        ['^p', '<script>]]>&'],
        ['"', "'"],
        ['[x]*', '^t'],
      ]),
    );
    expect(await saved(opened)).toEqual(["a&lt;script&gt;]]&gt;&amp;b 'c' “c” ^t"]);
  });

  test('inserted text does not take the formatting that its neighbour has just been given', async () => {
    const opened = await open(buildDocx(paragraph('x b')));
    await fixHost(
      opened.host,
      stagesOf([
        [' ', ' a'],
        ['b', { bold: true }],
      ]),
    );
    expect(await saved(opened)).toEqual(['x a<b>b</b>']);
  });

  test('replaces a stretch longer than a search string can be', async () => {
    const long = 'abcdefg '.repeat(50).replaceAll(' ', 'h');
    const opened = await open(buildDocx(paragraph(`1 ${long} 1`)));
    await fixHost(opened.host, stagesOf([[long, 'X']]));
    expect(await saved(opened)).toEqual(['1 X 1']);
  });

  test('corrects headers, footers and notes', async () => {
    const reference = '<w:r><w:footnoteReference w:id="1"/></w:r>';
    const parts = {
      header: paragraph('teh h'),
      footer: paragraph('teh f'),
      footnotes: `<w:footnote w:id="1">${paragraph('teh n')}</w:footnote>`,
    };
    const opened = await open(buildDocx(paragraph('teh', reference, ' teh'), parts));
    await fixHost(opened.host, STAGES);
    expect((await saved(opened)).sort()).toEqual(
      ['the f', 'the h', isCurrent ? 'the n' : 'teh n', `the${O} the`].sort(),
    );
  });

  test('writes revisions in a document that tracks changes', async () => {
    const opened = await open(buildDocx(paragraph('teh H2O'), { settings: '<w:trackRevisions/>' }));
    await fixHost(opened.host, STAGES);
    expect(await saved(opened)).toEqual(['the H<sub>2</sub>O']);
    expect(partOf(opened.save())).toMatch(/<w:delText[^>]*>eh<.*<w:ins .*>he<.*<w:rPrChange/s);
  });

  test('writes revisions when asked, where it can, and leaves the setting off', async () => {
    const opened = await open(buildDocx(paragraph('teh'), { settings: '' }));
    const { run: log } = await fixHost(opened.host, STAGES, { trackChanges: true });
    expect(partOf(opened.save()).includes('<w:ins ')).toBe(isCurrent);
    expect(partOf(opened.save(), 'word/settings.xml')).not.toContain('trackRevisions');
    await undoRun(opened.host, log);
    expect(await saved(opened)).toEqual(['teh']);
  });

  test("highlights what changed, and clears that but not the author's", async () => {
    const opened = await open(buildDocx(`<w:p>${runsXml('teh H2O <mark>note</mark>')}</w:p>`));
    const highlighted = async () => {
      const [{ text, formats }] = await DocxHost.open(opened.save()).read();
      return formats.filter(({ format }) => format.highlight).map(({ start, end }) => text.slice(start, end));
    };
    const { paragraphs, changes } = await planFor(opened.host, STAGES);
    const result = await opened.host.apply(changes.map((change) => withHighlight(paragraphs[0], change, 'yellow')));
    expect(await highlighted()).toEqual(['he', '2', 'note']);
    await clearHighlights(opened.host, logRun(paragraphs, result));
    expect(await highlighted()).toEqual(['note']);
  });

  test('does what the paragraphs in memory do, and undoing restores text and formatting', async () => {
    const documents = fc.array(formattedParagraph, { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(documents, literalRules('abX 2\n\v\t^'), async (paragraphs, rules) => {
      const opened = await open(buildDocx(paragraphs.map((each) => paragraphXml(toHtml(each))).join('')));
      const memory = new MemoryHost(paragraphs);
      await fixHost(memory, stagesOf(rules));
      const { skipped, run: log } = await fixHost(opened.host, stagesOf(rules));
      expect(skipped).toEqual([]);
      expect(await saved(opened)).toEqual(await linesOf(memory));
      expect((await undoRun(opened.host, log)).left).toEqual([]);
      expect(await saved(opened)).toEqual(paragraphs.map(toHtml));
    });
    await fc.assert(property, { seed: 3, numRuns: 60 * Number(process.env.FUZZ_SCALE ?? 1) });
  });
});
