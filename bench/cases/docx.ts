import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { bin } from '../../package.json';
import type { Engine } from '../../src';
import { PACKAGE_ROOT } from '../../src/node/data-files';
import { library } from '../built-library';
import { type BenchCase, fastestTimes, type Measurement } from '../measure';
import { sampleDocx, sampleParagraphs } from '../sample-manuscript';

const { createEngine, DocxHost, isCertain, planChanges } = library;

const EMEND = path.join(PACKAGE_ROOT, bin.emend);
const PRINT_PEAK_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

const milliseconds = (time: number): string => `${Math.round(time)} ms`;

/** The parser keeps nothing here, which is the least that parsing can cost. */
function unzipParseAndZip(bytes: Uint8Array): void {
  const parts = unzipSync(bytes);
  for (const part of Object.values(parts))
    new SaxesParser({ xmlns: true }).write(new TextDecoder().decode(part)).close();
  zipSync(parts);
}

async function fix(engine: Engine, bytes: Uint8Array): Promise<number> {
  const host = DocxHost.open(bytes);
  const paragraphs = await host.read();
  const { applied } = await host.apply(planChanges(paragraphs, engine.scan(paragraphs).filter(isCertain)));
  host.save();
  return applied.length;
}

function execute(command: string, args: string[], goodStatus: number[]): string {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (!goodStatus.includes(status ?? -1)) throw new Error(`${command} ended with ${status}: ${stderr}`);
  return stdout;
}

async function measureFixing(paragraphs: string[]): Promise<Measurement[]> {
  // The same text ten times over, since other text would hold another share of corrections.
  const [short, long] = [sampleDocx(paragraphs), sampleDocx(Array<string[]>(10).fill(paragraphs).flat())];
  const engine = await createEngine();
  const changes = await fix(engine, short);
  const [fixing, baseline] = await fastestTimes([() => fix(engine, short), () => unzipParseAndZip(short)]);
  // Ten short documents take as long as one long one, so a busy machine slows both alike.
  const fixTen = async (): Promise<void> => {
    for (let count = 0; count < 10; count++) await fix(engine, short);
  };
  const [once, tenTimes] = await fastestTimes([() => fix(engine, long), fixTen], 3);
  return [
    {
      name: 'fixing a 100,000-word .docx, against unzipping, parsing and zipping it',
      value: fixing / baseline,
      target: { atMost: 3 },
      detail: `${milliseconds(fixing)} with ${changes} changes, against ${milliseconds(baseline)}`,
    },
    {
      name: 'fixing 1,000,000 words, against 100,000',
      value: (10 * once) / tenTimes,
      target: { atMost: 11 },
      detail: `${milliseconds(once)} against ${milliseconds(tenTimes / 10)}`,
    },
  ];
}

function measureMemory(file: string): Measurement {
  const args = ['--import', PRINT_PEAK_MEMORY, EMEND, 'fix', file, '-o', `${file}.fixed.docx`];
  return {
    name: 'megabytes that emend fix takes for a 1,000,000-word .docx',
    value: (Number(execute(process.execPath, args, [0])) * 1024) / 1e6,
    target: { atMost: 500 },
    detail: 'peak resident memory of the whole process',
  };
}

async function measureAgainstCodespell(file: string): Promise<Measurement[]> {
  if (spawnSync('codespell', ['--version']).error) {
    console.error('codespell is not installed, so emend check is not compared with it.');
    return [];
  }
  const tasks = [
    () => execute(process.execPath, [EMEND, 'check', file], [0, 1]),
    () => execute('codespell', [file], [0, 65]),
  ];
  const [emend, codespell] = await fastestTimes(tasks, 5);
  const detail = `${milliseconds(emend)} against ${milliseconds(codespell)}, as whole processes`;
  return [
    {
      name: 'emend check on 1,000,000 words, against codespell',
      value: emend / codespell,
      target: { atMost: 1 },
      detail,
    },
  ];
}

export const run: BenchCase = async ({ data }) => {
  const paragraphs = sampleParagraphs(1_000_000, data);
  const folder = mkdtempSync(path.join(tmpdir(), 'emend-bench-'));
  const [document, text] = [path.join(folder, 'long.docx'), path.join(folder, 'long.txt')];
  try {
    writeFileSync(document, sampleDocx(paragraphs));
    writeFileSync(text, `${paragraphs.join('\n')}\n`);
    const wholeProcesses = [measureMemory(document), ...(await measureAgainstCodespell(text))];
    return [...(await measureFixing(sampleParagraphs(100_000, data))), ...wholeProcesses];
  } finally {
    rmSync(folder, { recursive: true });
  }
};
