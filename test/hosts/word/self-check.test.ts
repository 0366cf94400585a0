import { type CheckOptions, checkThisWord, type GuidedStep } from '../../../src/hosts/word/self-check';
import { buildDocx, openWord, type WordOptions } from '../../host';
import { DEFAULT_QUIRKS, type Quirks } from '../../host/quirks';

type Word = Awaited<ReturnType<typeof openWord>>;
const BLANK = buildDocx(['']);
const pause = () => new Promise((resolve) => setTimeout(resolve, 200));

/** Somebody who does what each step asks, in words of their own where they can. */
function person({ user }: Word): CheckOptions['ask'] {
  const steps: Record<GuidedStep, () => unknown> = {
    type: () => user.type('secret plan'),
    bleed: () => user.type('Osecret'),
    autoCorrect: () => {
      user.type('teh ');
      user.autoCorrect(4, 7, 'the');
    },
    compose: async () => {
      user.type('mi');
      await pause();
      user.type('\b\b密');
    },
    undoBatch: () => user.undo(),
    undoExpand: () => user.undo(),
  };
  return async (step) => {
    await steps[step]();
    await pause();
    return true;
  };
}

async function check(word: Word, options: Partial<CheckOptions> = {}) {
  jest.useFakeTimers();
  let isOver = false;
  const result = checkThisWord({ ask: person(word), ...options }).finally(() => (isOver = true));
  result.catch(() => undefined);
  while (!isOver) await jest.advanceTimersByTimeAsync(50);
  jest.useRealTimers();
  return result;
}

/** What was observed, by the title of each probe. */
async function observed(options: WordOptions = {}): Promise<Map<string, string>> {
  const word = await openWord(BLANK, options);
  const result = await check(word);
  if (!('report' in result)) throw new Error(result.refusal);
  expect([result.cleanup, word.markup()]).toEqual(['clean', ['']]);
  return new Map([...result.report.matchAll(/^\d+\. (.*)\n {3}(.*)/gm)].map(([, title, line]) => [title, line]));
}

test('the report names the host, holds what was observed, and quotes nothing that was typed', async () => {
  const word = await openWord(BLANK, { profile: 'wordApi13' });
  const { report } = (await check(word)) as { report: string };
  expect(report).toMatch(/^Host: Word on PC\nVersion: 16\.0\.0\.0\nAPI sets: WordApi 1\.3, .*SharedRuntime none/);
  expect(report).toContain('Paragraph ids\n   needs WordApi 1.6');
  expect(report).toContain('paragraph handler: not in this Word');
  expect(report).toContain('outcome: error ItemNotFound; first edit stays: yes; second edit made: no');
  expect(report).toContain('corrected: yes; finished typo seen by the add-in: no');
  expect(report).toContain(
    'unfinished text seen by the add-in: yes; composed characters: 1; Latin letters left over: 0',
  );
  expect(report).not.toMatch(/secret|plan|密|^ {3}error/m);
});

/** For each quirk: another value than its default, the probe that shows it, and what that then says. */
const SHOWN: { [Name in keyof Quirks]: [Quirks[Name], string, string] } = {
  deletedTextInText: [true, 'A tracked deletion', 'in the text: yes'],
  hiddenTextInText: [false, 'Hidden text', 'in the text: no'],
  marksInText: [false, 'A comment mark', 'codes: none'],
  noteMark: ['\uFFFD', 'A footnote mark', 'codes: U+FFFD'],
  symbolsAsParenthesis: [false, 'A symbol', 'codes: U+F0E0'],
  searchStopsAtMarks: [false, 'A field', 'hits through it: 1'],
  straightQuotesFindCurly: [false, 'Straight and curly quotes, one of each', "hits for ': 1"],
  fullWidthEqualsHalfWidth: [false, 'Narrow and full-width digits, one of each', 'hits for narrow: 1'],
  searchLengthLimit: [false, 'Long search strings', '256 characters: 0'],
  searchCodes: [false, 'A caret and a tab', 'hits for ^t: 0'],
  lineBreaksUnsupported: [true, 'A line break', 'reads as written: no'],
  caretKeepsOffset: [true, 'The caret, after a longer text is put before it', 'place: no; can be put back: yes'],
  formatBleeds: [false, 'Text typed after a subscript', 'is lowered too: no'],
  insertedFormat: ['following', 'Text inserted between bold and italic', 'bold: no; italic: yes'],
  ooxmlTrailingParagraph: [false, 'The OOXML of one paragraph', 'paragraphs: 1'],
  ooxmlRowAtCellEnd: [false, 'The OOXML of the only paragraph in a table cell', 'cells: 0'],
  ooxmlThrowsInAbsentMargin: [false, 'Reading a header', 'OOXML: given'],
  readingCreatesMargins: [true, 'Reading a header', 'headers before: 0; headers after: 1'],
  nullUniqueLocalId: [true, 'Paragraph ids', 'given: no'],
  idMovesToNewParagraph: [true, 'Paragraph ids', 'first half of a split: no'],
  paragraphEventsThrow: [true, 'Events while a person types', 'handler: error GeneralException; paragraph events: 0'],
  eventDelivery: ['late', "Events for the add-in's own edit", 'paragraph events: 1 (first after 400 ms)'],
  echoOwnEdits: [false, "Events for the add-in's own edit", 'paragraph events: 0'],
  undoStep: ['edit', 'One Ctrl+Z after a batch of three edits', 'edits taken back: 1'],
  expandToAddsUndoStep: [true, 'One Ctrl+Z after an edit and an expandTo', 'edit taken back: no'],
};

