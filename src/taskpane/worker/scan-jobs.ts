import type { Finding, Paragraph } from '../../core';
import { Engine, type EngineOptions } from '../../engine';
import type { SpellingOptions } from '../spelling/options';
import { keepLast } from './keep-last';
import type { JobContext } from './protocol';

export interface ScanInput {
  options: EngineOptions;
  /** Spelling is checked only if this is given. */
  spelling?: SpellingOptions;
  paragraphs: readonly Paragraph[];
  /** The ids of the paragraphs to scan, if not all. The rest still serve as context. */
  chosen?: readonly string[];
}

/** How long the worker keeps going before it reports progress and looks for a cancel. */
const SLICE_MS = 50;

/** Building an engine costs far more than comparing its options, so the last one is kept. */
const lastEngine = keepLast<Engine>();

async function engineFor({ options, spelling }: ScanInput, { loadData }: JobContext): Promise<Engine> {
  const engine = await lastEngine(JSON.stringify(options), () => Engine.create(options, loadData));
  if (!spelling) return engine;
  const { spellingStageFor } = await import(/* webpackChunkName: "spelling" */ './spelling-stage');
  return engine.withStage(await spellingStageFor(spelling, loadData));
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
export async function candidates(input: ScanInput, context: JobContext): Promise<string[]> {
  return collect((await engineFor(input, context)).candidatesEach(input.paragraphs), input.paragraphs.length, context);
}

export async function scan(input: ScanInput, context: JobContext): Promise<Finding[]> {
  const ids = input.chosen && new Set(input.chosen);
  const chosen = input.paragraphs.filter(({ id }) => ids?.has(id) ?? true);
  return collect((await engineFor(input, context)).scanEach(input.paragraphs, chosen), chosen.length, context);
}
