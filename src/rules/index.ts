export { literalPattern, literalReplacement } from './codes';
export { type ExampleResult, runExamples } from './examples';
export { ruleFromRichText } from './from-rich-text';
export { lintRules } from './lint';
export { parseDatabase, type ParsedDatabase, readDatabase } from './parse-database';
export { plainPattern, plainReplacement } from './plain-text';
export type { ErrorCode, RuleProblem, WarningCode } from './problems';
export {
  type Action,
  ACTIONS,
  type Database,
  FORMAT_VERSION,
  isAction,
  type Rule,
  ruleId,
  SEARCH_OPTIONS,
  type SearchOptions,
} from './rule';
export type { RuleStageOptions } from './rule-finder';
export { ruleStage } from './stage';
export { validateRule } from './validate';
