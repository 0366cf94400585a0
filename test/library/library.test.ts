import fc from 'fast-check';
import * as emend from '../../src';
import { buildDocx, paragraph } from '../support/build-docx';

const { createEngine, fixDocx, fixText, toHtml, toUnicode } = emend;

test('the exports of the first release are all there', () => {
  const released =
    'BUILT_IN_IDS DocxHost InputError KEYBOARD_NAMES MemoryHost Speller applyFindings createEngine createParagraph ' +
    'createSpeller createTypist damerauDistance dictionaryFromHunspell dictionaryFromList exportList fixDocx fixText ' +
    'fromHtml importList isCertain lintRules logRun parseDatabase parseLoggedRun planChanges toHtml toUnicode typeText ' +
    'undoRun validateRule withSpelling';
  expect(Object.keys(emend)).toEqual(expect.arrayContaining(released.split(' ')));
});

test('fixes text line by line, and keeps its line ends', async () => {
  expect(toUnicode(fixText(await createEngine(), 'Add H2O.\r\nIt draws 5KW.\n'))).toBe('Add H₂O.\r\nIt draws 5kW.\n');
});

test("a user's rule runs first, and the built-in databases add to it", async () => {
  const { database } = emend.parseDatabase('[{s1: "aqua", s1Opt: {}, to: "H2O"}]', 'mine');
  expect(toHtml(fixText(await createEngine({ userDatabases: [database] }), 'aqua'))).toBe('H<sub>2</sub>O');
});

test('fixes a .docx file, and its log undoes that', async () => {
  const { bytes, applied, log } = await fixDocx(await createEngine(), buildDocx(paragraph('Add H2O.')));
  const host = emend.DocxHost.open(bytes);
  expect([applied.length, (await host.read()).map(toHtml)]).toEqual([1, ['Add H<sub>2</sub>O.']]);
  await emend.undoRun(host, log);
  expect((await host.read()).map(toHtml)).toEqual(['Add H2O.']);
});

test('corrects typing, and suggests spellings', async () => {
  expect((await emend.createTypist()).correctText('Fill teh ')).toMatchObject({ text: 'Fill the ', caret: 9 });
  const engine = emend.withSpelling(await createEngine({ databases: [] }), await emend.createSpeller());
  expect(fixText(engine, 'It is a relatvity test.').findings).toMatchObject([
    { text: 'relatvity', certainty: 'suggested' },
  ]);
});

test('a second pass of the built-in databases changes nothing, and undoing restores the text', async () => {
  const engine = await createEngine();
  const tokens =
    'cod COD influent wastewater was the teh recieve of in and 5 0.4 2.5 10 106 × x H2O h2o Co2 CO2 emissions NACL m3/d M3/D ' +
    'PO43- dn300 5KW Mpa CODMn codcr bod5 PH ph mg/l mg L-1 m2 kg/(m3·d) NH4+-N nh3-n A2O O2- O2 N2 1H NMR 13C Fig. S2 gene ' +
    'NOS2 SO² Ca2+ pm2.5 NOx ml oC 3x4 <sub>2</sub> <b>H2</b>O 浓度 + → ( ) , . / -';
  const line = fc
    .array(fc.tuple(fc.constantFrom(...tokens.split(' ')), fc.constantFrom(' ', ' ', ' ', '')), { maxLength: 10 })
    .map((pairs) => emend.createParagraph('', emend.fromHtml(pairs.flat().join(''))));
  const property = fc.asyncProperty(fc.array(line, { minLength: 1, maxLength: 3 }), async (lines) => {
    const host = new emend.MemoryHost(lines);
    const paragraphs = await host.read();
    const result = await host.apply(emend.planChanges(paragraphs, engine.scan(paragraphs).filter(emend.isCertain)));
    expect(engine.scan(await host.read()).filter(emend.isCertain)).toEqual([]);
    await emend.undoRun(host, emend.logRun(paragraphs, result));
    expect((await host.read()).map(toHtml)).toEqual(lines.map(toHtml));
  });
  await fc.assert(property, { seed: 4, numRuns: 2000 * Number(process.env.FUZZ_SCALE ?? 1) });
});
