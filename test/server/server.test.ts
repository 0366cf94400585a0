import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startServer } from '../../src/server';
import { INBOX_LIMITS } from '../../src/server/inbox';
import { RateLimit } from '../../src/server/rate-limit';

const DATABASE = JSON.stringify({ manifest: { name: '../../x' }, userProvided: [{ s1: 'a', s1Opt: {}, to: 'b' }] });
let folder, server;
const inFolder = (...names) => path.join(folder, ...names);
const get = (name, headers = {}) => fetch(server.url + name, { headers });
const post = (body, type = 'application/json') =>
  fetch(`${server.url}contributions`, { method: 'POST', body, headers: { 'Content-Type': type }, duplex: 'half' });

beforeEach(async () => {
  folder = mkdtempSync(path.join(tmpdir(), 'emend-serve-'));
  mkdirSync(inFolder('team'));
  for (const name of ['team/水.json', 'team/page.html', 'team/.hidden', 'private.json'])
    writeFileSync(inFolder(name), DATABASE);
  server = await startServer({
    port: 0,
    databases: inFolder('team'),
    inbox: inFolder('inbox'),
    url: 'https://example.org/emend',
  });
});
afterEach(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

test('serves the add-in, with a manifest for its address, with or without the base path', async () => {
  expect((await get('taskpane.html')).headers.get('content-type')).toMatch(/^text\/html/);
  expect(await (await get('emend/manifest.xml')).text()).toContain('https://example.org/emend/taskpane.html');
  expect(await (await get('config.json')).json()).toEqual({
    version: 1,
    contributeUrl: 'https://example.org/emend/contributions',
  });
});

test('lists and serves team databases, and answers conditional requests', async () => {
  expect(await (await get('databases/')).json()).toEqual({ version: 1, databases: ['page.html', '水.json'] });
  const first = await get('databases/水.json');
  expect([await first.text(), first.headers.get('access-control-allow-origin')]).toEqual([DATABASE, '*']);
  const condition = { 'If-None-Match': first.headers.get('etag') };
  expect((await get('databases/水.json', condition)).status).toBe(304);
  writeFileSync(inFolder('team/水.json'), '[]');
  expect((await get('databases/水.json', condition)).status).toBe(200);
  expect((await get('databases/page.html')).headers.get('content-type')).toBe('application/octet-stream');
});

test('serves nothing hidden, and nothing from outside its folders', async () => {
  symlinkSync(folder, inFolder('team/link'), 'junction');
  for (const name of ['.hidden', '..%2Fprivate.json', '..%5Cprivate.json', 'link/private.json', 'a%00']) {
    expect((await get(`databases/${name}`)).status).toBe(404);
  }
  expect((await get('%E0')).status).toBe(400);
});

test('takes a contribution into a file that it names itself, and never serves it', async () => {
  expect((await post(DATABASE)).status).toBe(201);
  const [name, ...others] = readdirSync(inFolder('inbox'));
  expect([name, others]).toEqual([expect.stringMatching(/^\d{8}T\d{9}Z-[\da-f-]{36}\.json$/), []]);
  expect(readFileSync(inFolder('inbox', name), 'utf8')).toBe(DATABASE);
  expect((await get('contributions')).status).toBe(405);
  expect((await get(`contributions/${name}`)).status).toBe(404);
});

test('refuses what is invalid or too large, and says why', async () => {
  const bad = await post('[{"s1":"[a","s1Opt":{"matchWildCards":true},"to":"b"}]');
  expect([bad.status, await bad.text()]).toEqual([422, expect.stringContaining('rule 1')]);
  expect((await post('{')).status).toBe(422);
  expect((await post('[]')).status).toBe(422);
  expect((await post(DATABASE, 'text/plain')).status).toBe(415);
  const large = ' '.repeat(INBOX_LIMITS.bytes + 1);
  expect((await post(large)).status).toBe(413);
  expect((await post(new Blob([large]).stream())).status).toBe(413);
  expect(readdirSync(inFolder('inbox'))).toEqual([]);
});

test('limits the rate of contributions', async () => {
  for (let count = 0; count < INBOX_LIMITS.perClient; count++) await post(DATABASE);
  const refused = await post(DATABASE);
  expect([refused.status, Number(refused.headers.get('retry-after')) > 0]).toEqual([429, true]);
  expect(readdirSync(inFolder('inbox'))).toHaveLength(INBOX_LIMITS.perClient);
});

test('the rate limit covers all clients together, and ends with its window', () => {
  const limit = new RateLimit({ perClient: 1, overall: 2, windowSeconds: 10 });
  const waits = [
    limit.take('a', 0),
    limit.take('a', 0),
    limit.take('b', 0),
    limit.take('c', 4000),
    limit.take('a', 10_000),
  ];
  expect(waits).toEqual([0, 10, 0, 6, 0]);
});

test('will not start with an inbox that it would serve, a busy port or a bad certificate', async () => {
  await expect(startServer({ port: 0, databases: folder, inbox: inFolder('inbox') })).rejects.toThrow(
    /which is served/,
  );
  await expect(startServer({ port: Number(new URL(server.url).port) })).rejects.toThrow(/Cannot listen/);
  await expect(startServer({ port: 0, tls: { cert: Buffer.from('x'), key: Buffer.from('y') } })).rejects.toThrow(/PEM/);
});
