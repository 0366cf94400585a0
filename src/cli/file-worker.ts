/** A thread that builds the engine, waits for its assignment, and takes jobs from it until there are none. */
import { once } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { createEngine, type EngineSettings } from './engine-settings';
import { runJob } from './file-job';
import { type Assignment, takeSteps } from './threads/worker-pool';

async function work(port: MessagePort, settings: EngineSettings): Promise<void> {
  const engine = await createEngine(settings);
  const [assignment] = (await once(port, 'message')) as [Assignment];
  for (const step of takeSteps(assignment)) {
    port.postMessage({ step, result: await runJob(assignment.jobs[step], (paragraphs) => engine.scan(paragraphs)) });
  }
}

void work(parentPort as MessagePort, workerData as EngineSettings);
