import type { Finding, Paragraph } from '../core';
import type { Engine } from '../engine';
import { createEngine, type EngineSettings } from './engine-settings';
import { failure, type FileJob, type FileResult, nameOf, runJob } from './file-job';
import { ProgressLine } from './report/progress';
import { countWorkers } from './threads/plan-threads';
import { WorkerPool } from './threads/worker-pool';

const PARAGRAPHS_IN_A_STEP = 128;

/** Runs the jobs, on several cores where that pays, and hands over their results in order. */
export async function runJobs(
  jobs: readonly FileJob[],
  settings: EngineSettings,
  onResult: (result: FileResult) => void,
): Promise<FileResult[]> {
  const pool = new WorkerPool(countWorkers(jobs.map(({ input }) => input)), settings);
  const results: FileResult[] = [];
  try {
    const engine = await createEngine(settings);
    const progress = new ProgressLine(jobs.length);
    await pool.share<FileResult>(jobs, {
      doStep: (index) => {
        const show = (share: number): void => progress.show(index, nameOf(jobs[index].input), share);
        show(0);
        return runJob(jobs[index], (paragraphs) => scan(engine, paragraphs, show));
      },
      // It is not tried again, since it may have been written already.
      recover: (index, cause) => failure(jobs[index], `The work on this file failed: ${cause}`),
      onResult: (result) => {
        progress.clear();
        results.push(result);
        onResult(result);
      },
    });
  } finally {
    pool.close();
  }
  return results;
}

function scan(engine: Engine, paragraphs: readonly Paragraph[], onProgress: (share: number) => void): Finding[] {
  const all: Finding[] = [];
  let done = 0;
  for (const findings of engine.scanEach(paragraphs)) {
    for (const finding of findings) all.push(finding);
    if (++done % PARAGRAPHS_IN_A_STEP === 0) onProgress(done / paragraphs.length);
  }
  return all;
}
