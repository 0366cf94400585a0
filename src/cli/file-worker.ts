/** A thread that takes jobs from the queue until there are none. */
import { parentPort, workerData } from 'node:worker_threads';
import { createEngine } from './engine-settings';
import { runJob } from './file-job';
import type { FinishedJob, SharedWork } from './job-queue';

async function work({ jobs, settings, next }: SharedWork): Promise<void> {
  const engine = await createEngine(settings);
  for (let index; (index = Atomics.add(next, 0, 1)) < jobs.length;) {
    const finished: FinishedJob = { index, result: await runJob(jobs[index], engine) };
    parentPort?.postMessage(finished);
  }
}

void work(workerData as SharedWork);
