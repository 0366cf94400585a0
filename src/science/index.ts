export { formulaEdits } from './forced';
export type { ScienceOptions } from './grammar';
export { scienceRuleSummaries } from './rules';
export { isScientificToken } from './scientific-token';
export { scienceStage } from './stage';
