import { type DataLoader, messageOf } from '../../core';
import { JOBS, type Jobs } from './jobs';
import type { JobContext, Reply, Request } from './protocol';

type AnyJob = (input: unknown, context: JobContext) => unknown;

/** Returns the function that takes the pane's requests. */
export function serveJobs(
  reply: (message: Reply) => void,
  loaderAt: (dataUrl: string) => DataLoader,
): (request: Request) => Promise<void> {
  const running = new Map<number, AbortController>();
  let loadData: DataLoader | undefined;

  return async (request) => {
    const { id } = request;
    if (request.kind === 'cancel') return running.get(id)?.abort();
    const controller = new AbortController();
    running.set(id, controller);
    try {
      const output = await (JOBS[request.name as keyof Jobs] as AnyJob)(request.input, {
        signal: controller.signal,
        onProgress: (done, total) => reply({ kind: 'progress', id, done, total }),
        loadData: (loadData ??= loaderAt(request.dataUrl)),
      });
      reply({ kind: 'result', id, output });
    } catch (error) {
      reply({ kind: 'error', id, message: messageOf(error) });
    } finally {
      running.delete(id);
    }
  };
}
