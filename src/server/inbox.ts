import { randomUUID } from 'node:crypto';
import { accessSync, constants, mkdirSync } from 'node:fs';
import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { InputError, messageOf } from '../core';
import { parseDatabase } from '../rules';
import { HttpError } from './http-error';
import { RateLimit } from './rate-limit';

export const INBOX_LIMITS = { bytes: 4 * 1024 * 1024, files: 1_000, perClient: 10, overall: 100, windowSeconds: 3_600 };

/** Takes contributed databases into files that it names itself. */
export class Inbox {
  private readonly rate = new RateLimit(INBOX_LIMITS);

  constructor(private readonly folder: string) {
    try {
      mkdirSync(folder, { recursive: true });
      accessSync(folder, constants.W_OK);
    } catch (error) {
      throw new InputError(`The inbox ${folder} must be a folder that can be written: ${messageOf(error)}`);
    }
  }

  /** Returns the path of the new file. */
  async receive(request: IncomingMessage): Promise<string> {
    const wait = this.rate.take(request.socket.remoteAddress ?? '');
    if (wait > 0) throw new HttpError(429, 'Too many contributions. Try again later.', { 'Retry-After': String(wait) });
    if (!/^application\/json\b/i.test(request.headers['content-type'] ?? '')) {
      throw new HttpError(415, 'A contribution must be sent as application/json.');
    }
    const body = await readBody(request);
    validate(body);
    return this.store(body);
  }

  private async store(body: Buffer): Promise<string> {
    const full = new HttpError(507, 'The inbox is full.');
    // Its keeper may have emptied it by moving the whole folder away.
    await mkdir(this.folder, { recursive: true });
    if ((await readdir(this.folder)).length >= INBOX_LIMITS.files) throw full;

    const file = path.join(this.folder, `${new Date().toISOString().replace(/\W/g, '')}-${randomUUID()}.json`);
    try {
      await writeFile(`${file}.part`, body, { flag: 'wx' });
      await rename(`${file}.part`, file);
      return file;
    } catch (error) {
      throw ['ENOSPC', 'EDQUOT'].includes((error as NodeJS.ErrnoException).code ?? '') ? full : error;
    } finally {
      await rm(`${file}.part`, { force: true });
    }
  }
}

async function readBody(request: IncomingMessage): Promise<Buffer> {
  const tooLarge = new HttpError(413, `A contribution may have at most ${INBOX_LIMITS.bytes} bytes.`);
  if (Number(request.headers['content-length']) > INBOX_LIMITS.bytes) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > INBOX_LIMITS.bytes) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function validate(body: Buffer): void {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(body);
    // Strict JSON only, though the rule reader would take a JavaScript literal too.
    JSON.parse(text);
    const { database, errors } = parseDatabase(text, 'contribution');
    if (errors.length > 0) throw new Error(`${errors[0].position}: ${errors[0].cause}`);
    if (database.rules.length === 0) throw new Error('It holds no rules.');
  } catch (error) {
    throw new HttpError(422, `This is not a valid database. ${messageOf(error)}`);
  }
}
