import { buildDocx } from '../host';
import { describeInBrowser, openWorkbench } from './harness';
import { stepsIn } from './team-support';
import { typingSwitch, untilReady } from './typing-steps';

const LIST_URL = 'https://team.example/plant.txt';
const INBOX_URL = 'https://team.example/contributions';
const LIST = 'clarifyr->clarifier\nblowr->blower\nbroken->\n';
const HOUR_MS = 3_600_000;

/** The team's server is a route, whose `answer` a test can change. */
async function openWithTeam({ config, ...options }: { config?: object; docx?: Uint8Array } = {}) {
  const server = { requests: [], answer: (route) => route.fulfill({ body: LIST }) };
  const bench = await openWorkbench({
    docx: buildDocx(['The clarifyr is full.']),
    ...options,
    async prepare(context) {
      await context.clock.install();
      if (config) await context.route('**/config.json', (route) => route.fulfill({ json: config }));
      await context.route('https://team.example/**', (route) => {
        server.requests.push(route.request());
        return server.answer(route);
      });
    },
  });
  return { bench, server, pane: bench.pane, ...stepsIn(bench) };
}

describeInBrowser('team databases', () => {
  test('a list is previewed, subscribed to, and corrects the document offline after a reload', async () => {
    const { bench, server, pane, preview, button, see, openTab } = await openWithTeam();
    await preview('team.example/plant.txt');
    await see('plant: 2 rules');
    await see('clarifyr → clarifier');
    await see('1 entry left out');
    await pane.getByLabel('Acts').selectOption('On documents too');
    expect(await bench.axe()).toEqual([]);
    await button('Subscribe').press('Enter');
    await see(/2 rules · 1 entry left out · fetched/);
    await see('Subscribed to “plant”.');
    expect(await bench.axe()).toEqual([]);

    server.answer = (route) => route.abort();
    await bench.reloadPane();
    await openTab('Review');
    expect(await pane.getByRole('checkbox', { name: 'plant' }).isChecked()).toBe(true);
    await button('Fix now').click();
    await bench.document.getByText('The clarifier is full.').waitFor();
    expect(server.requests).toHaveLength(1);
  });

  test('a plain list corrects typing, and leaves finished text alone', async () => {
    const { bench, subscribe, button, openTab } = await openWithTeam({ docx: buildDocx(['A clarifyr in teh plant.']) });
    await subscribe(LIST_URL);
    await openTab('Review');
    await button('Fix now').click();
    await bench.document.getByText('A clarifyr in the plant.').waitFor();
    await openTab('Typing');
    await typingSwitch(bench).check();
    await untilReady(bench);
    await bench.placeCaret(0);
    await bench.page.keyboard.type(' The blowr ', { delay: 60 });
    await bench.document.getByText('The blower').waitFor();
  });

  test('the background refreshes on any tab, and keeps the copy through a sign-in page and a slow reply', async () => {
    const { bench, server, pane, subscribe, see, openTab } = await openWithTeam();
    await subscribe(LIST_URL);
    await bench.reloadPane();
    await see('2 rules');
    /** Lets days pass until the pane asks. Its schedule may still be loading. */
    const nextRefresh = async (answer) => {
      server.answer = answer;
      const before = server.requests.length;
      while (server.requests.length === before) {
        await bench.page.clock.setSystemTime((await pane.evaluate(() => Date.now())) + 25 * HOUR_MS);
        await pane.evaluate(() => window.dispatchEvent(new Event('online')));
      }
    };

    await nextRefresh((route) => route.fulfill({ body: `${LIST}sumpp->sump` }));
    await see('3 rules');
    await nextRefresh((route) => route.fulfill({ contentType: 'text/html', body: '<p>Sign in' }));
    await see(/“plant” was not refreshed.*sign-in page.*last good copy/);
    await nextRefresh(() => {});
    await bench.page.clock.fastForward(60_000);
    await see(/more than 60 seconds/);
    await openTab('Databases');
    await see(/^3 rules · /);
    expect(await bench.axe()).toEqual([]);
  });

  test('the timer refreshes what is switched on, and leaves what is off', async () => {
    const { bench, server, pane, subscribe, see } = await openWithTeam();
    await subscribe('https://team.example/off.txt');
    await subscribe(LIST_URL);
    await pane.getByRole('switch', { name: 'off' }).uncheck();
    server.answer = (route) => route.fulfill({ body: `${LIST}sumpp->sump` });
    await bench.page.clock.fastForward(25 * HOUR_MS);
    await see(/^3 rules · /);
    expect(server.requests.slice(2).map((request) => request.url())).toEqual([LIST_URL]);
  });

  test('a wholly different list waits for the user, and a subscription can be changed and removed', async () => {
    const { bench, server, pane, subscribe, button, see } = await openWithTeam();
    await subscribe(LIST_URL);
    await button(/^plant 2 rules/).click();
    await pane.getByLabel('Refresh').selectOption('Every week');
    server.answer = (route) => route.fulfill({ body: '__proto__-><script>' });
    await button('Refresh now').click();
    await see(/no rule in common/);
    expect(await bench.axe()).toEqual([]);
    await button('Preview what was sent').click();
    await see('__proto__ → <script>');
    await button('Use this list').click();
    await button(/^plant 1 rule/).click();
    expect(await pane.getByLabel('Refresh').inputValue()).toBe('weekly');
    await button('Unsubscribe').click();
    await button(/^plant/).waitFor({ state: 'detached' });
    await button('Undo').click();
    await button(/^plant 1 rule/).waitFor();
  });

  test('an address that cannot be used is explained', async () => {
    const { bench, server, pane, preview, see } = await openWithTeam();
    bench.expectErrors(/404/);
    await preview('http://team.example/plant.txt');
    await see('must start with https://');
    expect(server.requests).toEqual([]);
    server.answer = (route) => route.fulfill({ status: 404 });
    await pane.getByLabel('Address of the list').fill(LIST_URL);
    await bench.page.keyboard.press('Enter');
    await see('There is nothing at this address');
    expect(await bench.axe()).toEqual([]);
  });
});

