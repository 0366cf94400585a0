import { InputError } from '../../core';
import { attribute, localName, parseXml, type XmlElement } from '../../hosts/ooxml/xml';
import type { ZipArchive } from '../../hosts/ooxml/zip';
import { decodeText } from '../decode-text';
import { type CapitalExceptions, Reading, wordPart } from '../entry';

const REPLACEMENTS = 'DocumentList.xml';
const EXCEPTION_FILES: [file: string, list: keyof CapitalExceptions][] = [
  ['SentenceExceptList.xml', 'noCapitalAfter'],
  ['WordExceptList.xml', 'initialCapitals'],
];
const REST_OF_WORD = '.*';

interface Block {
  typed: string;
  replacement?: string;
}

export const isLibreOfficeArchive = (zip: ZipArchive): boolean =>
  zip.find(REPLACEMENTS) !== undefined || EXCEPTION_FILES.some(([file]) => zip.find(file));

export function readLibreOfficeArchive(zip: ZipArchive): Reading {
  const blocksIn = (file: string): Block[] => {
    const bytes = zip.read(file);
    return bytes?.length ? blocksOf(decodeText(bytes), file) : [];
  };
  const reading = readReplacements(blocksIn(REPLACEMENTS));
  for (const [file, list] of EXCEPTION_FILES) reading.exceptions[list] = wordsOf(blocksIn(file));
  return reading;
}

/** Any one of the archive's three files. The two exception lists look alike, but abbreviations end in a full stop. */
export function readLibreOfficeXml(xml: string): Reading {
  const blocks = blocksOf(xml, 'The list');
  if (blocks.some(({ replacement }) => replacement !== undefined)) return readReplacements(blocks);
  const reading = new Reading('entry');
  const words = wordsOf(blocks);
  const isAbbreviations = words.filter((word) => word.endsWith('.')).length * 2 > words.length;
  reading.exceptions[isAbbreviations ? 'noCapitalAfter' : 'initialCapitals'] = words;
  return reading;
}

const wordsOf = (blocks: Block[]): string[] => [...new Set(blocks.map(({ typed }) => typed.trim()).filter(Boolean))];

function blocksOf(xml: string, source: string): Block[] {
  const blocks: Block[] = [];
  const take = (element: XmlElement): boolean => {
    if (localName(element.name) !== 'block') return false;
    blocks.push({ typed: attribute(element, 'abbreviated-name') ?? '', replacement: attribute(element, 'name') });
    return true;
  };
  // XML allows nothing before its declaration, but a pasted list often has a blank line there.
  const root = parseXml(xml.replace(/^(\s*)<\?xml[^>]*>/, '$1'), source, take);
  if (localName(root.name) === 'block-list') return blocks;
  throw new InputError(
    `This is XML with <${root.tag}> at its root, and not a LibreOffice list such as ${REPLACEMENTS}.`,
  );
}

function readReplacements(blocks: Block[]): Reading {
  const reading = new Reading('entry');
  for (const [index, { typed: pattern, replacement = '' }] of blocks.entries()) {
    const place = { line: index + 1, text: `${pattern} → ${replacement}` };
    // A formatted entry has its own name for a replacement, and its content in a document of its own.
    if (pattern && pattern === replacement) {
      reading.skip('formattedElsewhere', place);
      continue;
    }
    const isOpenBefore = pattern.length > 2 && pattern.startsWith(REST_OF_WORD);
    const rest = isOpenBefore ? pattern.slice(2) : pattern;
    const isOpenAfter = rest.length > 2 && rest.endsWith(REST_OF_WORD);
    const typed = isOpenAfter ? rest.slice(0, -2) : rest;
    reading.add({ ...place, typed, replacement, part: wordPart(!isOpenBefore, !isOpenAfter) });
  }
  return reading;
}
