import { type Command, Option } from 'commander';
import type { TypingSwitches } from '../../typing';
import { addEngineOptions } from '../engine-options';
import type { TypeFlags } from '../run-type';

const SWITCHES = {
  'replace-text': 'replaceText',
  'two-capitals': 'twoInitialCapitals',
  'sentence-capital': 'sentenceCapital',
  'lone-i': 'loneI',
  'day-names': 'dayNames',
  'caps-lock': 'capsLock',
  formulas: 'formulas',
  'space-after-punctuation': 'spaceAfterPunctuation',
} as const satisfies Record<string, keyof TypingSwitches>;

interface SwitchFlags {
  enable?: (keyof typeof SWITCHES)[];
  disable?: (keyof typeof SWITCHES)[];
}

const EXAMPLES = `
Examples:
  echo "teh H2O is cold. i think " | emend type        Prints The H₂O is cold. I think
  echo "see you btw " | emend type --rules short.txt   Try a list of shorthand
  emend type --disable sentence-capital lone-i < notes.txt

A word is corrected once it is finished, so end a line with a space or with punctuation.`;

export function register(program: Command): void {
  const names = Object.keys(SWITCHES);
  const command = program
    .command('type')
    .summary('show what "Correct as I type" makes of a text')
    .description('Plays each line of standard input key by key into an empty paragraph, and prints what results.')
    .addOption(new Option('--format <name>', 'how text is written (default: unicode)').choices(['unicode', 'html']))
    .addOption(new Option('--enable <switches...>', 'turn switches on').choices(names))
    .addOption(new Option('--disable <switches...>', 'turn the same switches off').choices(names))
    .option('--language <tag>', 'the language that the text is marked with, such as tr-TR')
    .option('--encoding <name>', 'the encoding of the input (default: detected)');
  addEngineOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (flags: TypeFlags & SwitchFlags) => {
      const switches: Partial<TypingSwitches> = {};
      for (const name of flags.enable ?? []) switches[SWITCHES[name]] = true;
      for (const name of flags.disable ?? []) switches[SWITCHES[name]] = false;
      await (await import('../run-type')).runType(flags, switches);
    });
}
