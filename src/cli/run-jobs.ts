import type { Finding, Paragraph } from '../core';
import type { Engine } from '../engine';
import { createEngine, type EngineSettings } from './engine-settings';
import { failure, type FileJob, type FileResult, nameOf, runJob } from './file-job';
import { ProgressLine } from './report/progress';
import { planThreads } from './threads/plan-threads';
import { countSteps, stepScanner } from './threads/scan-steps';
import { WorkerPool } from './threads/worker-pool';

/** Runs the jobs, on several cores where that pays, and hands over their results in order. */
export async function runJobs(
  jobs: readonly FileJob[],
  settings: EngineSettings,
  onResult: (result: FileResult) => void,
): Promise<FileResult[]> {
  const { workers, shares } = planThreads(jobs.map(({ input }) => input));
  const [pool, nobody] = [new WorkerPool(workers, settings), new WorkerPool(0, settings)];
  const [forFiles, forLines] = shares === 'files' ? [pool, nobody] : [nobody, pool];
  const results: FileResult[] = [];
  try {
    const engine = await createEngine(settings);
    const progress = new ProgressLine(jobs.length);
    await forFiles.share<FileResult>(
      { jobs },
      {
        steps: jobs.length,
        doStep: (index) => {
          const show = (share: number): void => progress.show(index, nameOf(jobs[index].input), share);
          show(0);
          return runJob(jobs[index], (paragraphs) => scan(engine, paragraphs, forLines, show));
        },
        // It is not tried again, since it may have been written already.
        recover: (index, cause) => failure(jobs[index], `The work on this file failed: ${cause}`),
        onResult: (result) => {
          progress.clear();
          results.push(result);
          onResult(result);
        },
      },
    );
  } finally {
    pool.close();
  }
  return results;
}

async function scan(
  engine: Engine,
  paragraphs: readonly Paragraph[],
  pool: WorkerPool,
  onProgress: (share: number) => void,
): Promise<Finding[]> {
  const steps = countSteps(paragraphs);
  const scanStep = stepScanner(engine, paragraphs);
  const found: Finding[][] = [];
  const onResult = (findings: Finding[]): void => onProgress(found.push(findings) / steps);
  await pool.share(
    { lines: paragraphs.map(({ text }) => text) },
    { steps, doStep: scanStep, recover: scanStep, onResult },
  );
  return found.flat();
}
