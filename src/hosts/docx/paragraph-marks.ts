/** A paragraph's properties belong to the mark that ends it, though the XML has them at its start. */
import { child, type ParagraphSource, type XmlElement } from '../ooxml';
import type { PartWriter } from './part-writer';
import { isOurs } from './revisions';
import type { BreakWriter } from './run-writer';

const REVISIONS = new Set(['w:ins', 'w:del', 'w:moveFrom', 'w:moveTo', 'w:rPrChange', 'w:pPrChange']);
const PARAGRAPH_ID = /\s[^\s=]+:(paraId|textId)\s*=\s*("[^"]*"|'[^']*')/g;

/** Whether the mark can go. Under Track Changes only our own insertion can, since a deleted mark still parts the text. */
export function canJoin(writer: PartWriter, source: ParagraphSource): boolean {
  const { next, properties } = source;
  if (!next || source.isLocked || next.isLocked || child(properties, 'w:sectPr')) return false;
  const declarations = (each: ParagraphSource): string => String(writer.startTag(each).match(/xmlns[^\s>]*/g));
  if (writer.endTag(source) !== writer.endTag(next) || declarations(source) !== declarations(next)) return false;
  return !writer.isTracked || isOurs(child(child(properties, 'w:rPr'), 'w:ins'));
}

/**
 * Joins paragraphs into one, and then parts it at `breaks` places, which `writeContent` chooses by asking for their XML.
 * The last paragraph keeps the original mark, with its section break and its revisions.
 */
export function rewriteMarks(
  writer: PartWriter,
  sources: readonly ParagraphSource[],
  breaks: number,
  writeContent: (source: ParagraphSource, writeBreak: BreakWriter) => void,
): void {
  const [first, last] = [sources[0], sources[sources.length - 1]];
  const isEmptyTag = last.contentStart === last.end;
  let breaksLeft = breaks;
  const nextMark = (): string =>
    breaksLeft-- > 0 ? newMark(writer, last.properties) : writer.slice(last.contentStart, last.bodyStart);
  const writeBreak = (): string => writer.endTag(first) + writer.startTag(first).replace(PARAGRAPH_ID, '') + nextMark();

  if (breaks > 0 || first !== last || isEmptyTag) {
    writer.replace(first.start, first.bodyStart, writer.startTag(first) + nextMark());
  }
  for (const [index, source] of sources.entries()) {
    if (index > 0) writer.replace(sources[index - 1].contentEnd, source.bodyStart, '');
    writeContent(source, writeBreak);
  }
  if (isEmptyTag) writer.replace(last.end, last.end, writer.endTag(last));
}

function newMark(writer: PartWriter, properties: XmlElement | undefined): string {
  const copied = (parent: XmlElement | undefined): string =>
    (parent?.children ?? [])
      .filter(({ name }) => !REVISIONS.has(name) && name !== 'w:rPr' && name !== 'w:sectPr')
      .map((each) => (each.name === 'w:numPr' ? writer.enclosed(each, 'numPr', copied(each)) : writer.whole(each)))
      .join('');
  const ofMark = child(properties, 'w:rPr');
  const revision = writer.isTracked ? `${writer.revision('ins')}/>` : '';
  return writer.enclosed(
    properties,
    'pPr',
    copied(properties) + writer.enclosed(ofMark, 'rPr', revision + copied(ofMark)),
  );
}
