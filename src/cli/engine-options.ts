import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ScanContext } from '../core';
import type { Engine } from '../engine';
import { BUILT_IN_IDS, type BuiltInId } from '../engine/built-in-ids';

export interface EngineFlags {
  databases?: BuiltInId[];
  rules?: string[];
  typos?: 'safe' | 'expanded';
  certain?: string[];
  suggest?: string[];
  off?: string[];
  never?: string[];
  spelling?: boolean;
}

export function addEngineOptions(command: Command): Command {
  return command
    .option('--databases <list>', `built-in databases, or none (default: ${BUILT_IN_IDS.join(',')})`, parseDatabases)
    .option('--rules <file>', 'a database or AutoCorrect list of your own (repeatable)', collect)
    .addOption(new Option('--typos <mode>', 'expanded adds less certain typos').choices(['safe', 'expanded']))
    .option('--certain <rule>', 'apply a rule that is only suggested, named as database/rule (repeatable)', collect)
    .option('--suggest <rule>', 'only suggest a rule (repeatable)', collect)
    .option('--off <rule>', 'turn a rule off (repeatable)', collect)
    .option('--never <word>', 'never correct this word (repeatable)', collect);
}

/** `mode` only decides whether to warn of a list that would not act. */
export async function engineFromFlags(flags: EngineFlags, mode: ScanContext['mode'] = 'typing'): Promise<Engine> {
  const { createEngine, readEngineSettings } = await import('./engine-settings');
  return createEngine(await readEngineSettings(flags, mode));
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function parseDatabases(list: string): BuiltInId[] {
  const names = list.toLowerCase().split(/[\s,]+/);
  const unknown = names.find((name) => name !== 'none' && name !== '' && !BUILT_IN_IDS.includes(name as BuiltInId));
  if (unknown === undefined) return BUILT_IN_IDS.filter((id) => names.includes(id));
  throw new InvalidArgumentError(`There is no database "${unknown}". Choose from ${BUILT_IN_IDS.join(', ')} and none.`);
}
