import { existsSync, mkdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../core';
import type { OutputFlags } from '../file-options';
import { aboutFile, counted, warn } from '../messages';
import { findInputs, type Input, isFolder, realPath, STANDARD_STREAM } from './inputs';

export interface Transfer {
  input: string;
  output: string;
}

/** Where each file goes. Nothing is written if one would overwrite another, or an input without --in-place. */
export function planTransfers(paths: readonly string[], flags: OutputFlags): Transfer[] {
  const inputs = findInputs(paths, flags.outDir);
  if (flags.output !== undefined && inputs.length > 1) {
    throw new InputError(`-o takes one file, and there are ${counted(inputs.length, 'file')}. Use --out-dir FOLDER.`);
  }
  const transfers = inputs.map((input) => ({ input: input.file, output: outputFor(input, flags) }));
  if (flags.inPlace) return transfers;

  const sources = new Set(inputs.map(({ file }) => identityOf(file)));
  const targets = new Map<string, string>();
  for (const { input, output } of transfers.filter((each) => each.output !== STANDARD_STREAM)) {
    if (sources.has(identityOf(output))) {
      throw new InputError(
        `${output} is an input, and would be overwritten. If that is what you want, use --in-place.`,
      );
    }
    // On Windows and on a Mac, names that differ only in letter case are one file.
    const key = realPath(output).toLowerCase();
    if (targets.has(key)) {
      throw new InputError(
        `${targets.get(key)} and ${input} would both be written to ${output}. Name a folder that holds both, or run them one by one.`,
      );
    }
    targets.set(key, input);
  }
  const { outDir } = flags;
  if (outDir !== undefined) aboutFile(outDir, () => mkdirSync(outDir, { recursive: true }));
  return transfers;
}

/** Checks, before any work is done, that the report and the log can be written and overwrite nothing else. */
export function checkSideFiles(sideFiles: (string | undefined)[], otherFiles: string[]): void {
  for (const file of sideFiles.filter((each) => each !== undefined)) {
    if (/\.do[ct][xm]?$/i.test(file) || otherFiles.some((other) => identityOf(other) === identityOf(file))) {
      throw new InputError(`${file} is the name of a document or of another file of this run. Choose another name.`);
    }
    if (isFolder(file)) throw new InputError(`${file} is a folder. Name a file.`);
    aboutFile(file, () => mkdirSync(path.dirname(file), { recursive: true }));
    otherFiles = [...otherFiles, file];
  }
}

function outputFor({ file, name }: Input, { output, outDir, inPlace }: OutputFlags): string {
  if (file === STANDARD_STREAM) {
    if (inPlace || outDir !== undefined) throw new InputError('Standard input has no name. Use -o FILE, or no option.');
    return output ?? STANDARD_STREAM;
  }
  if (inPlace) return file;
  if (outDir !== undefined) return path.join(outDir, name);
  if (output === undefined) throw new InputError('Say where the result goes: -o FILE, --out-dir FOLDER or --in-place.');
  if (isFolder(output)) throw new InputError(`${output} is a folder. Use --out-dir ${output}.`);
  const [from, to] = [file, output].map((each) => /\.do[ct][xm]$/i.exec(each)?.[0].toLowerCase());
  if (from && to && from !== to)
    warn(`${output}: It holds a ${from} file, and Word may open it only with that ending.`);
  return output;
}

/** Equal for two names of one file. */
function identityOf(file: string): string {
  const stats = existsSync(file) ? statSync(file, { bigint: true }) : undefined;
  return stats?.ino ? `${stats.dev}:${stats.ino}` : realPath(file);
}
