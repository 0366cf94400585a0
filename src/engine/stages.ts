import type { DataLoader, Stage } from '../core';
import { type Database, ruleStage } from '../rules';
import { builtInDatabase } from '../rules/built-in';
import { formulaEdits, scienceStage } from '../science';
import { loadTyposStage, type TypoMode } from '../typos';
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
  typoMode: TypoMode;
}

export async function loadStages(choice: StageChoice, loadData: DataLoader): Promise<Stages> {
  const { databases, userDatabases, typoMode } = choice;
  const builtIn = (['standard', 'water'] as const)
    .filter((id) => databases.includes(id))
    .map((id) => builtInDatabase(id));
  const [chemical, unit] = [databases.includes('chemical'), databases.includes('unit')];
  return {
    user: userDatabases.length > 0 ? ruleStage(userDatabases, { owner: 'user', formulaEdits }) : undefined,
    typos: databases.includes('typos') ? await loadTyposStage(loadData, typoMode) : undefined,
    rules: builtIn.length > 0 ? ruleStage(builtIn, { owner: 'builtIn', formulaEdits }) : undefined,
    science: chemical || unit ? scienceStage({ chemical, unit }) : undefined,
  };
}
