import { createReadStream, readFileSync, statSync } from 'node:fs';
import { type Host, InputError, LIMITS } from '../../core';
import { describeError } from '../messages';
import { STANDARD_STREAM } from './inputs';
import { openText } from './text-file';
import { writeAtomically } from './write-atomically';

/** A file of any kind that the command corrects. */
export interface OpenDocument {
  host: Host;
  /** As it was read. */
  bytes: Uint8Array;
  /** What the user should know about it. */
  notes: string[];
  save(): Uint8Array;
}

const RESTRICTIONS = {
  protected:
    'The document is protected, so its text is left alone. Lift that in Word, under Review > Restrict Editing.',
  signed: 'The document is signed, and a change would break the signature, so its text is left alone.',
};

export function isTextFile(file: string): boolean {
  return file === STANDARD_STREAM || /\.(txt|text)$/i.test(file);
}

export async function openDocument(file: string, encoding?: string): Promise<OpenDocument> {
  if (isTextFile(file)) return openText(await readBytes(file, LIMITS.textBytes), encoding);
  const bytes = await readBytes(file, LIMITS.fileBytes);
  const { DocxHost } = await import('../../hosts/docx');
  const host = DocxHost.open(bytes);
  return { host, bytes, notes: host.restriction ? [RESTRICTIONS[host.restriction]] : [], save: () => host.save() };
}

/** `input` is overwritten only if it still holds what was read. */
export function writeDocument(
  document: OpenDocument,
  content: Uint8Array | string,
  input: string,
  output: string,
): void {
  if (output === STANDARD_STREAM) return void process.stdout.write(content);
  if (output === input && content === document.bytes) return;
  if (output === input && !readFileSync(input).equals(document.bytes)) {
    throw new InputError('Another program changed the file meanwhile, so it was not overwritten. Try again.');
  }
  try {
    writeAtomically(output, content);
  } catch (error) {
    const what = output === input ? 'It cannot be overwritten, and is as it was.' : `${output} cannot be written.`;
    throw new InputError(`${what} ${describeError(error)}`);
  }
}

async function readBytes(file: string, limit: number): Promise<Buffer> {
  const tooLarge = (): InputError => new InputError(`The file is larger than ${limit >> 20} MB, which is the limit.`);
  const stats = file === STANDARD_STREAM ? undefined : statSync(file);
  if (stats && stats.size > limit) throw tooLarge();
  if (stats?.isFile()) return readFileSync(file);
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stats ? createReadStream(file) : process.stdin) {
    if ((length += chunk.length) > limit) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