describeInBrowser('the improvement plan', () => {
  test('is hidden without an address, and nothing is asked of any other server', async () => {
    const { bench, server, pane, openTab, see } = await openWithTeam();
    await openTab('Databases');
    await see('Team databases');
    const config = bench.page.waitForEvent('requestfinished', (request) => request.url().endsWith('/config.json'));
    await openTab('Settings');
    await config;
    await bench.page.clock.fastForward(25 * HOUR_MS);
    await see('House style');
    expect([await pane.getByText('Improvement plan').count(), server.requests, bench.blockedRequests]).toEqual([
      0,
      [],
      [],
    ]);
  });

  test('is off at first, and sends the very text that it shows', async () => {
    const config = { version: 1, contributeUrl: INBOX_URL };
    const { bench, server, pane, importList, openTab, button, see } = await openWithTeam({ config });
    bench.expectErrors(/429/);
    await importList('[{"s1":"水","s1Opt":{},"to":"H2O","note":"The clarifyr is full."}]');
    await openTab('Settings');
    const join = pane.getByRole('switch', { name: 'Take part' });
    expect([await join.isChecked(), await button('Send').count()]).toEqual([false, 0]);
    await join.press('Space');
    await pane.getByLabel('Database to send').selectOption('Pasted list');
    const shown = await pane.getByLabel('Exactly this will be sent').inputValue();
    await see(`1 rule, ${Buffer.byteLength(shown)} bytes`);
    expect([shown.includes('H2O'), shown.includes('clarifyr'), server.requests]).toEqual([true, false, []]);

    server.answer = (route) => route.fulfill({ status: 429 });
    await button('Send').press('Enter');
    await see('too many databases');
    server.answer = (route) => route.fulfill({ status: 201 });
    await button('Send').press('Enter');
    await see('Sent. Thank you.');
    expect(server.requests.map((request) => request.postData())).toEqual([shown, shown]);
    expect(await bench.axe()).toEqual([]);
  });
});
