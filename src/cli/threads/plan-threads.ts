import { existsSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { STANDARD_STREAM } from '../files/inputs';

/** Each thread holds an engine and a document in memory. */
const MAX_THREADS = 4;
/** Less work than this is done before a worker has started. */
const WORTH_A_WORKER = { files: 12, bytesBesidesLargest: 400_000 };

/** One file is never shared: a second thread would spend longer compiling the engine than it saves. */
export function countWorkers(files: readonly string[], cores = availableParallelism()): number {
  if (files.length < 2 || files.includes(STANDARD_STREAM)) return 0;
  const sizes = files.map((file) => (existsSync(file) ? statSync(file).size : 0)).sort((a, b) => b - a);
  const bytesBesidesLargest = sizes.slice(1).reduce((sum, size) => sum + size, 0);
  const isWorthIt = files.length >= WORTH_A_WORKER.files || bytesBesidesLargest >= WORTH_A_WORKER.bytesBesidesLargest;
  return isWorthIt ? Math.min(cores, MAX_THREADS, files.length) - 1 : 0;
}
