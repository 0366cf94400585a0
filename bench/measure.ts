/** One row of the report: a ratio to a peer or baseline that was measured in the same run. */
export interface Measurement {
  name: string;
  value: number;
  target: { atMost: number } | { atLeast: number };
  /** The raw figures behind the value. */
  detail: string;
}

export interface BenchOptions {
  /** A folder of outside data, if one was given. Without it, a case makes its own. */
  data?: string;
}

export type BenchCase = (options: BenchOptions) => Promise<Measurement[]>;

/** The fastest time of each task in milliseconds. Tasks take turns, so that a busy machine slows all alike. */
export async function fastestTimes(tasks: (() => unknown)[], rounds = 7): Promise<number[]> {
  const times = tasks.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, task] of tasks.entries()) {
      const started = performance.now();
      await task();
      times[index] = Math.min(times[index], performance.now() - started);
    }
  }
  return times;
}
