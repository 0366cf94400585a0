import type { DataLoader, Stage } from '../core';
import type { Database } from '../rules/rule';
import type { BuiltInId } from './built-in-ids';

/** A stage is absent where none of its databases is switched on. */
export interface Stages {
  user?: Stage;
  typos?: Stage;
  rules?: Stage;
  science?: Stage;
}

interface StageChoice {
  databases: readonly BuiltInId[];
  userDatabases: readonly Database[];
  typoMode: 'safe' | 'expanded';
}

export async function loadStages(choice: StageChoice, loadData: DataLoader): Promise<Stages> {
  void [choice, loadData];
  return {};
}
