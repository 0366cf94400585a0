import { builtInSummaries } from '../../engine/summaries';
import { readAsFormulas } from './formula-job';
import { candidates, scan } from './scan-jobs';

/** What the worker can do. Each takes plain data and a `JobContext`, and returns plain data. */
export const JOBS = {
  candidates,
  scan,
  readAsFormulas,
  builtInSummaries,
};

export type Jobs = typeof JOBS;
