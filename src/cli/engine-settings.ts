import { InputError, ruleKey, type ScanContext } from '../core';
import { Engine, type EngineOptions } from '../engine';
import { loadDataFile } from '../node/data-files';
import { type Database, ruleId } from '../rules';
import { isScientificToken } from '../science';
import type { EngineFlags } from './engine-options';

/** Plain data, so that a worker can build the same engine. */
export interface EngineSettings extends EngineOptions {
  spelling: boolean;
}

export async function readEngineSettings(flags: EngineFlags, mode: ScanContext['mode']): Promise<EngineSettings> {
  const userDatabases: Database[] = [];
  for (const file of flags.rules ?? []) {
    const { loadRulesFile } = await import('./commands/rules-file');
    userDatabases.push(await loadRulesFile(file, mode));
  }
  const settings = [
    ...(flags.certain ?? []).map((rule) => [rule, 'certain'] as const),
    ...(flags.suggest ?? []).map((rule) => [rule, 'suggested'] as const),
    ...(flags.off ?? []).map((rule) => [rule, 'off'] as const),
  ];
  if (settings.length > 0)
    await checkRuleNames(
      settings.map(([rule]) => rule),
      userDatabases,
    );
  const { databases, never: neverCorrect, typos: typoMode, spelling = false } = flags;
  return { databases, userDatabases, ruleSettings: Object.fromEntries(settings), neverCorrect, typoMode, spelling };
}

export async function createEngine(settings: EngineSettings): Promise<Engine> {
  const engine = await Engine.create(settings, loadDataFile);
  if (!settings.spelling) return engine;
  const { loadSpeller, spellingStage } = await import('../spelling');
  return engine.withStage(spellingStage(await loadSpeller(loadDataFile), { isScientificToken }));
}

/** A misspelt name would leave its rule on without a word. */
async function checkRuleNames(names: string[], userDatabases: Database[]): Promise<void> {
  const { builtInSummaries } = await import('../engine/summaries');
  const known = [
    ...builtInSummaries().map(({ database, id }) => ruleKey({ database, rule: id })),
    ...userDatabases.flatMap(({ id, rules }) =>
      rules.map((rule, index) => ruleKey({ database: id, rule: ruleId(rule, index) })),
    ),
  ];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const alike = known
    .filter((name) => name.includes(unknown.slice(unknown.indexOf('/') + 1).toLowerCase()))
    .slice(0, 5);
  const hint =
    alike.length > 0 ? `Did you mean ${alike.join(' or ')}?` : '"emend check" names the rule of each finding.';
  throw new InputError(`There is no rule "${unknown}". ${hint}`);
}
