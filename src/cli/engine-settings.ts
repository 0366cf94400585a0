import { readFileSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../core';
import { Engine, type EngineOptions } from '../engine';
import { decodeText } from '../formats/decode-text';
import { loadDataFile } from '../node/data-files';
import type { Database } from '../rules';
import type { EngineFlags } from './engine-options';
import { aboutFile } from './messages';

/** Plain data, so that a worker can build the same engine. */
export interface EngineSettings extends EngineOptions {
  spelling: boolean;
}

export async function readEngineSettings(flags: EngineFlags): Promise<EngineSettings> {
  const userDatabases: Database[] = [];
  for (const file of flags.rules ?? []) userDatabases.push(await loadRules(file));
  const ruleSettings = Object.fromEntries([
    ...(flags.certain ?? []).map((rule) => [rule, 'certain'] as const),
    ...(flags.suggest ?? []).map((rule) => [rule, 'suggested'] as const),
    ...(flags.off ?? []).map((rule) => [rule, 'off'] as const),
  ]);
  const { databases, never: neverCorrect, typos: typoMode, spelling = false } = flags;
  return { databases, userDatabases, ruleSettings, neverCorrect, typoMode, spelling };
}

export async function createEngine(settings: EngineSettings): Promise<Engine> {
  return Engine.create(settings, loadDataFile);
}

async function loadRules(file: string): Promise<Database> {
  const { parseDatabase } = await import('../rules');
  const { database, errors } = aboutFile(file, () => parseDatabase(decodeText(readFileSync(file)), path.parse(file).name));
  if (errors.length > 0) throw new InputError(errors.map(({ position, cause }) => `${file}: ${position}: ${cause}`).join('\n'));
  return database;
}
