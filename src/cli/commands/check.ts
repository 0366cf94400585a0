import type { Command } from 'commander';
import { addEngineOptions } from '../engine-options';
import { addReadingOptions } from '../file-options';
import type { CheckFlags } from '../run-check';

const EXAMPLES = `
Examples:
  emend check report.docx                       List the findings, each with its place and rule
  emend check thesis/ --report findings.html    Check a folder, and write a page to read or send
  emend check notes.txt --spelling              Also suggest words for unknown ones
  emend check report.docx --json                Print the findings for another program
  emend check report.docx --databases chemical,unit --never CO2e

The exit status is 1 if there are certain findings, which "emend fix" would apply.`;

export function register(program: Command): void {
  const command = program
    .command('check')
    .summary('list the findings, and change nothing')
    .description('Lists the certain and the suggested corrections, and changes nothing.')
    .argument('<files...>', '.docx, .docm, .dotx, .dotm and .txt files, folders, or - for standard input')
    .option('--json', 'print the findings as JSON')
    .option('--spelling', 'also suggest words for unknown ones');
  addEngineOptions(addReadingOptions(command))
    .addHelpText('after', EXAMPLES)
    .action(async (files: string[], flags: CheckFlags) => (await import('../run-check')).runCheck(files, flags));
}
