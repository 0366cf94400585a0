import { engineOptions, SETTINGS, withDatabaseEnabled } from '../../../src/taskpane/records';
import { memoryBackend } from '../../../src/taskpane/storage';
import { rulesActingOn } from '../../../src/taskpane/team/databases';
import { fetchList } from '../../../src/taskpane/team/fetch-list';
import { COPIES, IMPROVEMENT_PLAN, SUBSCRIPTIONS } from '../../../src/taskpane/team/records';
import { refresh, refreshNow } from '../../../src/taskpane/team/refresh';
import { checkAddress, REQUEST_LIMITS } from '../../../src/taskpane/team/request';
import { isDue, refreshDue } from '../../../src/taskpane/team/schedule';
import { changeSubscription, subscribe, unsubscribe } from '../../../src/taskpane/team/subscriptions';
import { buildDocx } from '../../host';
import { lastNotice, openPane, pressInNotice } from '../support';
import fixture from './fixtures/records-1.json';

const URL = 'https://team.example/plant%20typos.txt?v=1';
const LIST = 'wier->weir\nslduge->sludge\n';
const LONG_AGO = { triedAt: '2000-01-01T00:00:00Z' };
let fetched, pane;

const answerWith = (body, init?) => fetched.mockImplementation(async () => new Response(body, init));
const subscriptions = async () => (await pane.store.open(SUBSCRIPTIONS)).get();
const acting = async () =>
  (await engineOptions(pane)).get().userDatabases.flatMap(({ rules }) => rules.map(({ to }) => to));

async function subscribed(url = URL, body = LIST) {
  answerWith(body);
  await subscribe(pane, url, await fetchList(pane, url, {}), { hours: 24, actsOn: 'asWritten' });
  fetched.mockClear();
  return (await subscriptions()).at(-1).id;
}

beforeEach(async () => {
  ({ pane } = await openPane(['']));
  fetched = jest.spyOn(globalThis, 'fetch').mockRejectedValue(new TypeError('Failed to fetch'));
});
afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

test('what version 1 stored still acts, with no request', async () => {
  const entries = new Map(Object.entries(fixture).map(([key, value]) => [key, JSON.stringify(value)]));
  ({ pane } = await openPane([''], { userBackend: memoryBackend(entries) }));
  expect(await acting()).toEqual(['weir']);
  expect((await pane.store.open(IMPROVEMENT_PLAN)).get()).toEqual({ isOn: true });
  expect(fetched).not.toHaveBeenCalled();
});

test.each([
  [' team.example/a.csv#top ', { url: 'https://team.example/a.csv' }],
  ['team.example:8443/a.csv', { url: 'https://team.example:8443/a.csv' }],
  ['http://team.example/a.csv', { problem: { cause: 'notSecure' } }],
  ['C:\\lists\\a.csv', { problem: { cause: 'notSecure' } }],
  ['https://me:secret@team.example/', { problem: { cause: 'hasPassword' } }],
  ['', { problem: { cause: 'notAddress' } }],
  ['\\\\server\\share\\a.csv', { problem: { cause: 'notAddress' } }],
])('the address %j', (typed, outcome) => expect(checkAddress(typed)).toEqual(outcome));

test.each([
  ['a.json', '{"userProvided":[{"s1":"a","s1Opt":{},"to":"b"}]}'],
  ['a.csv', 'typo,fix\na,b'],
  ['a.yml', 'matches:\n  - trigger: a\n    replace: b'],
  ['tags', '<b>=b\n<i>=b'],
  ['a.txt', Buffer.from('\ufeffa=b', 'utf16le')],
  ['a.docx', buildDocx(['a=b'])],
])('reads %s', async (name, body) => {
  await subscribed(`https://team.example/${name}`, body);
  expect((await acting())[0]).toBe('b');
});

test('a refresh sends nothing of the user’s, and brings the new rules', async () => {
  const id = await subscribed();
  answerWith(`${LIST}efluent->effluent`);
  await refreshNow(pane, id);
  expect(await acting()).toEqual(['weir', 'sludge', 'effluent']);
  expect(lastNotice(pane).text).toBe('Updated “plant typos”.');
  expect(fetched.mock.calls).toEqual([
    [URL, { cache: 'no-cache', credentials: 'omit', referrerPolicy: 'no-referrer', signal: expect.anything() }],
  ]);
});

test('the same reply does not have the engine built again', async () => {
  const id = await subscribed();
  const options = await engineOptions(pane);
  const before = options.get();
  await refreshNow(pane, id);
  expect(options.get()).toBe(before);
  expect(lastNotice(pane).text).toMatch(/is up to date/);
});

test('a rule keeps its id when another comes in above it', async () => {
  const id = await subscribed();
  const idOfWeir = async () =>
    (await pane.store.open(COPIES)).get()[0].database.rules.find(({ to }) => to === 'weir').id;
  const before = await idOfWeir();
  answerWith(`efluent->effluent\n${LIST}`);
  await refresh(pane, id);
  expect([typeof before, await idOfWeir()]).toEqual(['string', before]);
});

