import { buildDocx, DEFAULT_QUIRKS, openWord, type Quirks, runsXml, StandIn } from '.';

const DELETED = '<w:del w:id="1" w:author="A"><w:r><w:delText>x</w:delText></w:r></w:del>';
const NOTE = '<w:r><w:footnoteReference w:id="1"/></w:r>';
const between = (xml) => `${runsXml('a')}${xml}${runsXml('b')}`;

const inBody = (work) =>
  Word.run(async (context) => {
    const result = work(context.document.body);
    await context.sync();
    return result;
  });
const text = async () => (await inBody((body) => body.load('text'))).text;
const hits = (wanted) => () =>
  inBody((body) => body.search(wanted, { matchCase: true }).load('text')).then(
    ({ items }) => items.length,
    ({ code }) => code,
  );
const replace = (from, to) => inBody((body) => body.search(from).getFirst().insertText(to, 'Replace'));
const header = ({ context }) => context.document.sections.getFirst().getHeader('Primary');
const firstId = async () => (await inBody((body) => body.paragraphs.getFirst().load('uniqueLocalId'))).uniqueLocalId;

async function listen() {
  const heard = [];
  await inBody(({ context }) => context.document.onParagraphChanged.add(async (event) => heard.push(event)));
  return heard;
}

async function countEvents(act) {
  const heard = await listen();
  await act();
  await jest.advanceTimersByTimeAsync(10);
  const soon = heard.length;
  await jest.advanceTimersByTimeAsync(1000);
  return `${soon} then ${heard.length}`;
}

