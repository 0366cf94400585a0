import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { InputError, messageOf } from '../core';
import { BUILT_SITE, generatedFiles, readSiteAddresses, resolveSite, type SiteAddresses } from '../site';
import { Inbox } from './inbox';
import { PublicFolder } from './public-folder';
import { answer, CONTRIBUTIONS_PATH, type Routes } from './routes';

export { CONTRIBUTIONS_PATH, DATABASES_PATH } from './routes';

const LOOPBACK = '127.0.0.1';
export const ALL_ADDRESSES = ['0.0.0.0', '::'];
const REQUEST_TIMEOUT_MS = 60_000;

export interface ServerOptions {
  /** A folder made by `npm run package`. Without it, the add-in that came with Emend is served. */
  site?: string;
  /** The address under which users reach the server, for the manifests of the add-in that came with Emend. */
  url?: string;
  databases?: string;
  inbox?: string;
  host?: string;
  port: number;
  /** `keyFile` is where the key was read, so that it is not served by mistake. */
  tls?: { cert: Buffer; key: Buffer; keyFile?: string };
  /** Hears of each contribution, and of each failure. */
  log?(line: string): void;
}

export interface RunningServer {
  /** Where it listens. */
  url: string;
  /** What the manifests and the pane are told. */
  site: SiteAddresses;
  close(): Promise<void>;
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { host = LOOPBACK, tls, log = console.error } = options;
  // Node would take an empty name, as from a variable that is not set, for every address.
  if (host.trim() === '') throw new InputError('The address to listen on is empty.');
  const folders = openFolders(options);
  const server = createServer(tls);
  server.requestTimeout = REQUEST_TIMEOUT_MS;
  await once(server.listen(options.port, host), 'listening').catch((error: unknown) => {
    throw new InputError(`Cannot listen on ${host}, port ${options.port}: ${messageOf(error)}`);
  });
  const close = async (): Promise<void> => {
    server.closeAllConnections();
    await once(server.close(), 'close');
  };

  const name = [LOOPBACK, ...ALL_ADDRESSES].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  const authority = `${name}:${(server.address() as AddressInfo).port}`;
  try {
    const site = siteFor(options, `https://${authority}`);
    const generated = options.site ? new Map() : generatedFiles(site);
    const routes: Routes = { ...folders, base: new URL(site.url).pathname, generated, log };
    server.on('request', (request, response) => void answer(routes, request, response));
    return { url: `${tls ? 'https' : 'http'}://${authority}/`, site, close };
  } catch (error) {
    await close();
    throw error;
  }
}

function siteFor({ site, url, inbox }: ServerOptions, ownUrl: string): SiteAddresses {
  const packaged = site ? readSiteAddresses(site) : undefined;
  const given = url && resolveSite({ url }).url;
  if (packaged && given && given !== packaged.url) {
    throw new InputError(
      `${site} was packaged for ${packaged.url}, not for ${given}. Package it again, or leave out --url.`,
    );
  }
  const root = given || resolveSite({ url: ownUrl }).url;
  return packaged ?? { url: root, contributeUrl: inbox && root + CONTRIBUTIONS_PATH };
}

function createServer(tls: ServerOptions['tls']): http.Server {
  try {
    // Node would start with an empty file, and then fail every connection.
    if (tls && !(tls.cert.length && tls.key.length)) throw new Error('One of them is empty.');
    return tls ? https.createServer({ cert: tls.cert, key: tls.key }) : http.createServer();
  } catch (error) {
    throw new InputError(`The certificate and key must be a matching pair of PEM files: ${messageOf(error)}`);
  }
}

function openFolders(options: ServerOptions): Pick<Routes, 'site' | 'databases' | 'inbox'> {
  const siteFolder = options.site ?? BUILT_SITE;
  if (!existsSync(path.join(siteFolder, 'taskpane.html'))) {
    throw new InputError(`${siteFolder} holds no taskpane.html, so it is not a site made by \`npm run package\`.`);
  }
  if (options.databases && !statSync(options.databases, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`${options.databases} is not a folder.`);
  }
  const site = new PublicFolder(siteFolder);
  const databases = options.databases ? new PublicFolder(options.databases) : undefined;
  const secrets = { 'The inbox': options.inbox, 'The private key': options.tls?.keyFile };
  for (const [what, place] of Object.entries(secrets)) {
    const exposing = place && [site, databases].find((served) => served?.holds(place));
    if (exposing) throw new InputError(`${what} ${place} lies in ${exposing.root}, which is served. Keep it outside.`);
  }
  return { site, databases, inbox: options.inbox ? new Inbox(options.inbox) : undefined };
}
