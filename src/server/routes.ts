import type { IncomingMessage, ServerResponse } from 'node:http';
import { messageOf } from '../core';
import { HttpError } from './http-error';
import type { Inbox } from './inbox';
import type { PublicFolder } from './public-folder';
import { BINARY, contentTypeOf, sendFile, sendText } from './send';

export const CONTRIBUTIONS_PATH = 'contributions';
export const DATABASES_PATH = 'databases';
const JSON_TYPE = 'application/json';

/** The pane may be hosted elsewhere than the databases that it subscribes to. No request carries credentials. */
const CROSS_ORIGIN = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Allow-Methods': 'GET, HEAD, POST',
  'Access-Control-Allow-Headers': 'Content-Type, If-None-Match, If-Modified-Since',
  'Access-Control-Expose-Headers': 'ETag, Retry-After',
};

export interface Routes {
  /** The path under which the site stands, with a slash at each end. */
  base: string;
  site: PublicFolder;
  /** Served in place of the site's files of the same name. */
  generated: ReadonlyMap<string, string>;
  databases?: PublicFolder;
  inbox?: Inbox;
  log(line: string): void;
}

export async function answer(routes: Routes, request: IncomingMessage, response: ServerResponse): Promise<void> {
  response.setHeader('X-Content-Type-Options', 'nosniff');
  try {
    await route(routes, request, response);
  } catch (error) {
    // The client has gone, or has part of an answer already.
    if (response.headersSent || request.socket.destroyed) return void response.destroy();
    if (!(error instanceof HttpError)) routes.log(`A request failed: ${messageOf(error)}`);
    const { status, message, headers } = error instanceof HttpError ? error : new HttpError(500, 'The server failed.');
    // What is left of the body is thrown away as it comes, so that the client gets to read the answer.
    request.resume();
    response.writeHead(status, { ...headers, 'Content-Type': 'text/plain; charset=utf-8' }).end(`${message}\n`);
  }
}

async function route(routes: Routes, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { base, site, generated, databases, inbox } = routes;
  const [path] = (request.url ?? '/').split('?');
  // The pages' links are relative, and need the final slash.
  if (`${path}/` === base) return void response.writeHead(302, { Location: base }).end();
  const name = nameOf(path, base) || 'index.html';
  const isContribution = inbox && name === CONTRIBUTIONS_PATH;
  const isDatabase = databases && name.split('/')[0] === DATABASES_PATH;
  if (isContribution || isDatabase) {
    for (const [header, value] of Object.entries(CROSS_ORIGIN)) response.setHeader(header, value);
    if (request.method === 'OPTIONS') return void response.writeHead(204).end();
  }
  const allowed = isContribution ? ['POST'] : ['GET', 'HEAD'];
  if (!allowed.includes(request.method ?? ''))
    throw new HttpError(405, 'That method is not allowed here.', { Allow: allowed.join(', ') });

  if (isContribution) {
    routes.log(`Received ${await inbox.receive(request)}`);
    response.writeHead(201).end();
  } else if (isDatabase) {
    await sendDatabase(response, databases, name.slice(`${DATABASES_PATH}/`.length));
  } else {
    const text = generated.get(name);
    if (text === undefined) await sendFile(response, await site.find(name), contentTypeOf(name));
    else await sendText(response, text, contentTypeOf(name));
  }
}

/** Without a name, the list of the folder's files. */
async function sendDatabase(response: ServerResponse, folder: PublicFolder, name: string): Promise<void> {
  if (!name) return sendText(response, JSON.stringify({ version: 1, databases: await folder.list() }), JSON_TYPE);
  // Never as a page or script: whoever may write a team database must not get to run code in the pane's origin.
  return sendFile(response, await folder.find(name), name.endsWith('.json') ? JSON_TYPE : BINARY);
}

/** A proxy in front may or may not have taken the base path off. */
function nameOf(path: string, base: string): string {
  try {
    return decodeURIComponent(path.slice(path.startsWith(base) ? base.length : 1));
  } catch {
    throw new HttpError(400, 'The path is not valid.');
  }
}
