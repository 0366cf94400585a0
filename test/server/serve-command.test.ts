import { spawn } from 'node:child_process';
import { once } from 'node:events';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import { writeSite } from '../../src/site';
import { EMEND, useFolder } from '../cli/emend';
import { makeCertificate } from '../support/certificate';

const DATABASE = '[{"s1":"a","s1Opt":{},"to":"b"}]';
let child, pair;

beforeAll(async () => void (pair = await makeCertificate()));
afterEach(async () => {
  if (child?.kill()) await once(child, 'close');
  child = undefined;
});
const folder = useFolder();
beforeEach(() => folder.write({ 'cert.pem': pair.cert, 'key.pem': pair.key, 'team/terms.json': DATABASE }));

/** Resolves once the command listens, and rejects with what it printed if it ends instead. */
function serve(args) {
  child = spawn(process.execPath, [EMEND, 'serve', '--port', '0', ...args.split(' ')], { cwd: folder.at() });
  let printed = '';
  return new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => {
      const port = /Listening at .*:(\d+)\/\n/.exec((printed += chunk))?.[1];
      if (port) resolve({ port, printed });
    });
    child.on('close', (status) => reject(new Error(`Exit ${status}. ${printed}`)));
  });
}

/** Trusts the test's certificate, and no other. */
async function ask(port, path, body) {
  const posting = body && { method: 'POST', headers: { 'Content-Type': 'application/json' } };
  const request = https.request({ host: '127.0.0.1', port, path, ca: pair.cert, agent: false, ...posting });
  const [response] = await once(request.end(body), 'response');
  return [response.statusCode, await text(response)];
}

test('serves the add-in, databases and inbox over HTTPS', async () => {
  const { port, printed } = await serve('--cert cert.pem --key key.pem --databases team --inbox inbox');
  const url = `https://localhost:${port}/`;
  expect(printed.trim().split(/\n/)).toEqual([
    `Manifest:       ${url}manifest.xml`,
    `Team databases: ${url}databases/`,
    `Inbox:          ${url}contributions`,
    `Listening at    ${url}`,
  ]);
  expect(await ask(port, '/manifest.xml')).toEqual([200, expect.stringContaining(`${url}taskpane.html`)]);
  expect(await ask(port, '/databases/terms.json')).toEqual([200, DATABASE]);
  expect(await ask(port, '/contributions', DATABASE)).toEqual([201, '']);
  expect(folder.list('inbox').map((name) => String(folder.read(`inbox/${name}`)))).toEqual([DATABASE]);
});

test('warns that Word needs HTTPS, and that a site does not know of the inbox', async () => {
  writeSite(folder.at('site'), { url: 'https://example.org/emend' });
  const { port, printed } = await serve('site --inbox inbox');
  expect(printed).toMatch(/HTTPS only[^]*--contribute-url https:\/\/example.org\/emend\/contributions\n/);
  expect((await fetch(`http://127.0.0.1:${port}/emend/taskpane.html`)).status).toBe(200);
});

test.each([
  ['--cert cert.pem', /--cert and --key go together/],
  ['--cert none.pem --key key.pem', /none.pem: There is no such file/],
  ['--cert cert.pem --key other.pem', /matching pair/],
  ['--cert cert.pem --key key.pem --databases .', /private key key.pem lies in .* which is served/],
  ['--databases none', /none is not a folder/],
  ['--port many', /not a number/],
  ['--url http://example.org', /must start with https/],
  ['team', /holds no taskpane.html/],
])('refuses %s', async (args, cause) => {
  folder.write({ 'other.pem': (await makeCertificate()).key });
  await expect(serve(args)).rejects.toThrow(new RegExp(`^Exit 2.*${cause.source}`));
});
