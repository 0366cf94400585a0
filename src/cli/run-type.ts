import { LINE_BREAK, toHtml, toUnicode } from '../core';
import { createTypist } from '../engine/typist';
import { loadDataFile } from '../node/data-files';
import { typeText, type TypingSwitches } from '../typing';
import { type EngineFlags, engineFromFlags } from './engine-options';
import { openDocument } from './files/documents';
import { STANDARD_STREAM } from './files/inputs';
import { warn } from './messages';

export interface TypeFlags extends EngineFlags {
  format?: 'unicode' | 'html';
  language?: string;
  encoding?: string;
}

export async function runType(flags: TypeFlags, switches: Partial<TypingSwitches>): Promise<void> {
  const typist = await createTypist(await engineFromFlags(flags), loadDataFile, { switches });

  const { host, notes } = await openDocument(STANDARD_STREAM, flags.encoding);
  for (const note of notes) warn(note);
  for (const { text } of await host.read()) {
    const result = typeText(typist, text, flags.language);
    process.stdout.write(
      `${flags.format === 'html' ? toHtml(result) : toUnicode(result).replaceAll(LINE_BREAK, '\n')}\n`,
    );
  }
}
