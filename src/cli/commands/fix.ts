import { type Command, Option } from 'commander';
import { addEngineOptions } from '../engine-options';
import { addOutputOptions, addReadingOptions } from '../file-options';
import type { FixFlags } from '../run-fix';

const EXAMPLES = `
Examples:
  emend fix report.docx -o fixed.docx                   Write a corrected copy
  emend fix report.docx -o fixed.docx --track-changes   Review each change in Word
  emend fix thesis/ --out-dir fixed --report fixed.html Correct a folder, and list the changes
  emend fix report.docx --in-place --log changes.json   Overwrite it, and keep a log for "emend undo"
  emend fix report.docx -o fixed.docx --rules team.json Add rules of your own
  echo "40 m3/d of H2O" | emend fix -                   Prints 40 m³/d of H₂O`;

export function register(program: Command): void {
  const command = program
    .command('fix')
    .summary('apply the certain corrections')
    .description('Applies the certain corrections. Suggestions are left for "emend check" to list.')
    .argument('<files...>', '.docx, .docm, .dotx, .dotm and .txt files, folders, or - for standard input');
  addOutputOptions(command)
    .option('--track-changes', 'write the changes as Word revisions by the author Emend')
    .addOption(new Option('--format <name>', 'how text is written, unicode by default').choices(['unicode', 'html']))
    .option('--log <file>', 'also write a change log, for "emend undo"');
  addEngineOptions(addReadingOptions(command))
    .addHelpText('after', EXAMPLES)
    .action(async (files: string[], flags: FixFlags) => (await import('../run-fix')).runFix(files, flags));
}
