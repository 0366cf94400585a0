import type { Finding, Paragraph } from '../../core';
import { Engine, type EngineOptions } from '../../engine';
import type { JobContext } from './protocol';

export interface ScanInput {
  options: EngineOptions;
  paragraphs: readonly Paragraph[];
}

/** How long the worker keeps going before it reports progress and looks for a cancel. */
const SLICE_MS = 50;

let latest: { signature: string; engine: Engine } | undefined;

/** Building an engine costs far more than comparing its options, so the last one is kept. */
async function engineFor(options: EngineOptions, { loadData }: JobContext): Promise<Engine> {
  const signature = JSON.stringify(options);
  if (latest?.signature !== signature) latest = { signature, engine: await Engine.create(options, loadData) };
  return latest.engine;
}

async function collect<T>(steps: Iterable<T[]>, total: number, { signal, onProgress }: JobContext): Promise<T[]> {
  const results: T[][] = [];
  let sliceEnd = performance.now() + SLICE_MS;
  for (const step of steps) {
    results.push(step);
    if (performance.now() < sliceEnd) continue;
    onProgress(results.length, total);
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    sliceEnd = performance.now() + SLICE_MS;
  }
  return results.flat();
}

/** The answer to a host's `needsDetail`. */
export async function candidates({ options, paragraphs }: ScanInput, context: JobContext): Promise<string[]> {
  return collect((await engineFor(options, context)).candidatesEach(paragraphs), paragraphs.length, context);
}

export async function scan({ options, paragraphs }: ScanInput, context: JobContext): Promise<Finding[]> {
  return collect((await engineFor(options, context)).scanEach(paragraphs), paragraphs.length, context);
}
