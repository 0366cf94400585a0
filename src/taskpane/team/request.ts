/** The one way in which the pane talks to a server other than its own. */
import { failure, type Outcome } from './problems';

export const REQUEST_LIMITS = { seconds: 60, megabytes: 16 };

/** The pane's content security policy allows its own site and HTTPS, and nothing else. */
export function checkAddress(typed: string): Outcome<{ url: string }> {
  const text = typed.trim();
  let url: URL;
  try {
    url = new URL(/^[a-z]+:[/\\]/i.test(text) ? text : text.replace(/^(?=[\p{L}\p{N}[])/u, 'https://'));
  } catch {
    return failure('notAddress');
  }
  if (url.protocol !== 'https:' && url.origin !== globalThis.location?.origin) return failure('notSecure');
  if (url.username || url.password) return failure('hasPassword');
  url.hash = '';
  return { url: url.href };
}

export const isOffline = (): boolean => globalThis.navigator?.onLine === false;

/** Sends no cookies and no referrer. The time limit covers `read` too, and whatever that leaves unread is dropped. */
export async function request<T extends object>(
  address: string,
  { signal, ...init }: RequestInit,
  read: (response: Response) => Promise<Outcome<T>>,
): Promise<Outcome<T>> {
  const checked = checkAddress(address);
  if ('problem' in checked) return checked;
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  const timer = setTimeout(stop, REQUEST_LIMITS.seconds * 1000);
  signal?.addEventListener('abort', stop);
  try {
    const privacy = { credentials: 'omit', referrerPolicy: 'no-referrer' } as const;
    return await read(await fetch(checked.url, { ...init, ...privacy, signal: controller.signal }));
  } catch {
    // A browser does not tell a page why a request failed.
    if (controller.signal.aborted) return failure('slow');
    return failure(isOffline() ? 'offline' : 'unreachable');
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
    stop();
  }
}

/** Undefined for a longer body. It counts what arrives, since a stated length is that of the compressed body. */
export async function readAtMost(response: Response, limit: number): Promise<Blob | undefined> {
  if (Number(response.headers.get('Content-Length')) > limit) return undefined;
  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= limit;) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) return new Blob(chunks);
    chunks.push(chunk);
    size += chunk.length;
  }
  return undefined;
}

export function isWebPage(response: Response): boolean {
  return /^(text\/html|application\/xhtml)/i.test(response.headers.get('Content-Type') ?? '');
}
