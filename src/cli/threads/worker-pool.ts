import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../../core';
import type { EngineSettings } from '../engine-settings';
import type { FileJob } from '../file-job';

export interface Assignment {
  /** Each is one step. */
  jobs: readonly FileJob[];
  /** The number of the next step. It is in shared memory, so a thread takes a step without asking a busy one. */
  next: Int32Array;
}

export interface StepResult<T> {
  step: number;
  result: T;
}

export interface Sharing<T> {
  doStep(step: number): T | Promise<T>;
  /** For a step that a worker took and did not finish. */
  recover(step: number, cause: string): T;
  /** Gets the results in order. */
  onResult(result: T): void;
}

export function* takeSteps({ jobs, next }: Assignment): Generator<number> {
  for (let step; (step = Atomics.add(next, 0, 1)) < jobs.length;) yield step;
}

/** Threads that each build the engine at once, and then share the jobs with this thread. */
export class WorkerPool {
  private readonly workers: Worker[];
  private readonly allStopped: Promise<unknown>;
  private failure = 'it stopped';

  constructor(size: number, settings: EngineSettings) {
    const start = (): Worker => new Worker(path.join(__dirname, 'file-worker.js'), { workerData: settings });
    this.workers = Array.from({ length: size }, start);
    for (const worker of this.workers) worker.on('error', (error) => (this.failure = messageOf(error)));
    this.allStopped = Promise.all(this.workers.map((worker) => new Promise((resolve) => worker.on('exit', resolve))));
  }

  get isEmpty(): boolean {
    return this.workers.length === 0;
  }

  async share<T>(jobs: readonly FileJob[], { doStep, recover, onResult }: Sharing<T>): Promise<void> {
    const steps = jobs.length;
    const assignment: Assignment = { jobs, next: new Int32Array(new SharedArrayBuffer(4)) };
    const waiting = new Map<number, T>();
    let reported = 0;
    let onAllReported = (): void => {};
    const finish = ({ step, result }: StepResult<T>): void => {
      waiting.set(step, result);
      for (; waiting.has(reported); waiting.delete(reported++)) onResult(waiting.get(reported) as T);
      if (reported === steps) onAllReported();
    };
    for (const worker of this.workers) worker.on('message', finish).postMessage(assignment);
    for (const step of takeSteps(assignment)) {
      finish({ step, result: await doStep(step) });
      // Lets the workers' results in.
      if (!this.isEmpty) await new Promise(setImmediate);
    }
    if (reported < steps)
      await Promise.race([new Promise<void>((resolve) => (onAllReported = resolve)), this.allStopped]);
    while (reported < steps) finish({ step: reported, result: recover(reported, this.failure) });
  }

  /** A worker that is still starting has no step, and need not be waited for. */
  close(): void {
    for (const worker of this.workers) void worker.terminate();
  }
}
