import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import type { BenchCase } from '../measure';

const SITE = path.join(__dirname, '../../dist/site');
const BUDGET_KB = 250;

/** The page and the scripts that it names. The browser tests show that the pane opens with no others but office.js. */
export const run: BenchCase = async () => {
  const read = (file: string): Buffer => readFileSync(path.join(SITE, file));
  const scripts = [
    ...read('taskpane.html')
      .toString()
      .matchAll(/<script[^>]* src="(?!https:)([^"]+)"/g),
  ];
  const files = ['taskpane.html', ...scripts.map(([, source]) => source)];
  const kilobytes = files.reduce((sum, file) => sum + gzipSync(read(file)).length, 0) / 1000;
  return [
    {
      name: `The pane's first load, to its budget of ${BUDGET_KB} kB`,
      value: kilobytes / BUDGET_KB,
      target: { atMost: 1 },
      detail: `${kilobytes.toFixed(0)} kB gzipped in ${files.length} files, without office.js`,
    },
  ];
};
