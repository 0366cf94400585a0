import { builtInSummaries } from '../../engine/summaries';
import { DATABASE_JOBS } from '../databases/jobs';
import { TYPING_JOBS } from '../typing/jobs';
import { readTeamList } from '../team/jobs';
import type { BuiltIndex, DictionaryInput } from './dictionary-job';
import { readAsFormulas } from './formula-job';
import { candidates, scan } from './scan-jobs';

const buildIndex = async (input: DictionaryInput): Promise<BuiltIndex> =>
  (await import(/* webpackChunkName: "spelling" */ './dictionary-job')).buildIndex(input);

/** What the worker can do. Each takes plain data and a `JobContext`, and returns plain data. */
export const JOBS = {
  candidates,
  scan,
  readAsFormulas,
  builtInSummaries,
  buildIndex,
  readTeamList,
  ...DATABASE_JOBS,
  ...TYPING_JOBS,
};

export type Jobs = typeof JOBS;
