import { type Command, Option } from 'commander';
import { EXPORT_FORMATS, TEXT_FORMATS } from '../../formats/format-names';
import type { ConvertFlags, ListFlags } from './rules-actions';

const CONVERT_HELP = `
Reads rule databases, plain lists, CSV, Word's AutoCorrect backup, and the lists of
LibreOffice, AutoHotkey and espanso. Entries that are left out are named on standard error.

Examples:
  emend rules convert shorthand.txt > shorthand.json
  emend rules convert acor_en-US.dat --to csv > list.csv
  emend rules convert typos.csv --documents --encoding gbk > typos.json`;

const TEST_HELP = `
A rule's examples stand in the rule:
  "examples": {"changes": [["5 m3", "5 m<sup>3</sup>"]], "leaves": ["m30"]}

Exit status: 0 if all pass, 1 if one fails, 2 if the file or a rule is bad.

Example:
  emend rules test house-style.json`;

function listCommand(parent: Command, name: string): Command {
  return parent
    .command(name)
    .argument('<file>', 'the list, or - for standard input')
    .addOption(new Option('--from <format>', 'read it as this format (default: detected)').choices(TEXT_FORMATS))
    .option('--encoding <name>', 'read it in this encoding, such as windows-1252 or gbk (default: detected)');
}

export function register(program: Command): void {
  const rules = program.command('rules').description('convert and test rule databases');
  listCommand(rules, 'convert')
    .description('print any supported list as a JSON database')
    .addOption(new Option('--to <format>', 'the format to print').choices(EXPORT_FORMATS).default('json'))
    .option('--documents', 'let the entries act on whole documents too, and not only while typing')
    .addHelpText('after', CONVERT_HELP)
    .action(async (file: string, flags: ConvertFlags) => (await import('./rules-actions')).convert(file, flags));
  listCommand(rules, 'test')
    .description('check a database’s rules and run their examples')
    .addHelpText('after', TEST_HELP)
    .action(async (file: string, flags: ListFlags) => (await import('./rules-actions')).test(file, flags));
}
