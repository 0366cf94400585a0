/** Against real servers. The harness's routes would switch off the browser's cache and its preflights. */
import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import https from 'node:https';
import { chromium } from 'playwright-core';
import { startServer } from '../../src/server';
import { writeSite } from '../../src/site';
import { useFolder } from '../cli/emend';
import { makeCertificate } from '../support/certificate';
import { serveWorkbench } from '../workbench/server';
import { findBrowser } from './find-browser';
import { describeInBrowser } from './harness';
import { stepsIn } from './team-support';
import { WorkbenchWindow } from './workbench-window';

describeInBrowser('team servers', () => {
  const folder = useFolder();
  const closers = [];
  let pair;

  beforeAll(async () => void (pair = await makeCertificate()));
  afterEach(async () => {
    for (const close of closers.splice(0).reverse()) await close();
  });

  /** In a browser that trusts the test's certificate. */
  async function openTrusting(site?: string) {
    const publicKey = new X509Certificate(pair.cert).publicKey.export({ type: 'spki', format: 'der' });
    const pin = createHash('sha256').update(publicKey).digest('base64');
    const workbench = await serveWorkbench({ site });
    closers.push(workbench.close);
    const args = [`--ignore-certificate-errors-spki-list=${pin}`];
    const browser = await chromium.launch({ executablePath: findBrowser(), args });
    closers.push(() => browser.close());
    const context = await browser.newContext();
    const storage = { context, url: workbench.url, requests: [], blocked: [], errors: [], expectedErrors: [] };
    const bench = await WorkbenchWindow.open(storage, {});
    return { context, pane: bench.pane, ...stepsIn(bench) };
  }

  test('a static host that allows no preflight gets conditional requests, with no cookie or referrer', async () => {
    const seen = [];
    let [version, list] = ['"1"', 'a=b'];
    const host = https.createServer(pair, ({ method, headers }, response) => {
      const status = method !== 'GET' ? 405 : headers['if-none-match'] === version ? 304 : 200;
      seen.push([status, headers.cookie, headers.referer]);
      const caching = { ETag: version, 'Cache-Control': 'max-age=86400' };
      response.writeHead(status, { ...caching, 'Access-Control-Allow-Origin': '*' }).end(list);
    });
    await once(host.listen(0, '127.0.0.1'), 'listening');
    closers.push(() => host.close().closeAllConnections());
    const url = `https://127.0.0.1:${host.address().port}/terms.txt`;
    const { context, subscribe, command, see } = await openTrusting();
    await context.addCookies([{ name: 'session', value: '1', url, sameSite: 'None', secure: true }]);

    await subscribe(url);
    await command('terms', 'Refresh now');
    await see('is up to date');
    [version, list] = ['"2"', 'a=b\nc=d'];
    await command('terms', 'Refresh now');
    await see(/^2 rules · /);
    expect(seen).toEqual([200, 304, 200].map((status) => [status, undefined, undefined]));
  });

  test('a pane on another site picks a list from the folder of emend serve, and sends to its inbox', async () => {
    folder.write({ 'team/水 #1.csv': 'typo,fix\nblowr,blower' });
    const tls = { cert: Buffer.from(pair.cert), key: Buffer.from(pair.key) };
    const server = await startServer({
      port: 0,
      databases: folder.at('team'),
      inbox: folder.at('inbox'),
      tls,
      log() {},
    });
    closers.push(server.close);
    writeSite(folder.at('site'), { url: 'https://example.org', contributeUrl: server.site.contributeUrl });
    const { pane, preview, button, see, importList, openTab } = await openTrusting(folder.at('site'));

    await preview(`${server.url}databases`);
    await button('水 #1.csv').click();
    await button('Subscribe').click();
    await see('Subscribed to “水 #1”.');

    await importList('sumpp=sump');
    await openTab('Settings');
    await pane.getByRole('switch', { name: 'Take part' }).check();
    const choices = pane.getByLabel('Database to send');
    await choices.selectOption('Pasted list');
    expect(await choices.getByRole('option').allTextContents()).toEqual(['Choose…', 'Pasted list']);
    await button('Send').click();
    await see('Sent. Thank you.');
    expect(folder.list('inbox').map((name) => String(folder.read(`inbox/${name}`)))).toEqual([
      await pane.getByLabel('Exactly this will be sent').inputValue(),
    ]);
  });
});
