import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { InputError, messageOf } from '../core';
import { BUILT_SITE, generatedFiles } from '../site';
import { Inbox } from './inbox';
import { answer, CONTRIBUTIONS_PATH, type Routes } from './routes';
import { isInside, PublicFolder } from './static-files';

const LOOPBACK = '127.0.0.1';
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
  tls?: { cert: Buffer; key: Buffer };
}

export interface RunningServer {
  url: string;
  close(): Promise<void>;
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { host = LOOPBACK, tls } = options;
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

  const name = [LOOPBACK, '0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  const authority = `${name}:${(server.address() as AddressInfo).port}`;
  try {
    const url = (options.url ?? `https://${authority}`).replace(/\/*$/, '/');
    const generated = generatedFiles({ url, contributeUrl: folders.inbox && url + CONTRIBUTIONS_PATH });
    const routes: Routes = { ...folders, base: new URL(url).pathname, generated: options.site ? new Map() : generated };
    server.on('request', (request, response) => void answer(routes, request, response));
  } catch (error) {
    await close();
    throw error;
  }
  return { url: `${tls ? 'https' : 'http'}://${authority}/`, close };
}

function createServer(tls: ServerOptions['tls']): http.Server {
  try {
    return tls ? https.createServer(tls) : http.createServer();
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
  const inbox = options.inbox ? new Inbox(options.inbox) : undefined;
  const exposing = inbox && [site, databases].find((served) => served && isInside(served.root, inbox.folder));
  if (exposing)
    throw new InputError(
      `The inbox ${options.inbox} lies in ${exposing.root}, which is served. Name a folder outside it.`,
    );
  return { site, databases, inbox };
}
