import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import {
  formatEdit,
  InputError,
  logRun,
  MemoryHost,
  replaceEdit,
  shrinkEdits,
  toHtml,
  undoRun,
} from '../../../src/core';
import { DocxHost } from '../../../src/hosts/docx';
import { bodyOf, buildDocx, paragraph, run } from '../../support/build-docx';
import {
  BOLD,
  control,
  deletedRun,
  field,
  markupOf,
  revision,
  SUBSCRIPT,
  table,
  textBox,
} from '../../support/docx-samples';
import { changeOf, edit, revisionIds, withOursRejected } from './support';

const runs = (count) => ({ seed: 20_240_611, numRuns: count * Number(process.env.FUZZ_SCALE ?? 1) });
const textOf = (alphabet, minLength = 0) => fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength: 4 });
const several = (item, maxLength) => fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(''));

const STYLES = `<w:style w:type="character" w:styleId="Strong"><w:rPr>${BOLD}</w:rPr></w:style>`;
const docxOf = (body) => buildDocx(body, { styles: STYLES });
const properties = fc.constantFrom('', '', BOLD, SUBSCRIPT, '<w:rStyle w:val="Strong"/>', '<w:i/><w:sz w:val="20"/>');
const textRun = fc.tuple(textOf('ab &<', 1), properties).map(([text, own]) => run(text, own));
const anyRun = fc.oneof(
  { weight: 5, arbitrary: textRun },
  fc.constantFrom(
    '<w:r><w:t>a</w:t><w:tab/><w:lastRenderedPageBreak/><w:t>b b</w:t><w:noBreakHyphen/></w:r>',
    '<w:r><w:t>a</w:t><w:sym w:char="F06D"/><w:t>b</w:t></w:r>',
    '<w:r/>',
  ),
);
const topLevel = fc.oneof(
  { weight: 4, arbitrary: anyRun },
  several(anyRun, 3).map((content) => revision('ins', content)),
  fc.constantFrom(revision('del', deletedRun('x')), '<w:bookmarkStart w:id="1" w:name="a"/>'),
);
const wrapped = fc.oneof(
  several(topLevel, 2).map((content) => `<w:hyperlink w:anchor="a">${content}</w:hyperlink>`),
  several(anyRun, 2).map((content) => control('', content)),
  textRun.map((result) => field('REF a', result)),
  fc.constantFrom(run('a', '<w:vanish/>'), '<w:r><w:t> ab </w:t></w:r>', '<m:oMath><m:r><m:t>a</m:t></m:r></m:oMath>'),
  fc.constant(`<w:r><w:t>b</w:t>${textBox(paragraph('ab', run('ba', BOLD)))}</w:r>`),
);

function documentOf(content) {
  const paragraphs = fc
    .tuple(fc.constantFrom('', '<w:pPr><w:jc w:val="center"/></w:pPr>'), fc.array(content, { maxLength: 5 }))
    .map(([own, items]) => `<w:p>${own}${items.join('')}</w:p>`);
  return several(
    fc.oneof(
      { weight: 4, arbitrary: paragraphs },
      paragraphs.map((each) => table(each)),
    ),
    3,
  ).map((body) => {
    let id = 0;
    const docx = docxOf(body.replace(/w:id="1"/g, () => `w:id="${++id}"`));
    // A failure is then reported as XML, and not as bytes.
    return Object.defineProperty(docx, fc.toStringMethod, { value: () => bodyOf(docx) });
  });
}
const plainDocument = documentOf(topLevel);
const richDocument = documentOf(fc.oneof({ weight: 2, arbitrary: topLevel }, wrapped));

const FORMATS = [
  { script: 'sub' },
  { script: 'none' },
  { bold: true },
  { bold: false, italic: true },
  { highlight: 'yellow' },
];
/** Each step skips some characters, and edits some. */
const stepsOf = (alphabet) =>
  fc.array(fc.tuple(fc.nat(4), fc.nat(3), fc.oneof(textOf(alphabet), fc.constantFrom(...FORMATS))), {
    minLength: 1,
    maxLength: 6,
  });

