/** Runs every builder in scripts/data. Each turns npm packages into files under dist/data. */
import { mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';

const BUILDERS = path.join(__dirname, 'data');
const OUTPUT = path.join(__dirname, '..', 'dist', 'data');

async function main(only: string[]): Promise<void> {
  mkdirSync(OUTPUT, { recursive: true });
  const names = readdirSync(BUILDERS).flatMap((file) => /^build-(.+)\.ts$/.exec(file)?.[1] ?? []);
  for (const name of only.length > 0 ? only : names) {
    const builder = (await import(`./data/build-${name}.ts`)) as { build(folder: string): Promise<void> };
    await builder.build(OUTPUT);
  }
}

void main(process.argv.slice(2));
