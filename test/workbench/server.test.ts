import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { serveWorkbench } from './server';

let server;
beforeAll(async () => (server = await serveWorkbench()));
afterAll(() => server.close());

const statusOf = (path, headers = {}) =>
  new Promise((resolve) => get(server.url, { path, headers }, (response) => resolve(response.resume().statusCode)));

test('changes nothing in the pane but where office.js comes from', async () => {
  const built = readFileSync(join(__dirname, '../../dist/site/taskpane.html'), 'utf8');
  const served = await (await fetch(`${server.url}pane/taskpane.html`)).text();
  const cdn = 'https://appsforoffice.microsoft.com/lib/1/hosted/';
  expect(served).toBe(built.replace(cdn, '/bridge.js"></script><script src="/office-js/'));
});

test('serves only its own folders, and only under its own name', async () => {
  expect(await statusOf('/')).toBe(200);
  expect(await statusOf('/', { host: 'other.invalid' })).toBe(404);
  expect(await statusOf('/pane/..%2f..%2fpackage.json')).toBe(404);
  expect(await statusOf('/%')).toBe(404);
});

test('says what to do when the pane is not built', async () => {
  await expect(serveWorkbench({ site: __dirname })).rejects.toThrow('npm run build');
});
