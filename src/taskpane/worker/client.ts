import type { Progress } from '../../core';
import type { Jobs } from './jobs';
import type { Reply, Request, WorkerPort } from './protocol';

type Input<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];
type Output<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

interface Call extends Progress {
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

/** Calls the worker's jobs. The worker starts with the first call, and again after it has failed. */
export class WorkerClient {
  private port?: WorkerPort;
  private readonly calls = new Map<number, Call>();
  private lastId = 0;

  constructor(private readonly platform: { startWorker(): WorkerPort; dataUrl: string }) {}

  /** Rejects at once when the signal aborts. */
  async call<Name extends keyof Jobs>(name: Name, input: Input<Name>, progress: Progress = {}): Promise<Output<Name>> {
    const { signal } = progress;
    signal?.throwIfAborted();
    const id = ++this.lastId;
    const cancel = (): void => {
      this.send({ kind: 'cancel', id });
      this.calls.get(id)?.reject(signal?.reason);
    };
    signal?.addEventListener('abort', cancel);
    try {
      return await new Promise<Output<Name>>((resolve, reject) => {
        this.calls.set(id, { ...progress, resolve, reject });
        this.send({ kind: 'call', id, name, input, dataUrl: this.platform.dataUrl });
      });
    } finally {
      this.calls.delete(id);
      signal?.removeEventListener('abort', cancel);
    }
  }

  private send(request: Request): void {
    if (!this.port) {
      this.port = this.platform.startWorker();
      this.port.onmessage = (event: MessageEvent<Reply>) => this.receive(event.data);
      this.port.onerror = (event) => this.fail(new Error(event.message || 'The scanner could not be loaded.'));
    }
    this.port.postMessage(request);
  }

  private receive(reply: Reply): void {
    const call = this.calls.get(reply.id);
    if (reply.kind === 'progress') call?.onProgress?.(reply.done, reply.total);
    else if (reply.kind === 'result') call?.resolve(reply.output);
    else call?.reject(new Error(reply.message));
  }

  private fail(error: Error): void {
    this.port?.terminate();
    this.port = undefined;
    for (const call of this.calls.values()) call.reject(error);
  }
}
