/** Writes answers: conditional, compressed where that pays, and without holding a file in memory. */
import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';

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
const ALREADY_COMPRESSED = /\.(png|bin|docx|dat|zip)$/i;
const SMALLEST_COMPRESSED = 1024;

export function contentTypeOf(name: string): string {
  return CONTENT_TYPES.get(path.extname(name).toLowerCase()) ?? BINARY;
}

interface Body {
  type: string;
  size: number;
  /** Differs whenever the content does. */
  state: string;
  compresses: boolean;
  stream(): Readable;
}

export function sendText(response: ServerResponse, text: string, type: string): Promise<void> {
  const size = Buffer.byteLength(text);
  return send(response, { type, size, state: text, compresses: true, stream: () => Readable.from([text]) });
}

export async function sendFile(response: ServerResponse, file: string, type: string): Promise<void> {
  const handle = await open(file);
  try {
    const { size, mtimeMs, ctimeMs } = await handle.stat();
    await send(response, {
      type,
      size,
      state: `${size} ${mtimeMs} ${ctimeMs}`,
      compresses: !ALREADY_COMPRESSED.test(file),
      // No more than was announced, should the file grow meanwhile.
      stream: () => handle.createReadStream({ end: size - 1 }),
    });
  } finally {
    await handle.close();
  }
}

function acceptsGzip({ headers }: IncomingMessage): boolean {
  return /\bgzip\b(?!\s*;\s*q=0(?![.\d]*[1-9]))/i.test(String(headers['accept-encoding']));
}

async function send(response: ServerResponse, body: Body): Promise<void> {
  const { req: request } = response;
  const tag = `"${createHash('sha256').update(body.state).digest('base64url')}"`;
  const caching = { ETag: `W/${tag}`, 'Cache-Control': 'no-cache', Vary: 'Accept-Encoding' };
  if (request.headers['if-none-match']?.includes(tag)) return void response.writeHead(304, caching).end();

  const isZipped = body.compresses && body.size >= SMALLEST_COMPRESSED && acceptsGzip(request);
  const framing = isZipped ? { 'Content-Encoding': 'gzip' } : { 'Content-Length': body.size };
  response.writeHead(200, { ...caching, ...framing, 'Content-Type': body.type });
  if (request.method === 'HEAD' || body.size === 0) response.end();
  else if (isZipped) await pipeline(body.stream(), createGzip(), response);
  else await pipeline(body.stream(), response);
}
