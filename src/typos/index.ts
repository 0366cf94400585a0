export type { TypoMode } from './finder';
export { englishness } from './language';
export { loadTyposStage, searchTypos } from './load';
export { typoRuleSummaries } from './summaries';
export type { TypoEntry } from './typo-list';
