import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { OFFICE_JS_FOLDER } from '../host/node-page';

const DIST = join(__dirname, '../../dist');
const LOOPBACK = '127.0.0.1';
const OFFICE_JS_SCRIPT = /<script[^>]* src="https:\/\/appsforoffice\.microsoft\.com\/[^"]*\/office\.js"[^>]*>/;
const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.txt': 'text/plain; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

export interface WorkbenchOptions {
  /** By default, any free port. */
  port?: number;
  /** The folder with the pane. By default, dist/site. */
  site?: string;
}

export interface WorkbenchServer {
  url: string;
  close(): Promise<void>;
}

/** The only change to the pane: office.js comes from node_modules, and finds the stand-in waiting for it. */
function withLocalOfficeJs(html: string): string {
  return html.replace(OFFICE_JS_SCRIPT, '<script src="/bridge.js"></script><script src="/office-js/office.js">');
}

function fileFor(address: string, site: string): string | undefined {
  const path = decodeURIComponent(new URL(address, 'http://localhost').pathname);
  const mounts = { '/pane/': site, '/office-js/': OFFICE_JS_FOLDER, '/': join(DIST, 'workbench') };
  const [prefix, folder] = Object.entries(mounts).find(([start]) => path.startsWith(start))!;
  const file = join(folder, path.slice(prefix.length) || 'index.html');
  return file.startsWith(join(folder, sep)) ? file : undefined;
}

async function respond(request: IncomingMessage, response: ServerResponse, site: string): Promise<void> {
  const isLocal = /^(localhost|127\.0\.0\.1)(:\d+)?$/.test(request.headers.host ?? '');
  const file = isLocal && fileFor(request.url!, site);
  if (!file) throw new Error('Not one of our files.');
  const bytes = await readFile(file);
  const type = CONTENT_TYPES[extname(file)] ?? 'application/octet-stream';
  response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' });
  response.end(extname(file) === '.html' ? withLocalOfficeJs(bytes.toString()) : bytes);
}

/** Serves the workbench, the built pane and office.js to this machine only. */
export async function serveWorkbench({
  port = 0,
  site = join(DIST, 'site'),
}: WorkbenchOptions = {}): Promise<WorkbenchServer> {
  const missing = [join(DIST, 'workbench/index.html'), join(site, 'taskpane.html')].find((file) => !existsSync(file));
  if (missing) throw new Error(`${missing} is missing. Run "npm run build" first.`);
  const server = createServer((request, response) => {
    respond(request, response, site).catch(() => response.writeHead(404).end('Not found'));
  });
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, LOOPBACK, resolve));
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
