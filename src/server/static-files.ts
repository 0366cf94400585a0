import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { HttpError } from './http-error';

const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.json', 'application/json'],
  ['.xml', 'application/xml'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.md', 'text/plain; charset=utf-8'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
]);
export const BINARY = 'application/octet-stream';

export function contentTypeOf(name: string): string {
  return CONTENT_TYPES.get(path.extname(name).toLowerCase()) ?? BINARY;
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** A folder whose files may be served: no hidden ones, and none that a link or `..` leads out to. */
export class PublicFolder {
  readonly root: string;

  constructor(folder: string) {
    this.root = realpathSync(folder);
  }

  async read(name: string): Promise<Buffer> {
    const file = await this.resolve(name);
    if (!file) throw new HttpError(404, 'There is no such file.');
    return readFile(file);
  }

  async list(): Promise<string[]> {
    const names = (await readdir(this.root)).sort();
    const files = await Promise.all(names.map((name) => this.resolve(name)));
    return names.filter((_, index) => files[index]);
  }

  private async resolve(name: string): Promise<string | undefined> {
    if (name.split(/[\\/]/).some((part) => part.startsWith('.'))) return undefined;
    const file = await realpath(path.join(this.root, name)).catch(() => undefined);
    return file && isInside(this.root, file) && (await stat(file)).isFile() ? file : undefined;
  }
}

/** Answers a conditional request with 304 where the client's copy is current. */
export function send(request: IncomingMessage, response: ServerResponse, body: Buffer | string, type: string): void {
  const tag = `"${createHash('sha256').update(body).digest('base64url')}"`;
  const headers = { ETag: tag, 'Cache-Control': 'no-cache' };
  if (request.headers['if-none-match']?.includes(tag)) response.writeHead(304, headers).end();
  else
    response.writeHead(200, { ...headers, 'Content-Type': type, 'Content-Length': Buffer.byteLength(body) }).end(body);
}
