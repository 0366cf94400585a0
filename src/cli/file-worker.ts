/** A thread that builds the engine, waits for its assignment, and takes steps of it until there are none. */
import { once } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { createParagraph } from '../core';
import type { Engine } from '../engine';
import { createEngine, type EngineSettings } from './engine-settings';
import { runJob } from './file-job';
import { stepScanner } from './threads/scan-steps';
import { type Assignment, takeSteps, type Task } from './threads/worker-pool';

function stepsOf(task: Task, engine: Engine): (step: number) => unknown {
  if ('jobs' in task) return (step) => runJob(task.jobs[step], async (paragraphs) => engine.scan(paragraphs));
  return stepScanner(
    engine,
    task.lines.map((text, index) => createParagraph(text, { id: String(index) })),
  );
}

async function work(port: MessagePort, settings: EngineSettings): Promise<void> {
  const engine = await createEngine(settings);
  const [assignment] = (await once(port, 'message')) as [Assignment];
  const doStep = stepsOf(assignment.task, engine);
  for (const step of takeSteps(assignment)) port.postMessage({ step, result: await doStep(step) });
}

void work(parentPort as MessagePort, workerData as EngineSettings);
