import { spanInScope, undoRun } from '../../../src/core';
import { WordHost } from '../../../src/hosts/word';
import { buildDocx, openWord, paragraphXml, runsXml } from '../../host';
import { fixHost, planFor, stagesOf } from '../../support/fix-host';

const STAGES = stagesOf([
  ['teh', 'the'],
  ['2', { script: 'sub' }],
]);
const reasonsOf = ({ skipped }) => skipped.map(({ reason }) => reason);

describe('the selection', () => {
  test('limits a fix to the selected characters, and tells a paragraph from its twins', async () => {
    const word = await openWord(buildDocx(['teh teh', 'teh teh', 'teh teh', 'teh teh']));
    word.user.select({ paragraph: 1, offset: 4 }, { paragraph: 2, offset: 3 });
    const host = new WordHost();
    const { run } = await fixHost(host, STAGES, { scope: 'selection' });
    expect(word.paragraphs()).toEqual(['teh teh', 'teh the', 'the teh', 'teh teh']);
    await undoRun(host, run);
    expect(word.paragraphs()).toEqual(Array(4).fill('teh teh'));
  });

  test('of a bare caret holds nothing', async () => {
    const word = await openWord(buildDocx(['teh']));
    word.user.placeCaret(0, 1);
    expect((await new WordHost().read({ scope: 'selection' })).map(spanInScope)).toEqual([undefined]);
  });

  test('is counted right where deleted text shows in the text', async () => {
    const word = await openWord(buildDocx(['xxxxxx teh teh']), { quirks: { deletedTextInText: true } });
    word.user.setTrackChanges(true);
    word.user.select({ paragraph: 0, offset: 0 }, { paragraph: 0, offset: 7 });
    word.user.backspace();
    word.user.select({ paragraph: 0, offset: 4 }, { paragraph: 0, offset: 7 });
    await fixHost(new WordHost(), STAGES, { scope: 'selection' });
    expect(word.paragraphs()).toEqual(['teh the']);
  });

  test('can be put on a finding', async () => {
    const word = await openWord(buildDocx(['a', 'H2O or H2O']));
    const host = new WordHost();
    await host.read();
    word.coauthor.insert(0, 0, 'new\n');
    expect(await host.select('1', { start: 7, end: 10 })).toBe(true);
    expect(word.user.selection).toEqual({ start: { paragraph: 2, offset: 7 }, end: { paragraph: 2, offset: 10 } });
    word.coauthor.insert(2, 0, 'x');
    expect(await host.select('1', { start: 7, end: 10 })).toBe(false);
  });
});

describe('a document that changed since the scan', () => {
  test('is corrected where its paragraphs are as they were', async () => {
    const word = await openWord(buildDocx(['teh a', 'teh b']));
    const host = new WordHost();
    const { changes } = await planFor(host, STAGES);
    word.coauthor.insert(0, 0, 'New\nNow ');
    expect(reasonsOf(await host.apply(changes))).toEqual(['textChanged']);
    expect(word.paragraphs()).toEqual(['New', 'Now teh a', 'the b']);
  });

  test('keeps text that was struck out meanwhile', async () => {
    const word = await openWord(buildDocx(['teh teh']), { quirks: { deletedTextInText: true } });
    const host = new WordHost();
    const { changes } = await planFor(host, STAGES);
    word.user.setTrackChanges(true);
    word.user.select({ paragraph: 0, offset: 3 }, { paragraph: 0, offset: 7 });
    word.user.backspace();
    expect(reasonsOf(await host.apply(changes))).toEqual(['textChanged']);
    expect(word.paragraphs()).toEqual(['the']);
  });
});

test("skips and reports a hit where Word's count is not ours", async () => {
  const word = await openWord(buildDocx(['H2O teh']));
  word.beforeBatch = ({ calls }) => {
    if (!calls.includes('Search')) return;
    word.beforeBatch = undefined;
    word.coauthor.insert(0, 0, 'H2O ');
  };
  expect(reasonsOf(await fixHost(new WordHost(), STAGES))).toEqual(['notLocated']);
  expect(word.markup()).toEqual(['H2O H2O the']);
});

