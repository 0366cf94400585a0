import { existsSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { isTextFile } from '../files/documents';
import { STANDARD_STREAM } from '../files/inputs';

export interface ThreadPlan {
  workers: number;
  /** What the threads take turns at. */
  shares: 'files' | 'lines';
}

/** Each thread holds an engine and a document in memory. */
const MAX_THREADS = 4;
/** Less work than this is done before a worker has started. */
const WORTH_A_WORKER = { files: 12, bytesBesidesLargest: 400_000, bytesOfOneText: 1_500_000 };

export function planThreads(files: readonly string[], cores = availableParallelism()): ThreadPlan {
  const alone: ThreadPlan = { workers: 0, shares: 'files' };
  if (files.includes(STANDARD_STREAM)) return alone;
  const workers = Math.min(cores, MAX_THREADS) - 1;
  const [largest, ...others] = files.map((file) => (existsSync(file) ? statSync(file).size : 0)).sort((a, b) => b - a);
  // One Word document is not shared: most of its time goes into reading and writing, and memory would double.
  if (files.length === 1)
    return isTextFile(files[0]) && largest >= WORTH_A_WORKER.bytesOfOneText ? { workers, shares: 'lines' } : alone;
  const bytes = others.reduce((sum, size) => sum + size, 0);
  const isWorthIt = files.length >= WORTH_A_WORKER.files || bytes >= WORTH_A_WORKER.bytesBesidesLargest;
  return isWorthIt ? { workers: Math.min(workers, others.length), shares: 'files' } : alone;
}
