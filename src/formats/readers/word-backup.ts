import { descendants, parseXml, type XmlElement } from '../../hosts/ooxml/xml';
import { decodeXml } from '../../hosts/ooxml/xml-encoding';
import type { ZipArchive } from '../../hosts/ooxml/zip';
import { Reading } from '../entry';
import { type Columns, headerColumns } from './headers';
import { readWordCell, type WordCell } from './word-cell';

const MAIN_PART = /^\/?word[\\/]document\d*\.xml$/i;

export const mainPartOf = (zip: ZipArchive): string | undefined =>
  zip.entries.find(({ name }) => MAIN_PART.test(name))?.name;

/** Reads the table that Word's backup macro writes, or any like it. Of a document with no table, returns the text. */
export function readWordBackup(bytes: Uint8Array, part: string): Reading | string {
  const reading = new Reading('row');
  const lines: string[] = [];
  let columns: Columns = { typed: 0, replacement: 1 };
  let formatFlag = -1;
  let table: XmlElement | undefined;
  let rows = 0;

  parseXml(decodeXml(bytes, part).xml, part, (element) => {
    if (element.name === 'w:p' && element.parent?.name === 'w:body') return lines.push(readWordCell(element).text) > 0;
    if (element.name !== 'w:tr' || isInCell(element)) return false;
    const cells = descendants(element, 'w:tc').map(readWordCell);
    const texts = cells.map(({ text }) => text.trim());
    const header = element.parent === table ? undefined : headerColumns(texts);
    table = element.parent;
    rows++;
    if (header) [columns, formatFlag] = [header, texts.indexOf('RTF')];
    else addRow(reading, rows, cells[columns.typed], cells[columns.replacement], texts[formatFlag]);
    return true;
  });
  return rows > 0 ? reading : lines.join('\n').replaceAll('\v', '\n');
}

const isInCell = ({ parent }: XmlElement): boolean =>
  parent !== undefined && (parent.name === 'w:tc' || isInCell(parent));

function addRow(reading: Reading, line: number, name?: WordCell, value?: WordCell, formatFlag?: string): void {
  const [typed, replacement] = [name?.text.trim() ?? '', value?.text ?? ''];
  const place = { line, text: `${typed} → ${replacement}` };
  if (value?.hasObject) return reading.skip('object', place);
  if (value?.unknownSymbol) return reading.skip('symbolFont', place, value.unknownSymbol);
  if (!typed && !replacement.trim()) return;
  if (value?.symbols) reading.note('symbolReplaced', place, value.symbols);
  // A plain entry takes the formatting of the text around it, whatever its cell looks like.
  const isPlain = /^(?:false|falsch|faux|falso|onwaar|0)$/i.test(formatFlag ?? '');
  reading.add({ ...place, typed, replacement, formats: isPlain ? undefined : value?.formats });
}
