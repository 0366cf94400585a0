import { existsSync } from 'node:fs';
import { InputError } from '../core';
import type { EngineFlags } from './engine-options';
import { readEngineSettings } from './engine-settings';
import type { FileResult } from './file-job';
import type { OutputFlags, ReadingFlags } from './file-options';
import { writeChangeLog } from './files/change-log-file';
import { isTextFile } from './files/documents';
import { STANDARD_STREAM } from './files/inputs';
import { checkSideFiles, planTransfers, type Transfer } from './files/outputs';
import { runJobs } from './run-jobs';
import { counted, EXIT, inform, warn } from './messages';
import { writeHtmlReport } from './report/html-report';

export interface FixFlags extends EngineFlags, OutputFlags, ReadingFlags {
  trackChanges?: boolean;
  format?: 'unicode' | 'html';
  log?: string;
}

export async function runFix(paths: string[], flags: FixFlags): Promise<void> {
  const { trackChanges, format, encoding, report, log } = flags;
  const settings = await readEngineSettings(flags, 'document');
  const transfers = planTransfers(paths, flags);
  checkFlags(transfers, flags);
  checkSideFiles([report, log], [...transfers.flatMap(({ input, output }) => [input, output]), ...(flags.rules ?? [])]);

  const options = { trackChanges, format, wantsEntries: report !== undefined, wantsLog: log !== undefined };
  const jobs = transfers.map(({ input, output }) => ({ input, encoding, fix: { ...options, output } }));
  const isFilter = transfers[0]?.output === STANDARD_STREAM;
  const results = await runJobs(jobs, settings, (result) => {
    for (const message of result.error ? [result.error] : result.notes) warn(`${result.file}: ${message}`);
    if (!result.error && !isFilter) inform(summaryOf(result));
  });

  const failed = results.filter(({ error }) => error).length;
  if (failed > 0) process.exitCode = EXIT.badInput;
  if (results.length > 1) {
    const changes = counted(
      results.reduce((sum, { certain }) => sum + certain, 0),
      'change',
    );
    inform(
      `${changes} in ${counted(results.length - failed, 'file')}.${failed ? ` ${counted(failed, 'file')} failed.` : ''}`,
    );
  }
  const logged = results.flatMap((result, index) =>
    result.log ? { file: transfers[index].output, run: result.log } : [],
  );
  if (log !== undefined && logged.length > 0) writeChangeLog(log, logged);
  if (report !== undefined) writeHtmlReport(report, 'change', results);
}

function checkFlags(transfers: Transfer[], { format, inPlace, log, trackChanges }: FixFlags): void {
  const texts = transfers.filter(({ input }) => isTextFile(input));
  if (log !== undefined && existsSync(log)) {
    throw new InputError(`${log} exists already, and may be needed to undo an earlier run. Choose another name.`);
  }
  if (format === 'html' && (inPlace || log !== undefined)) {
    throw new InputError('--format html writes another kind of file, so it goes with neither --in-place nor --log.');
  }
  if (format === 'html' && texts.length < transfers.length) {
    throw new InputError('--format is for text. For a web page of the changes to a Word document, use --report FILE.');
  }
  if (trackChanges && texts.length > 0) warn('Plain text has no tracked changes, so it is corrected directly.');
  const misnamed = texts.find(({ output }) => /\.do[ct][xm]?$/i.test(output));
  if (misnamed)
    throw new InputError(`${misnamed.output} would hold plain text, which Word would not open. End it in .txt.`);
}

function summaryOf({ file, certain, suggested, isTracked }: FileResult): string {
  const changes = certain === 0 ? 'no changes' : counted(certain, isTracked ? 'tracked change' : 'change');
  return `${file}: ${changes}.${suggested > 0 ? ` "emend check" lists ${counted(suggested, 'suggestion')}.` : ''}`;
}
