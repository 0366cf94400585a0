import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { type DataLoader, InputError } from '../core';

/** This file stands two folders below the package's root, both as source and as a bundle. */
export const PACKAGE_ROOT = path.join(__dirname, '..', '..');

export const loadDataFile: DataLoader = async (name) => {
  const file = path.join(PACKAGE_ROOT, 'dist', 'data', name);
  if (!existsSync(file)) throw new InputError(`${file} is missing: run \`npm run build\`, or install Emend again.`);
  return readFile(file);
};
