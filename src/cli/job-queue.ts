import { existsSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import type { Worker } from 'node:worker_threads';
import { messageOf } from '../core';
import { createEngine, type EngineSettings } from './engine-settings';
import { failure, type FileJob, type FileResult, nameOf, runJob } from './file-job';
import { STANDARD_STREAM } from './files/inputs';
import { ProgressLine } from './report/progress';

/** What a worker is started with. */
export interface SharedWork {
  jobs: readonly FileJob[];
  settings: EngineSettings;
  /** The index of the next job. It is in shared memory, so a thread takes a job without asking a busy one. */
  next: Int32Array;
}

export interface FinishedJob {
  index: number;
  result: FileResult;
}

/** Each thread holds an engine and a document in memory. */
const MAX_THREADS = 4;
/** With less work than this besides the largest file, it is done before a worker has started. */
const WORTH_A_WORKER = { files: 12, bytes: 400_000 };

/** Runs the jobs, on several cores where that pays, and hands over their results in order. */
export async function runJobs(
  jobs: readonly FileJob[],
  settings: EngineSettings,
  onResult: (result: FileResult) => void,
): Promise<FileResult[]> {
  const next = new Int32Array(new SharedArrayBuffer(4));
  const progress = new ProgressLine(jobs.length);
  const results: FileResult[] = [];
  let reported = 0;
  let onAllReported = (): void => {};
  const allReported = new Promise<void>((resolve) => (onAllReported = resolve));
  const finish = ({ index, result }: FinishedJob): void => {
    results[index] = result;
    for (; results[reported]; reported++) {
      progress.clear();
      onResult(results[reported]);
    }
    if (reported === jobs.length) onAllReported();
  };

  const workers = await startWorkers(workerCount(jobs), { jobs, settings, next });
  let workerError = 'it stopped';
  const exits = workers.map((worker) => {
    worker.on('message', finish).on('error', (error) => (workerError = messageOf(error)));
    return new Promise((resolve) => worker.on('exit', resolve));
  });
  const engine = await createEngine(settings);
  for (let index; (index = Atomics.add(next, 0, 1)) < jobs.length;) {
    const show = (share: number): void => progress.show(index, nameOf(jobs[index].input), share);
    show(0);
    finish({ index, result: await runJob(jobs[index], engine, show) });
    // Lets the workers' results in.
    if (workers.length > 0) await new Promise(setImmediate);
  }
  await Promise.race([allReported, Promise.all(exits)]);
  for (const [index, job] of jobs.entries()) {
    if (!results[index]) finish({ index, result: failure(job, `The work on this file failed: ${workerError}`) });
  }
  // One that is still starting has no job, and need not be waited for.
  for (const worker of workers) void worker.terminate();
  return results;
}

export function workerCount(jobs: readonly FileJob[], cores = availableParallelism()): number {
  if (jobs.length < 2 || jobs.some(({ input }) => input === STANDARD_STREAM)) return 0;
  const sizes = jobs.map(({ input }) => (existsSync(input) ? statSync(input).size : 0)).sort((a, b) => b - a);
  const shareable = sizes.slice(1).reduce((sum, size) => sum + size, 0);
  const isWorthIt = jobs.length >= WORTH_A_WORKER.files || shareable >= WORTH_A_WORKER.bytes;
  return isWorthIt ? Math.min(cores, MAX_THREADS, jobs.length) - 1 : 0;
}

async function startWorkers(count: number, workerData: SharedWork): Promise<Worker[]> {
  if (count === 0) return [];
  const { Worker } = await import('node:worker_threads');
  return Array.from({ length: count }, () => new Worker(path.join(__dirname, 'file-worker.js'), { workerData }));
}
