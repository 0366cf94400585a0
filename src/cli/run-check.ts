import type { EngineFlags } from './engine-options';
import { readEngineSettings } from './engine-settings';
import type { ReadingFlags } from './file-options';
import { findInputs } from './files/inputs';
import { checkSideFiles } from './files/outputs';
import { runJobs } from './run-jobs';
import { counted, EXIT, inform, warn } from './messages';
import { writeHtmlReport } from './report/html-report';
import { jsonListing, listing } from './report/listing';

export interface CheckFlags extends EngineFlags, ReadingFlags {
  json?: boolean;
}

export async function runCheck(paths: string[], flags: CheckFlags): Promise<void> {
  const { json, encoding, report } = flags;
  const settings = await readEngineSettings(flags, 'document');
  const files = findInputs(paths).map(({ file }) => file);
  checkSideFiles([report], [...files, ...(flags.rules ?? [])]);

  const jobs = files.map((input) => ({ input, encoding }));
  const results = await runJobs(jobs, settings, ({ file, error, notes, entries }) => {
    for (const message of error ? [error] : notes) warn(`${file}: ${message}`);
    if (!json) process.stdout.write(listing(file, entries));
  });
  if (json) process.stdout.write(jsonListing(results));
  if (report !== undefined) writeHtmlReport(report, 'finding', results);

  const checked = results.filter(({ error }) => !error);
  const total = (key: 'certain' | 'suggested'): number => checked.reduce((sum, result) => sum + result[key], 0);
  if (checked.length > 0) {
    const found = `${counted(total('certain'), 'certain finding')} and ${counted(total('suggested'), 'suggestion')}`;
    inform(`${found} in ${counted(checked.length, 'file')}.`);
  }
  if (checked.length < results.length) process.exitCode = EXIT.badInput;
  else if (total('certain') > 0) process.exitCode = EXIT.findings;
}
