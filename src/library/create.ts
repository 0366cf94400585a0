import { Engine, type EngineOptions } from '../engine';
import { createTypist as createTypistOver } from '../engine/typist';
import { loadDataFile } from '../node/data-files';
import { isScientificToken } from '../science';
import { loadSpeller, type Speller, spellingStage } from '../spelling';
import type { TypingOptions, Typist } from '../typing';

/** The engine for whole texts and documents. Without options it uses every built-in database. */
export function createEngine(options: EngineOptions = {}): Promise<Engine> {
  return Engine.create(options, loadDataFile);
}

/** The engine for text as it is typed. */
export async function createTypist(options: EngineOptions & TypingOptions = {}): Promise<Typist> {
  return createTypistOver(await createEngine(options), loadDataFile, options);
}

/** A speller with the built-in English dictionary. */
export function createSpeller(options?: Parameters<typeof loadSpeller>[1]): Promise<Speller> {
  return loadSpeller(loadDataFile, options);
}

/** The same engine, also suggesting spellings for unknown words. `words` are accepted as they are. */
export function withSpelling(engine: Engine, speller: Speller, words: string[] = []): Engine {
  return engine.withStage(spellingStage(speller, { words, isScientificToken }));
}
