#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { COMMANDS } from './commands';
import { describeError, EXIT, warn } from './messages';

const EXAMPLES = `
Examples:
  emend check report.docx                 List what would change
  emend fix report.docx -o fixed.docx     Write a corrected copy
  echo "40 m3/d of H2O" | emend fix -     Correct a line of text
  emend fix --help                        Show more examples of one command

Exit status: 0 for success, 1 when check has certain findings, 2 for bad input or usage.`;

async function main(): Promise<void> {
  const program = new Command('emend')
    .description('AutoCorrect for technical writing: formulas, units, typos and your own rules.')
    .version(version)
    .showHelpAfterError('Add --help for examples.')
    .addHelpText('after', EXAMPLES)
    .exitOverride();
  for (const register of COMMANDS) register(program);
  try {
    await program.parseAsync();
  } catch (error) {
    // Commander has printed its own message.
    if (!(error instanceof CommanderError)) warn(describeError(error));
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT.badInput;
  }
}

// A reader such as `head` may stop early, which is no fault. Work on files goes on, and the exit status stands.
process.stderr.on('error', () => {});
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  warn(`standard output: ${describeError(error)}`);
  process.exit(EXIT.badInput);
});

void main();
