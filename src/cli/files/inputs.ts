import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../core';
import { aboutFile, warn } from '../messages';

/** Stands for standard input or standard output. */
export const STANDARD_STREAM = '-';

const DOCUMENT = /\.(do[ct][xm]|txt)$/i;
const OLD_DOCUMENT = /\.do[ct]$/i;

export interface Input {
  file: string;
  /** Its path under an output folder. */
  name: string;
}

/** The files that the arguments name, each once. One that is missing stays in the list, and fails in its turn. */
export function findInputs(paths: readonly string[], outputFolder?: string): Input[] {
  const leftOut = outputFolder && realPath(outputFolder);
  const inputs = paths.flatMap(expandWildcards).flatMap((file): Input[] => {
    if (file !== STANDARD_STREAM && isFolder(file)) return documentsIn(file, '', leftOut);
    if (!isLockFile(path.basename(file))) return [{ file, name: path.basename(file) }];
    warn(`${file}: Skipped, since it is Word's lock file.`);
    return [];
  });
  if (inputs.length === 0 && paths.some(isFolder)) {
    throw new InputError(`There are no Word documents or text files in ${paths.join(', ')}.`);
  }
  const seen = new Set<string>();
  return inputs.filter(({ file }) => seen.size < seen.add(realPath(file)).size);
}

export function isFolder(file: string): boolean {
  return existsSync(file) && statSync(file).isDirectory();
}

/** The path with its links followed, as far as it exists. */
export function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    const { dir, base } = path.parse(path.resolve(file));
    return base === '' ? dir : path.join(realPath(dir), base);
  }
}

function isLockFile(name: string): boolean {
  return name.startsWith('~$');
}

/** Links are not followed, so the walk ends and stays inside the folder. */
function documentsIn(root: string, subfolder: string, leftOut: string | undefined): Input[] {
  const folder = path.join(root, subfolder);
  const entries = aboutFile(folder, () => readdirSync(folder, { withFileTypes: true }));
  return entries
    .filter(({ name }) => !name.startsWith('.') && !isLockFile(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const [file, name] = [path.join(folder, entry.name), path.join(subfolder, entry.name)];
      if (entry.isDirectory()) return realPath(file) === leftOut ? [] : documentsIn(root, name, leftOut);
      if (OLD_DOCUMENT.test(name)) warn(`${file}: Skipped, since it is an old Word file. Save it as .docx first.`);
      return entry.isFile() && DOCUMENT.test(name) ? [{ file, name }] : [];
    });
}

/** Windows' shells leave `*.docx` for the program to expand. */
function expandWildcards(file: string): string[] {
  const [folder, name] = [path.dirname(file), path.basename(file)];
  if (!name.includes('*') || existsSync(file) || !isFolder(folder)) return [file];
  const literals = name.split(/\*+/).map((literal) => literal.replace(/[^\w\s]/g, '\\$&'));
  const pattern = new RegExp(`^(?!\\.)${literals.join('.*')}$`, 'i');
  const matches = readdirSync(folder).filter((each) => pattern.test(each));
  return matches.length > 0 ? matches.sort().map((each) => path.join(folder, each)) : [file];
}
