import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { InputError, LIMITS } from '../../core';
import { decodeText, detectEncoding } from '../../formats/decode-text';
import { type Dictionary, dictionaryFromHunspell, dictionaryFromList } from '../../spelling';
import { isIndexFile, readIndex } from '../../spelling/dictionary/index-file';
import { warn } from '../messages';

export interface ReadFlags {
  language?: string;
  encoding?: string;
}

export function readLimited(file: string): Uint8Array {
  if (statSync(file).size > LIMITS.listBytes) throw new InputError(`It is larger than ${LIMITS.listBytes} bytes.`);
  return readFileSync(file);
}

/** Says so if the encoding had to be guessed. */
export function decodeList(file: string, bytes: Uint8Array, encoding?: string): string {
  const detected = encoding ? undefined : detectEncoding(bytes);
  if (detected?.isGuess) warn(`${file}: Read as ${detected.encoding}. If that is wrong, name it with --encoding.`);
  return decodeText(bytes, encoding);
}

/** Reads a saved index, a Hunspell pair by either of its files, or a word list. */
export function readDictionaries(file: string, { language, encoding }: ReadFlags): Dictionary[] {
  const bytes = readLimited(file);
  if (isIndexFile(bytes)) return readIndex(bytes);
  const [dic, aff] = ['.dic', '.aff'].map((ending) => file.replace(/\.(dic|aff)$/i, '') + ending);
  if (/\.(dic|aff)$/i.test(file) && existsSync(aff)) return [readHunspell(dic, aff, { language, encoding })];
  const text = decodeList(file, bytes, encoding);
  // Word's own custom dictionaries end in .dic too, and are plain lists.
  if (/\.dic$/i.test(file) && /^\s*\d+\s*[\r\n]/.test(text)) {
    throw new InputError(`This is a Hunspell dictionary, and needs ${path.basename(aff)} beside it.`);
  }
  return [dictionaryFromList(text, { language })];
}

function readHunspell(dicFile: string, affFile: string, flags: ReadFlags): Dictionary {
  if (!existsSync(dicFile)) throw new InputError(`It needs ${path.basename(dicFile)} beside it.`);
  const [dic, aff] = [readLimited(dicFile), readLimited(affFile)];
  const settings = Buffer.from(aff).toString('latin1');
  const declared = /^SET\s+(?:microsoft-)?(\S+)/m.exec(settings)?.[1];
  // An editor may have saved either file as Unicode, whatever SET says.
  const decode = (bytes: Uint8Array): string =>
    decodeText(bytes, flags.encoding ?? (detectEncoding(bytes).isGuess ? declared : undefined));
  const affText = decode(aff);
  const named = /^[a-z]{2,3}(?=[-_][A-Z]{2})|^[a-z]{2}(?=\.)/.exec(path.basename(dicFile))?.[0];
  const language = /^LANG\s/m.test(affText) ? undefined : (named ?? flags.language);
  return dictionaryFromHunspell(decode(dic), affText, { language });
}