// Quirks that show in different probes share a run.
const APART: (keyof Quirks)[][] = [
  ['noteMark', 'idMovesToNewParagraph', 'eventDelivery', 'readingCreatesMargins', 'lineBreaksUnsupported'],
  ['echoOwnEdits', 'undoStep', 'searchStopsAtMarks'],
];
const OTHERS = (Object.keys(DEFAULT_QUIRKS) as (keyof Quirks)[]).filter((name) => !APART.flat().includes(name));

test.each([OTHERS, ...APART].map((names) => ({ names })))('the report changes with $names', async ({ names }) => {
  const usual = await observed();
  const quirky = await observed({ quirks: Object.fromEntries(names.map((name) => [name, SHOWN[name][0]])) });
  for (const [, title, expected] of names.map((name) => SHOWN[name])) {
    expect(usual.get(title)).not.toContain(expected);
    expect(quirky.get(title)).toContain(expected);
  }
});

test.each([
  ['text', '<w:p><w:r><w:t>a</w:t></w:r></w:p>'],
  ['a space', '<w:p><w:r><w:t xml:space="preserve"> </w:t></w:r></w:p>'],
  ['two paragraphs', '<w:p/><w:p/>'],
  ['a picture', '<w:p><w:r><w:drawing/></w:r></w:p>'],
  ['a bookmark', '<w:p><w:bookmarkStart w:id="1" w:name="here"/><w:bookmarkEnd w:id="1"/></w:p>'],
  ['a content control', '<w:sdt><w:sdtContent><w:p/></w:sdtContent></w:sdt>'],
  ['deleted text', '<w:p><w:del w:id="1" w:author="A"><w:r><w:delText>a</w:delText></w:r></w:del></w:p>'],
  ['hidden text', '<w:p><w:r><w:rPr><w:vanish/></w:rPr><w:t>a</w:t></w:r></w:p>'],
])('a document with %s is refused untouched', async (_, body) => {
  const word = await openWord(buildDocx({ body }), { quirks: { hiddenTextInText: false } });
  expect(await check(word)).toEqual({ refusal: 'notEmpty' });
  expect(word.traffic.filter(({ edits }) => edits > 0)).toEqual([]);
});

test('where Track Changes cannot be switched off, the check asks for that and leaves nothing', async () => {
  const word = await openWord(BLANK, { profile: 'wordApi13' });
  word.user.setTrackChanges(true);
  expect(await check(word)).toEqual({ refusal: 'tracked' });
  expect(word.model.document.body.paragraphs.map(({ cells }) => cells)).toEqual([[]]);
});

test('whichever batches fail, the document ends empty, with Track Changes as it was', async () => {
  const PERIOD = 7;
  for (let phase = 0; phase < PERIOD; phase++) {
    const word = await openWord(BLANK);
    const wasTracking = phase % 2 === 0;
    word.user.setTrackChanges(wasTracking);
    let batches = 0;
    let isStarted = false;
    word.afterBatch = () => {
      if (isStarted && batches++ % PERIOD === phase) word.failAt({ action: 1 });
    };
    const onProgress = (done: number, total: number) => (isStarted = done < total - 1);
    expect(await check(word, { onProgress })).toMatchObject({
      cleanup: 'clean',
      report: expect.stringContaining('\n   error GeneralException'),
    });
    expect([word.markup(), word.model.document.settings.trackChanges]).toEqual([[''], wasTracking]);
  }
});

test('a Word that stops answering is reported as not cleaned up', async () => {
  const word = await openWord(BLANK);
  const ask = async () => {
    word.beforeBatch = () => word.failAt({});
    return true;
  };
  expect(await check(word, { ask })).toMatchObject({ cleanup: 'failed', report: expect.stringContaining('Stopped') });
});

test('steps can be skipped, and cancelling cleans up', async () => {
  const word = await openWord(BLANK);
  const controller = new AbortController();
  const ask = async (step: GuidedStep) => {
    if (step === 'bleed') controller.abort();
    return false;
  };
  const { report } = (await check(word, { ask, signal: controller.signal })) as { report: string };
  expect(report).toMatch(/types\n {3}skipped\n.*subscript\n {3}skipped\nStopped: cancelled\n\nClean-up: clean$/);
  expect(word.markup()).toEqual(['']);
});

test('real work that was begun during a step is never cleared', async () => {
  const word = await openWord(BLANK);
  word.user.setTrackChanges(true);
  const work = 'The plant treats 24,500 m3/d. '.repeat(10);
  const ask = async () => {
    word.user.paste(work);
    return false;
  };
  expect(await check(word, { ask })).toMatchObject({ cleanup: 'inUse' });
  expect([word.paragraphs(), word.model.document.settings.trackChanges]).toEqual([[work], true]);
});
