import { readFileSync } from 'node:fs';
import path from 'node:path';
import { InputError, type LoggedRun, parseLoggedRun } from '../../core';
import { decodeText } from '../../formats/decode-text';
import { aboutFile } from '../messages';
import { realPath } from './inputs';
import { writeAtomically } from './write-atomically';

const VERSION = 1;

export interface LoggedFile {
  /** In the log, this is relative to the log and has forward slashes, so that a folder can move with its log. */
  file: string;
  run: LoggedRun;
}

export function writeChangeLog(log: string, logged: readonly LoggedFile[]): void {
  const folder = path.dirname(realPath(log));
  const files = logged.map(({ file, run }) => ({
    file: path.relative(folder, realPath(file)).replaceAll(path.sep, '/'),
    run,
  }));
  aboutFile(log, () => writeAtomically(log, `${JSON.stringify({ version: VERSION, files })}\n`));
}

export function readChangeLog(log: string): LoggedFile[] {
  const folder = path.dirname(realPath(log));
  return aboutFile(log, () => {
    const { version, files } = parseJson(decodeText(readFileSync(log)));
    if (typeof version === 'number' && version > VERSION) {
      throw new InputError('A newer Emend wrote this log. Update Emend to use it.');
    }
    if (version !== VERSION || !Array.isArray(files) || !files.every((each) => typeof each?.file === 'string')) {
      throw new InputError('This is not a change log of Emend, or it is damaged.');
    }
    return files.map(({ file, run }) => ({
      file: path.resolve(folder, file),
      run: parseLoggedRun(run, `The log of ${file}`),
    }));
  });
}

/** By its path, or else by its name. A log of one file also serves a copy under another name. */
export function runFor(logged: readonly LoggedFile[], file: string, isOnlyInput: boolean): LoggedRun {
  const real = realPath(file);
  const namesakes = logged.filter((each) => path.basename(each.file) === path.basename(real));
  const candidates = isOnlyInput && logged.length === 1 ? logged : namesakes;
  const found = namesakes.find((each) => each.file === real) ?? (candidates.length === 1 ? candidates[0] : undefined);
  if (!found) throw new InputError('The log has no entry for this file.');
  return found.run;
}

function parseJson(text: string): { version?: unknown; files?: unknown } {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}