describe('the last good copy stays', () => {
  async function expectKept(id, cause) {
    expect(await acting()).toEqual(['weir', 'sludge']);
    expect(lastNotice(pane)).toMatchObject({ intent: 'warning', text: expect.stringMatching(cause) });
    answerWith(LIST);
    await refresh(pane, id);
    expect([(await subscriptions())[0].problem, pane.notices.get()]).toEqual([undefined, []]);
  }

  test.each([
    ['a sign-in page', 'Sign in\nUser name', { headers: { 'Content-Type': 'text/html' } }, /web page/],
    ['a page sent as text', '\ufeff <!-- a -->\n<!DOCTYPE html><p>a=b', {}, /web page/],
    ['an error in JSON', '{"error":"denied"}', {}, /no rule in common/],
    ['an error in words', 'Access denied', {}, /no rule in common/],
    ['a cut-off database', '{"userProvided":[{"s1":"wier"', {}, /cannot be read.*line 1/i],
    ['a database of bad rules', '[{"s1":"","s1Opt":{},"to":"b"}]', {}, /cannot be read.*Rule 1/],
    ['nothing', '', {}, /no rules/],
    ['status 403', LIST, { status: 403 }, /cannot sign in/],
    ['status 404', LIST, { status: 404 }, /nothing at this address/],
    ['status 503', LIST, { status: 503 }, /HTTP 503/],
    ['a length past the limit', LIST, { headers: { 'Content-Length': '999999999' } }, /16 MB/],
  ])('when the reply is %s', async (_, body, init, cause) => {
    const id = await subscribed();
    answerWith(body, init);
    await refreshNow(pane, id);
    await expectKept(id, cause);
  });

  test('when the reply has no end, which is read only to the limit', async () => {
    const id = await subscribed();
    let megabytes = 0;
    const pull = (stream) => stream.enqueue(new Uint8Array(2 ** 20).fill(++megabytes));
    answerWith(new ReadableStream({ pull }, { highWaterMark: 0 }));
    await refreshNow(pane, id);
    expect([megabytes, fetched.mock.calls[0][1].signal.aborted]).toEqual([REQUEST_LIMITS.megabytes + 1, true]);
    await expectKept(id, /16 MB/);
  });

  test('when the reply stalls halfway', async () => {
    const id = await subscribed();
    fetched.mockImplementation(async (_, { signal }) => {
      const start = (stream) => {
        stream.enqueue(Buffer.from('wier->wire\n'));
        signal.addEventListener('abort', () => stream.error(signal.reason));
      };
      return new Response(new ReadableStream({ start }));
    });
    jest.useFakeTimers();
    await Promise.all([refreshNow(pane, id), jest.advanceTimersByTimeAsync(REQUEST_LIMITS.seconds * 1000 + 1)]);
    jest.useRealTimers();
    await expectKept(id, /more than 60 seconds/);
  });
});

test('two refreshes at once make one request, and unsubscribing meanwhile leaves nothing behind', async () => {
  const id = await subscribed();
  fetched.mockImplementation(async () => {
    await unsubscribe(pane, (await subscriptions())[0]);
    return new Response(`${LIST}a->b`);
  });
  await Promise.all([refresh(pane, id), refresh(pane, id)]);
  expect([fetched.mock.calls.length, await subscriptions(), (await pane.store.open(COPIES)).get()]).toEqual([
    1,
    [],
    [],
  ]);
});

test('unsubscribing can be undone, and subscribing again to an address keeps its place and id', async () => {
  const first = await subscribed();
  const second = await subscribed('https://team.example/b.txt', 'a=b');
  await unsubscribe(pane, (await subscriptions())[0]);
  expect(await acting()).toEqual(['b']);
  await pressInNotice(pane, 'Undo');
  expect(await acting()).toEqual(['weir', 'sludge', 'b']);
  await subscribed(URL, 'c=d');
  expect([(await subscriptions()).map(({ id }) => id), await acting()]).toEqual([
    [first, second],
    ['d', 'b'],
  ]);
});

test('the background asks only for what is due and switched on, and tells of a lasting fault once', async () => {
  await refreshDue(pane);
  expect(fetched).not.toHaveBeenCalled();
  const [, due, off] = [await subscribed(), await subscribed(`${URL}2`), await subscribed(`${URL}3`)];
  await (await pane.store.open(SETTINGS)).update((old) => withDatabaseEnabled(old, off, false));
  answerWith('', { status: 404 });
  for (const notices of [1, 0]) {
    pane.notices.set([]);
    for (const id of [due, off]) await changeSubscription(pane, id, LONG_AGO);
    await refreshDue(pane);
    expect(pane.notices.get()).toHaveLength(notices);
  }
  expect(fetched.mock.calls.map(([url]) => url)).toEqual([`${URL}2`, `${URL}2`]);
});

test.each([
  [{}, 59, false],
  [{}, 60, true],
  [{}, -5, true],
  [{ hours: 0 }, 1e6, false],
  [{ hasCopy: false }, 0, true],
  [{ problem: { cause: 'offline' } }, 0, true],
  [{ problem: { cause: 'slow' } }, 14, false],
  [{ problem: { cause: 'status', detail: '503' } }, 15, true],
  [{ problem: { cause: 'tooLarge' }, hasCopy: false }, 59, false],
])('an hourly subscription with %j, after %d minutes, is due: %s', ({ hasCopy = true, ...rest }, minutes, expected) => {
  expect(isDue({ hours: 1, triedAt: new Date(0).toISOString(), ...rest }, hasCopy, minutes * 60_000)).toBe(expected);
});

test('the choice of where a list acts never makes a document rule act while typing', () => {
  const rules = [{ only: 'typing' }, {}, { only: 'document' }];
  const modes = (actsOn) => rulesActingOn(rules, actsOn).map(({ only }) => only ?? 'both');
  expect(modes('asWritten')).toEqual(['typing', 'both', 'document']);
  expect(modes('typing')).toEqual(['typing', 'typing']);
  expect(modes('both')).toEqual(['both', 'both', 'document']);
});
