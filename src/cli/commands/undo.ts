import type { Command } from 'commander';
import { addOutputOptions } from '../file-options';
import type { UndoFlags } from '../run-undo';

const EXAMPLES = `
Examples:
  emend fix report.docx --in-place --log changes.json
  emend undo report.docx --in-place --log changes.json`;

export function register(program: Command): void {
  const command = program
    .command('undo')
    .summary('take back what "fix --log" changed')
    .description(
      'Takes back what "emend fix --log" changed, also after other edits. What cannot be undone safely is named.',
    )
    .argument('<files...>', 'corrected files, or folders of them')
    .requiredOption('--log <file>', 'the change log that "emend fix --log" wrote');
  addOutputOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (files: string[], flags: UndoFlags) => (await import('../run-undo')).runUndo(files, flags));
}
