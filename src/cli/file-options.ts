import { type Command, Option } from 'commander';

export interface ReadingFlags {
  encoding?: string;
  report?: string;
}

export interface OutputFlags {
  output?: string;
  outDir?: string;
  inPlace?: boolean;
}

export function addReadingOptions(command: Command): Command {
  return command
    .option('--report <file>', 'also write a report, as a web page')
    .option('--encoding <name>', 'the encoding of text files, such as windows-1251 (default: detected)');
}

export function addOutputOptions(command: Command): Command {
  return command
    .addOption(
      new Option('-o, --output <file>', 'write the result to this file, or to standard output with -').conflicts([
        'outDir',
        'inPlace',
      ]),
    )
    .addOption(
      new Option('--out-dir <folder>', 'write each file to this folder, under its own name').conflicts('inPlace'),
    )
    .option('--in-place', 'overwrite the files');
}
