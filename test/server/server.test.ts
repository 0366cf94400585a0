import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startServer } from '../../src/server';
import { INBOX_LIMITS } from '../../src/server/inbox';
import { RateLimit } from '../../src/server/rate-limit';
import { writeSite } from '../../src/site';

const DATABASE = JSON.stringify({ manifest: { name: '../../x' }, userProvided: [{ s1: 'a', s1Opt: {}, to: 'b' }] });
let folder, server, logged;
const inFolder = (...names) => path.join(folder, ...names);
const get = (name, headers = {}) => fetch(server.url + name, { headers });
const post = (body, type = 'application/json') =>
  fetch(`${server.url}contributions`, { method: 'POST', body, headers: { 'Content-Type': type }, duplex: 'half' });

beforeEach(async () => {
  folder = mkdtempSync(path.join(tmpdir(), 'emend-serve-'));
  logged = [];
  mkdirSync(inFolder('team'));
  for (const name of ['team/水.json', 'team/page.html', 'team/.hidden', 'team/~$list.docx', 'private.json'])
    writeFileSync(inFolder(name), DATABASE);
  server = await startServer({
    port: 0,
    databases: inFolder('team'),
    inbox: inFolder('inbox'),
    url: 'https://example.org/emend',
    log: (line) => logged.push(line),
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
  expect(logged).toEqual([`Received ${inFolder('inbox', name)}`]);
  expect((await get('contributions')).status).toBe(405);
  expect((await get(`contributions/${name}`)).status).toBe(404);
});

test('refuses what is invalid or too large, and says why', async () => {
  const bad = await post('[{"s1":"[a","s1Opt":{"matchWildCards":true},"to":"b"}]');
  expect([bad.status, await bad.text()]).toEqual([422, expect.stringContaining('rule 1')]);
  expect((await post('{')).status).toBe(422);
  expect((await post('[]')).status).toBe(422);
  expect((await post(Buffer.from(DATABASE.replace('x', 'é'), 'latin1'))).status).toBe(422);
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

test('leaves no folder behind when it refuses an inbox, and refuses an empty host or key', async () => {
  const inbox = inFolder('team/new/inbox');
  await expect(startServer({ port: 0, databases: inFolder('team'), inbox })).rejects.toThrow(/which is served/);
  expect(existsSync(inFolder('team/new'))).toBe(false);
  await expect(startServer({ port: 0, inbox: inFolder('private.json') })).rejects.toThrow(/must be a folder/);
  await expect(startServer({ port: 0, host: '' })).rejects.toThrow(/is empty/);
  await expect(startServer({ port: 0, tls: { cert: Buffer.alloc(0), key: Buffer.alloc(0) } })).rejects.toThrow(/empty/);
});

test('finds the home page and the list of databases without a final slash', async () => {
  expect((await get('emend')).url).toBe(`${server.url}emend/`);
  expect((await (await get('emend/databases')).json()).databases).toHaveLength(2);
});

test('compresses for a client that takes it, and serves an empty file and HEAD', async () => {
  const list = 'teh->the\n'.repeat(10_000);
  writeFileSync(inFolder('team/typos.txt'), list);
  writeFileSync(inFolder('team/empty.txt'), '');
  for (const [accepted, used] of [
    ['gzip, br', 'gzip'],
    ['gzip;q=0.5', 'gzip'],
    ['gzip;q=0', null],
    ['identity', null],
  ]) {
    const reply = await get('databases/typos.txt', { 'Accept-Encoding': accepted });
    expect([reply.headers.get('content-encoding'), (await reply.text()) === list]).toEqual([used, true]);
  }
  expect(await (await get('databases/empty.txt')).text()).toBe('');
  expect((await fetch(`${server.url}databases/typos.txt`, { method: 'HEAD' })).status).toBe(200);
  expect(logged).toEqual([]);
});

test('says when the inbox is full, and goes on once its folder has been taken away', async () => {
  for (let count = 0; count < INBOX_LIMITS.files; count++) writeFileSync(inFolder('inbox', String(count)), '');
  expect((await post(DATABASE)).status).toBe(507);
  rmSync(inFolder('inbox'), { recursive: true });
  expect((await post(DATABASE)).status).toBe(201);
});

test('serves a packaged site under the path that it was packaged for', async () => {
  const site = inFolder('site');
  writeSite(site, { url: 'https://example.org/r&d/emend' });
  await expect(startServer({ port: 0, site, url: 'https://example.org' })).rejects.toThrow(/was packaged for/);
  await server.close();
  server = await startServer({ port: 0, site });
  expect((await get('r&d/emend/taskpane.html')).status).toBe(200);
  expect(await (await get('r&d/emend/config.json')).json()).toEqual({ version: 1 });
});
