import { messageOf } from '../../core';
import type { Pane } from '../pane';
import { failure, type Outcome } from './problems';
import type { ReplyReading } from './read-job';
import type { Copy } from './records';
import { isWebPage, readAtMost, request, REQUEST_LIMITS } from './request';

export function fileNameOf(url: string): string {
  const name = url.split('?')[0].split('/').filter(Boolean).at(-1) ?? url;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

async function bodyOf(response: Response): Promise<Outcome<{ body: Blob }>> {
  if (!response.ok) return failure('status', response.status);
  if (isWebPage(response)) return failure('webPage');
  const body = await readAtMost(response, REQUEST_LIMITS.megabytes * 1024 * 1024);
  return body ? { body } : failure('tooLarge');
}

interface FetchOptions {
  /** The copy at hand. */
  known?: Copy;
  signal?: AbortSignal;
}

/** Fetches a list and has the worker read it. It never rejects. */
export async function fetchList(pane: Pane, url: string, { known, signal }: FetchOptions): Promise<ReplyReading> {
  // With 'no-cache' the browser makes the request conditional. If we set If-None-Match ourselves, it would first send
  // a preflight, which most static hosts refuse.
  const reply = await request(url, { cache: 'no-cache', signal }, bodyOf);
  if ('problem' in reply) return reply;
  const input = { body: reply.body, fileName: fileNameOf(url), knownFingerprint: known?.fingerprint };
  return pane.worker.call('readTeamList', input, { signal }).catch((error) => failure('invalid', messageOf(error)));
}
