import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { bin } from '../../package.json';

export const EMEND = path.join(__dirname, '..', '..', bin.emend);

/** A new folder for each test, with the built command run in it. */
export function useFolder() {
  let root = '';
  beforeEach(() => void (root = mkdtempSync(path.join(tmpdir(), 'emend-test-'))));
  afterEach(() => rmSync(root, { recursive: true }));
  const at = (name = '') => path.join(root, name);
  return {
    at,
    read: (name) => readFileSync(at(name)),
    list: (name = '') =>
      readdirSync(at(name), { recursive: true })
        .map((each) => each.replaceAll(path.sep, '/'))
        .sort(),
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(path.dirname(at(name)), { recursive: true });
        writeFileSync(at(name), content);
      }
    },
    /** Arguments are parted by spaces. */
    emend(args, input = '') {
      const { status, stdout, stderr } = spawnSync(process.execPath, [EMEND, ...args.split(' ')], {
        cwd: root,
        input,
        encoding: 'utf8',
      });
      // Whether progress is shown depends on how busy the machine is.
      return { status, stdout, stderr: stderr.replace(/^Working: .*\n/gm, '') };
    },
  };
}
