import type { IncomingMessage, ServerResponse } from 'node:http';
import { messageOf } from '../core';
import { HttpError } from './http-error';
import type { Inbox } from './inbox';
import { BINARY, contentTypeOf, type PublicFolder, send } from './static-files';

export const CONTRIBUTIONS_PATH = 'contributions';
const DATABASES_PATH = 'databases/';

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
}

export async function answer(routes: Routes, request: IncomingMessage, response: ServerResponse): Promise<void> {
  response.setHeader('X-Content-Type-Options', 'nosniff');
  try {
    await route(routes, request, response);
  } catch (error) {
    if (!(error instanceof HttpError)) console.error(`A request failed: ${messageOf(error)}`);
    const { status, message, headers } = error instanceof HttpError ? error : new HttpError(500, 'The server failed.');
    // What is left of the body is thrown away as it comes, so that the client gets to read the answer.
    request.resume();
    response.writeHead(status, { ...headers, 'Content-Type': 'text/plain; charset=utf-8' }).end(`${message}\n`);
  }
}

async function route(routes: Routes, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { site, generated, databases, inbox } = routes;
  const name = nameOf(request, routes.base) || 'index.html';
  const isContribution = inbox && name === CONTRIBUTIONS_PATH;
  const isDatabase = databases && name.startsWith(DATABASES_PATH);
  if (isContribution || isDatabase) {
    for (const [header, value] of Object.entries(CROSS_ORIGIN)) response.setHeader(header, value);
    if (request.method === 'OPTIONS') return void response.writeHead(204).end();
  }
  const allowed = isContribution ? ['POST'] : ['GET', 'HEAD'];
  if (!allowed.includes(request.method ?? ''))
    throw new HttpError(405, 'That method is not allowed here.', { Allow: allowed.join(', ') });

  if (isContribution) {
    await inbox.receive(request);
    response.writeHead(201).end();
  } else if (isDatabase && name === DATABASES_PATH) {
    send(request, response, JSON.stringify({ version: 1, databases: await databases.list() }), 'application/json');
  } else if (isDatabase) {
    // Never as a page or script: whoever may write a team database must not get to run code in the pane's origin.
    send(
      request,
      response,
      await databases.read(name.slice(DATABASES_PATH.length)),
      name.endsWith('.json') ? 'application/json' : BINARY,
    );
  } else {
    send(request, response, generated.get(name) ?? (await site.read(name)), contentTypeOf(name));
  }
}

/** A proxy in front may or may not have taken the base path off. */
function nameOf({ url = '/' }: IncomingMessage, base: string): string {
  const [path] = url.split('?');
  try {
    return decodeURIComponent(path.slice(path.startsWith(base) ? base.length : 1));
  } catch {
    throw new HttpError(400, 'The path is not valid.');
  }
}
