import { realpathSync } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { HttpError } from './http-error';

/** Follows links, also in a path whose end does not exist yet. */
function realPathOf(place: string): string {
  try {
    return realpathSync.native(place);
  } catch {
    const parent = path.dirname(place);
    return parent === place ? place : path.join(realPathOf(parent), path.basename(place));
  }
}

/** A folder whose files may be served: no hidden ones, and none that a link or `..` leads out to. */
export class PublicFolder {
  readonly root: string;

  constructor(folder: string) {
    this.root = realpathSync.native(folder);
  }

  /** Whether a file or folder lies in this one. It need not exist yet. */
  holds(place: string): boolean {
    return this.encloses(realPathOf(path.resolve(place)));
  }

  /** The path of the file that is served under the name. */
  async find(name: string): Promise<string> {
    const file = await this.resolve(name);
    if (!file) throw new HttpError(404, 'There is no such file.');
    return file;
  }

  async list(): Promise<string[]> {
    const names = (await readdir(this.root)).sort();
    const files = await Promise.all(names.map((name) => this.resolve(name)));
    return names.filter((_, index) => files[index]);
  }

  private encloses(realPath: string): boolean {
    const relative = path.relative(this.root, realPath);
    return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
  }

  private async resolve(name: string): Promise<string | undefined> {
    // `~$` marks the lock file of a document that is open in Word, which holds its user's name.
    if (name.split(/[\\/]/).some((part) => /^(\.|~\$)/.test(part))) return undefined;
    const file = await realpath(path.join(this.root, name)).catch(() => undefined);
    return file && this.encloses(file) && (await stat(file)).isFile() ? file : undefined;
  }
}