test('corrects a header that two sections share once', async () => {
  const first = '<w:p><w:pPr><w:sectPr><w:headerReference w:type="default" r:id="header1"/></w:sectPr></w:pPr></w:p>';
  await openWord(buildDocx({ body: `${first}<w:p/><w:sectPr/>`, header1: paragraphXml('ab') }));
  const host = new WordHost();
  await fixHost(host, stagesOf([['a', 'ax']]));
  expect((await host.read()).filter(({ story }) => story === 'header').map(({ text }) => text)).toEqual(['axb']);
});

test('100,000 words with 2,000 findings take at most 25 syncs, and no search beyond a paragraph', async () => {
  const lines = Array.from(
    { length: 2000 },
    (_, n) => `${'word '.repeat(48)}${'x'.repeat(1 + (n % 40))} ${n % 2 ? 'teh' : 'H2O'}`,
  );
  const word = await openWord(buildDocx(lines));
  const { applied } = await fixHost(new WordHost(), STAGES, { trackChanges: true });
  expect(applied).toHaveLength(2000);
  expect(word.traffic.filter(({ kind }) => kind !== 'startup').length).toBeLessThanOrEqual(25);
  expect(word.searches.filter(({ scope }) => scope === 'Body')).toEqual([]);
  expect(word.trackedObjects).toBe(0);
});

test('reads OOXML only for the paragraphs that are asked for', async () => {
  await openWord(buildDocx(['<b>a</b>', '<b>b</b>']));
  const paragraphs = await new WordHost().read({ needsDetail: (bare) => [bare[1].id] });
  expect(paragraphs.map(({ formats }) => formats.length)).toEqual([0, 1]);
  expect(paragraphs.map(spanInScope)).toEqual([undefined, { start: 0, end: 1 }]);
});

test('stops between batches when cancelled, and says what was not applied', async () => {
  const word = await openWord(buildDocx(Array(150).fill('teh')));
  const host = new WordHost();
  const { changes } = await planFor(host, STAGES);
  const stop = new AbortController();
  const result = await host.apply(changes, { signal: stop.signal, onProgress: () => stop.abort() });
  expect(reasonsOf(result)).toEqual(Array(100).fill('cancelled'));
  expect(word.paragraphs().filter((text) => text === 'the')).toHaveLength(result.applied.length);
});

describe.each([
  ['link', '<w:hyperlink w:anchor="top">', '</w:hyperlink>'],
  ['bookmark', '<w:bookmarkStart w:id="1" w:name="term"/>', '<w:bookmarkEnd w:id="1"/>'],
  ['comment', '<w:commentRangeStart w:id="1"/>', '<w:commentRangeEnd w:id="1"/>'],
])('a %s', (_, open, close) => {
  test.each([
    ['cod', 'a cod', ['unsupported']],
    ['cod load', 'a COD load', []],
  ])('around "%s" keeps some of its text', async (inside, text, reasons) => {
    const word = await openWord(buildDocx({ body: `<w:p>${runsXml('a ')}${open}${runsXml(inside)}${close}</w:p>` }));
    const result = await fixHost(new WordHost(), stagesOf([['cod', 'COD']]));
    expect([word.paragraphs(), reasonsOf(result)]).toEqual([[text], reasons]);
  });
});

test('a bookmark that Word made in passing holds no change back', async () => {
  const body = `<w:p><w:bookmarkStart w:id="1" w:name="_Hlk1"/>${runsXml('cod')}<w:bookmarkEnd w:id="1"/></w:p>`;
  const word = await openWord(buildDocx({ body }));
  await fixHost(new WordHost(), stagesOf([['cod', 'COD']]));
  expect(word.paragraphs()).toEqual(['COD']);
});
