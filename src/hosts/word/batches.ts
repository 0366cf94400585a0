/** Few enough to keep the number of syncs fixed, and enough to show progress and to stop half-way. */
const BATCHES = 3;
const SMALLEST = 100;
/** Only a very long document gets more batches, so that no request outgrows what Word accepts. */
const LARGEST = 2_000;

export function inBatches<T>(paragraphs: readonly T[]): T[][] {
  const size = Math.min(LARGEST, Math.max(SMALLEST, Math.ceil(paragraphs.length / BATCHES)));
  return Array.from({ length: Math.ceil(paragraphs.length / size) }, (_, n) =>
    paragraphs.slice(n * size, (n + 1) * size),
  );
}