function changesFor(paragraphs, steps) {
  return paragraphs.flatMap((each) => {
    let end = 0;
    return steps.flatMap(([skip, length, to]) => {
      const start = end + skip;
      end = start + length;
      if (end > each.text.length) return [];
      const wanted =
        typeof to === 'string' ? replaceEdit(each.text, start, end, to) : formatEdit(each.text, start, end, to);
      const edits = shrinkEdits(each, [wanted]);
      return edits.length > 0 ? [changeOf(each.id, edits)] : [];
    });
  });
}

const richText = (paragraphs) => paragraphs.map(({ text, formats }) => ({ text, formats }));

test('random edits leave what they leave in memory, and rejecting tracked ones restores the document', async () => {
  const property = fc.asyncProperty(
    richDocument,
    stepsOf('xy &\t\v\n'),
    fc.boolean(),
    async (docx, steps, trackChanges) => {
      const host = DocxHost.open(docx);
      const before = await host.read();
      const { applied } = await host.apply(changesFor(before, steps), { trackChanges });
      const model = new MemoryHost(before);
      expect((await model.apply(applied)).skipped).toEqual([]);
      expect(richText(await host.read())).toEqual(richText(model.paragraphs));
      expect(await DocxHost.open(host.save()).read()).toEqual(await host.read());

      const body = bodyOf(host.save());
      expect(new Set(revisionIds(body)).size).toBe(revisionIds(body).length);
      const boxes = [...body.matchAll(/<w:txbxContent>(.*?)<\/w:txbxContent>/gs)].map(([, xml]) =>
        xml.replace(/ w:id="\d+"/g, ''),
      );
      for (let index = 0; index < boxes.length; index += 2) expect(boxes[index + 1]).toBe(boxes[index]);
      // The helper that rejects cannot tell a text box's paragraphs from those around them.
      if (!trackChanges || (boxes.length > 0 && body.includes('Z"/>'))) return;
      expect(await markupOf(docxOf(withOursRejected(body)))).toEqual(before.map(toHtml));
    },
  );
  await fc.assert(property, runs(120));
});

test('edits of open text are all applied, and the log undoes them', async () => {
  const property = fc.asyncProperty(
    plainDocument,
    stepsOf('xy &\t\v\n'),
    fc.boolean(),
    async (docx, steps, trackChanges) => {
      const host = DocxHost.open(docx);
      const before = await host.read();
      const result = await host.apply(changesFor(before, steps), { trackChanges });
      expect(result.skipped.filter(({ reason }) => reason !== 'protected')).toEqual([]);
      const reopened = DocxHost.open(host.save());
      expect((await undoRun(reopened, logRun(before, result, { trackChanges }))).left).toEqual([]);
      expect(richText(await reopened.read())).toEqual(richText(before));
    },
  );
  await fc.assert(property, runs(120));
});

/** A damaged file is refused with a message, or else it is edited into one that opens. */
async function expectRefusedOrWhole(bytes) {
  let saved;
  try {
    ({ saved } = await edit(bytes, 'a', 'x\ny', { trackChanges: true }));
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return;
  }
  expect((await markupOf(saved)).length).toBeGreaterThanOrEqual((await markupOf(bytes)).length);
}

test('a package with changed bytes is refused or stays whole', async () => {
  const mutations = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(plainDocument, mutations, async (docx, changed) => {
    const bytes = docx.slice();
    // Counted from the end, where the directory is.
    for (const [at, value] of changed) bytes[bytes.length - 1 - (at % bytes.length)] = value;
    await expectRefusedOrWhole(bytes);
  });
  await fc.assert(property, runs(120));
});

test('a document whose elements are renamed to others is refused or stays whole', async () => {
  const names = fc.constantFrom(
    ...'p r t pPr rPr ins del sdt sdtContent tbl tc hyperlink txbxContent fldChar rPrChange ruby body'.split(' '),
  );
  const renamings = fc.array(fc.tuple(names, names), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(richDocument, renamings, async (docx, renamed) => {
    const parts = unzipSync(docx);
    let xml = strFromU8(parts['word/document.xml']);
    for (const [from, to] of renamed) xml = xml.replace(new RegExp(`(</?w:)${from}\\b`, 'g'), `$1${to}`);
    await expectRefusedOrWhole(zipSync({ ...parts, 'word/document.xml': strToU8(xml) }));
  });
  await fc.assert(property, runs(120));
});