/** For each switch: a paragraph, what to observe in it, and what each setting must give. */
const CASES: Record<keyof Quirks, [string, (word) => unknown, Record<string, unknown>]> = {
  deletedTextInText: [between(DELETED), text, { true: 'axb', false: 'ab' }],
  hiddenTextInText: [between('<w:r><w:rPr><w:vanish/></w:rPr><w:t>x</w:t></w:r>'), text, { true: 'axb', false: 'ab' }],
  marksInText: [
    between(`${NOTE}<w:r><w:commentReference w:id="1"/></w:r>`),
    text,
    { true: 'a\u0002\u0005b', false: 'ab' },
  ],
  noteMark: [between(NOTE), text, { '\u0002': 'a\u0002b', '\uFFFD': 'a\uFFFDb' }],
  symbolsAsParenthesis: [
    between('<w:r><w:sym w:font="Symbol" w:char="F06D"/></w:r>'),
    text,
    { true: 'a(b', false: 'a\uF06Db' },
  ],
  searchStopsAtMarks: [between(DELETED) + between(NOTE) + between('<w:proofErr/>'), hits('ab'), { true: 1, false: 3 }],
  straightQuotesFindCurly: [runsXml("it's it’s"), hits("it's"), { true: 2, false: 1 }],
  fullWidthEqualsHalfWidth: [runsXml('2 ２'), hits('2'), { true: 2, false: 1 }],
  searchLengthLimit: [
    runsXml('a'.repeat(256)),
    hits('a'.repeat(256)),
    { true: 'SearchStringInvalidOrTooLong', false: 1 },
  ],
  searchCodes: [runsXml('^t \t \t'), hits('^t'), { true: 2, false: 1 }],
  lineBreaksUnsupported: [
    runsXml('a\vb'),
    async () => [await hits('^l')(), await replace('b', 'c\vd').then(text)],
    { true: [0, 'a\vcd'], false: [1, 'a\vc\vd'] },
  ],
  caretKeepsOffset: [
    runsXml('u said'),
    async (word) => {
      word.user.placeCaret(0);
      await replace('u', 'you');
      word.user.type('!');
      return text();
    },
    { true: 'you sa!id', false: 'you said!' },
  ],
  formatBleeds: [
    runsXml('O<sub>2</sub>'),
    (word) => {
      word.user.placeCaret(0);
      word.user.type('x');
      return word.markup()[0];
    },
    { true: 'O<sub>2x</sub>', false: 'O<sub>2</sub>x' },
  ],
  insertedFormat: [
    runsXml('<b>a</b><i>b</i>'),
    (word) => replace('ab', 'x').then(() => word.markup()[0]),
    { preceding: '<b>x</b>', following: '<i>x</i>', none: 'x' },
  ],
  ooxmlTrailingParagraph: [
    runsXml('a'),
    async () => (await inBody((body) => body.getOoxml())).value.match(/<w:p[/>]/g).length,
    { true: 2, false: 1 },
  ],
  ooxmlRowAtCellEnd: [
    '</w:p><w:tbl><w:tr><w:tc><w:p/></w:tc><w:tc><w:p/></w:tc></w:tr></w:tbl><w:p>',
    async () =>
      (await inBody((body) => body.paragraphs.getFirst().getNext().getOoxml())).value.split('<w:tc>').length - 1,
    { true: 2, false: 0 },
  ],
  ooxmlThrowsInAbsentMargin: [
    '',
    () =>
      inBody((body) => header(body).getOoxml()).then(
        () => 'given',
        ({ code }) => code,
      ),
    { true: 'GeneralException', false: 'given' },
  ],
  readingCreatesMargins: [
    '',
    async (word) => {
      await inBody((body) => [header(body), header(body)]);
      const { document } = new StandIn(word.save()).model;
      return [document.margins.size, document.margin(0, 'Header', 'default', false).part];
    },
    { true: [1, 'word/header-default.xml'], false: [0, undefined] },
  ],
  nullUniqueLocalId: [runsXml('a'), async () => (await firstId()) === null, { true: true, false: false }],
  idMovesToNewParagraph: [
    runsXml('ab'),
    async (word) => {
      const id = await firstId();
      word.user.placeCaret(0, 1);
      word.user.enter();
      return (await inBody(({ context }) => context.document.getParagraphByUniqueLocalId(id).load('text'))).text;
    },
    { true: 'b', false: 'a' },
  ],
  paragraphEventsThrow: ['', () => listen().catch(({ code }) => code), { true: 'GeneralException', false: [] }],
  eventDelivery: [
    '',
    (word) => countEvents(() => word.user.type('a')),
    { prompt: '1 then 1', late: '0 then 1', twice: '1 then 2', never: '0 then 0' },
  ],
  echoOwnEdits: [runsXml('a'), () => countEvents(() => replace('a', 'b')), { true: '1 then 1', false: '0 then 0' }],
  undoStep: [
    '',
    async (word) => {
      await inBody((body) => ['a', 'b'].map((letter) => body.insertText(letter, 'End')));
      word.user.undo();
      return text();
    },
    { batch: '', edit: 'a' },
  ],
  expandToAddsUndoStep: [
    '',
    async (word) => {
      word.user.type('a');
      await inBody((body) => body.getRange('Start').expandTo(body.getRange('End')));
      word.user.undo();
      return text();
    },
    { true: 'a', false: '' },
  ],
};

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test.each(Object.keys(DEFAULT_QUIRKS))('the %s switch', async (name) => {
  const [content, observe, expected] = CASES[name];
  const observed = {};
  for (const setting of Object.keys(expected)) {
    const value = typeof DEFAULT_QUIRKS[name] === 'boolean' ? setting === 'true' : setting;
    const word = await openWord(buildDocx({ body: `<w:p>${content}</w:p>` }), { quirks: { [name]: value } });
    observed[setting] = await observe(word);
  }
  expect(observed).toEqual(expected);
});

test("events can be held, and a co-author's are remote", async () => {
  const word = await openWord(buildDocx(['a']));
  const heard = await listen();
  const onSelection = jest.fn();
  Office.context.document.addHandlerAsync(Office.EventType.DocumentSelectionChanged, onSelection);
  word.events.hold = true;
  word.coauthor.insert(0, 1, 'b');
  word.user.type('c');
  await jest.advanceTimersByTimeAsync(1000);
  expect(heard).toEqual([]);
  word.events.release();
  await jest.advanceTimersByTimeAsync(0);
  const event = { type: 'ParagraphChanged', uniqueLocalIds: [await firstId()] };
  expect(heard).toEqual(['Remote', 'Local'].map((source) => ({ ...event, source })));
  expect(onSelection).toHaveBeenCalledTimes(1);
});
