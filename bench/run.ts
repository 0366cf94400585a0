/** `npm run bench -- [CASE…] [--data FOLDER]` runs the cases in bench/cases, each in a process of its own. */
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import type { BenchCase, Measurement } from './measure';

function describe({ name, value, target, detail }: Measurement): string {
  const met = 'atMost' in target ? value <= target.atMost : value >= target.atLeast;
  const goal = 'atMost' in target ? `at most ${target.atMost}` : `at least ${target.atLeast}`;
  return `${met ? 'met   ' : 'MISSED'}  ${name}: ${Number(value.toPrecision(3))} (${goal}; ${detail})`;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: { data: { type: 'string' } }, allowPositionals: true });
  const known = readdirSync(path.join(__dirname, 'cases')).map((file) => path.parse(file).name);
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown) {
    console.error(`There is no case "${unknown}". The cases are: ${known.join(', ')}.`);
    process.exitCode = 2;
  } else if (positionals.length === 1) {
    const { run } = (await import(`./cases/${positionals[0]}.ts`)) as { run: BenchCase };
    for (const measurement of await run(values)) console.log(describe(measurement));
  } else {
    for (const name of positionals.length > 0 ? positionals : known) {
      const args = [...process.execArgv, __filename, name, ...(values.data ? ['--data', values.data] : [])];
      if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
    }
  }
}

void main();
