import type { DataLoader } from '../core';
import { isScientificToken } from '../science';
import { loadOrdinaryWords, type TypingOptions, Typist } from '../typing';
import type { Engine } from './engine';

/** The typing engine, over the same finders and databases as the engine's document pass. */
export async function createTypist(engine: Engine, loadData: DataLoader, options?: TypingOptions): Promise<Typist> {
  const words = await loadOrdinaryWords(loadData);
  return new Typist({ stages: engine.stages, policy: engine.policy, words, isScientificToken }, options);
}
