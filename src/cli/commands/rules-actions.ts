import { InputError } from '../../core';
import { type ExportFormat, exportList, type TextFormat } from '../../formats';
import { lintRules, runExamples } from '../../rules';
import { counted, EXIT, inform } from '../messages';
import { printReports, readListFile } from './rules-file';

export interface ListFlags {
  from?: TextFormat;
  encoding?: string;
}

export interface ConvertFlags extends ListFlags {
  to: ExportFormat;
  documents?: boolean;
}

export async function convert(file: string, { from, encoding, to, documents }: ConvertFlags): Promise<void> {
  const list = await readListFile(file, { format: from, encoding, actsOn: documents ? 'both' : undefined });
  printReports(file, list.countedBy, list);
  const { noCapitalAfter, initialCapitals } = list.exceptions;
  if (noCapitalAfter.length + initialCapitals.length > 0) {
    const counts = `${counted(noCapitalAfter.length, 'sentence exception')} and ${counted(initialCapitals.length, 'two-capitals exception')}`;
    inform(`${file}: note: ${counts} are not rules. Import the file in the pane to add them to your lists.`);
  }
  const total = list.database.rules.length;
  if (total === 0 && list.skipped.length > 0)
    throw new InputError(`${file}: no entry could be read as ${list.format}.`);

  const { text, skipped, notes } = exportList(list.database, to);
  printReports(file, 'rule', { skipped, notes: notes.filter(({ cause }) => cause !== 'newerFeatures') });
  process.stdout.write(text);
  const outcome = `${counted(total - skipped.length, 'rule')} written, ${list.skipped.length + skipped.length} left out`;
  inform(`${file}: read as ${list.format}; ${outcome}.`);
}

export async function test(file: string, { from, encoding }: ListFlags): Promise<void> {
  const list = await readListFile(file, { format: from, encoding });
  printReports(file, list.countedBy, list);
  for (const { position, cause } of lintRules(list.database.rules)) {
    inform(`${file}, ${position}: warning: ${cause}`);
  }
  const { formulaEdits } = await import('../../science');
  const results = runExamples(list.database, { formulaEdits });
  const failures = results.filter(({ passed }) => !passed);
  for (const { rule, input, expected, actual } of failures) {
    process.stdout.write(`Rule ${rule} fails\n  text:     ${input}\n  expected: ${expected}\n  got:      ${actual}\n`);
  }
  const outcome =
    results.length > 0
      ? `${results.length - failures.length} of ${counted(results.length, 'example')} passed`
      : 'no examples to run';
  process.stdout.write(`${counted(list.database.rules.length, 'rule')}, ${outcome}.\n`);
  if (list.skipped.some(({ cause }) => cause === 'badRule')) throw new InputError(`${file}: mend the bad rules above.`);
  if (failures.length > 0) process.exitCode = EXIT.findings;
}
