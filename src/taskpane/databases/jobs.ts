/** What the Databases tab has the worker do. */
import type { Database } from '../../rules/rule';
import { searchTypos, type TypoMode } from '../../typos';
import type { ExportedList, ExportFormat, ImportedList, ImportOptions } from '../../formats';
import type { JobContext } from '../worker/protocol';
import { countHits, lintDraft, tryRule } from './editor/rule-jobs';
import { checkEmbedded } from './embedding/check-job';

const formats = (): Promise<typeof import('../../formats')> =>
  import(/* webpackChunkName: "formats" */ '../../formats');

export const DATABASE_JOBS = {
  tryRule,
  lintDraft,
  countHits,
  checkEmbedded,
  importList: async ({ source, options }: { source: Blob | string; options: ImportOptions }): Promise<ImportedList> => {
    const { importList, checkListSize } = await formats();
    if (typeof source === 'string') return importList(source, options);
    checkListSize(source.size);
    return importList(new Uint8Array(await source.arrayBuffer()), options);
  },
  exportList: async ({ database, format }: { database: Database; format: ExportFormat }): Promise<ExportedList> =>
    (await formats()).exportList(database, format),
  searchTypos: (
    { query, mode }: { query: string; mode: TypoMode },
    { loadData }: JobContext,
  ): ReturnType<typeof searchTypos> => searchTypos(loadData, query, { mode, limit: 50 }),
};
