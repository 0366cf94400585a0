import type { EngineOptions } from '../../engine';
import type { Correction, TypingOptions, TypingRequest } from '../../typing';
import type { Observable } from '../state/observable';
import type { WorkerClient } from '../worker/client';

/** The typist in the worker, kept in step with the user's databases and settings. */
export class RemoteTypist {
  private sent: { engine?: EngineOptions; typing?: TypingOptions } = {};
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly worker: WorkerClient,
    private readonly engine: Observable<EngineOptions>,
    private readonly typing: Observable<TypingOptions>,
  ) {}

  /** Sends the worker whatever has changed since the last time. */
  prepare(): Promise<void> {
    const prepared = this.queue.then(async () => {
      const [engine, typing] = [this.engine.get(), this.typing.get()];
      if (engine === this.sent.engine && typing === this.sent.typing) return;
      await this.worker.call('prepareTypist', { engine: engine === this.sent.engine ? undefined : engine, typing });
      this.sent = { engine, typing };
    });
    this.queue = prepared.catch(() => undefined);
    return prepared;
  }

  readonly correct = async (request: TypingRequest): Promise<Correction[]> => {
    await this.prepare();
    const corrections = await this.worker.call('correctTyping', request);
    if (corrections !== 'unprepared') return corrections;
    this.sent = {};
    return this.correct(request);
  };
}
