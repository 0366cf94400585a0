/** Imports no finder and no database, so the pane can load it while the engine sits in a worker. */
export type { Correct } from './corrector';
export type { FinishedWord } from './finished-words';
export {
  type CorrectionSummary,
  type LiveListener,
  LiveSession,
  type LiveState,
  type RecentCorrection,
} from './session';
