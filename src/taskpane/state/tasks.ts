import type { Progress } from '../../core';
import { State } from './observable';

export interface RunningTask {
  label: string;
  /** From 0 to 1, once it is known. */
  fraction?: number;
  cancel(): void;
}

export interface TaskControl {
  signal: AbortSignal;
  /** Names the next step, and returns what to pass to the call that does it. */
  step(label: string): Required<Progress>;
}

/** Runs long work on the document one task at a time, and holds the progress of the one that is running. */
export class Tasks extends State<RunningTask | undefined> {
  private queue: Promise<unknown> = Promise.resolve();

  constructor() {
    super(undefined);
  }

  run<T>(label: string, work: (control: TaskControl) => Promise<T>): Promise<T> {
    const result = this.queue.then(() => this.perform(label, work));
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Resolves when the tasks that are running or queued have ended. */
  whenIdle(): Promise<unknown> {
    return this.queue;
  }

  private async perform<T>(firstLabel: string, work: (control: TaskControl) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    const { signal } = controller;
    const cancel = (): void => controller.abort();
    const step = (label: string): Required<Progress> => {
      this.set({ label, cancel });
      return { signal, onProgress: (done, total) => this.set({ label, cancel, fraction: total ? done / total : 1 }) };
    };
    step(firstLabel);
    try {
      return await work({ signal, step });
    } finally {
      this.set(undefined);
    }
  }
}
