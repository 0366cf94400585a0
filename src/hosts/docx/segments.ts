import { type Format, formatChange, formatDifference, formatRuns, PARAGRAPH_BREAK } from '../../core';
import { CHARACTER_ELEMENTS, escapeXml, type Piece, type RunProperties } from '../ooxml';
import type { Operation } from './operations';
import type { PartWriter } from './part-writer';
import { isOurs } from './revisions';
import type { Chunk } from './splicer';

/** A stretch of a run that is written in one way. */
export interface Segment {
  revision?: 'ins' | 'del';
  base: RunProperties;
  /** What differs from `base`. */
  format?: Format;
  content: Content;
}

/** Text, which may join its neighbour, or finished XML. */
export type Content = { text: string } | { xml: Chunk };

export const BREAK = 'paragraphBreak';
export type SegmentOrBreak = Segment | typeof BREAK;

const ELEMENT_CHARACTERS = /([\t\v\u2011\u00ad])/;

/** What one piece of a run becomes under its operations, which come in order. */
export function* segmentsOf(
  writer: PartWriter,
  piece: Piece,
  base: RunProperties,
  operations: readonly Operation[],
): Generator<SegmentOrBreak> {
  // As in Word, deleting one's own insertion leaves no revision.
  const keepsDeleted = writer.isTracked && !isOurs(piece.run?.insertion);
  const stretch = (start: number, end: number, isDeleted = false): Content => {
    const text = piece.value.slice(start - piece.offset, end - piece.offset);
    if (piece.kind === 'text') return { text };
    if (piece.kind === 'edgeSpace') return { xml: writer.element(isDeleted ? 'delText' : 't', escapeXml(text)) };
    return { xml: { start: piece.start, end: piece.end } };
  };
  let position = piece.offset;
  for (const operation of operations) {
    const { start, end } = operation;
    if (position < start) yield { base, content: stretch(position, start) };
    position = end;
    if (operation.kind === 'insert') {
      yield* insertedSegments(writer, operation);
    } else if (operation.kind === 'format') {
      yield { base, format: formatChange(base.format, operation.format), content: stretch(start, end) };
    } else if (keepsDeleted) {
      yield { base, revision: 'del', content: stretch(start, end, true) };
    }
  }
  const end = piece.offset + piece.value.length;
  if (position < end) yield { base, content: stretch(position, end) };
}

export function* insertedSegments(
  writer: PartWriter,
  { content, base }: Operation & { kind: 'insert' },
): Generator<SegmentOrBreak> {
  const revision = writer.isTracked ? 'ins' : undefined;
  for (const run of formatRuns(content, { start: 0, end: content.text.length })) {
    const format = formatDifference(base.format, run.format);
    for (const [index, line] of content.text.slice(run.start, run.end).split(PARAGRAPH_BREAK).entries()) {
      if (index > 0) yield BREAK;
      for (const text of line.split(ELEMENT_CHARACTERS)) {
        if (text !== '') yield { revision, base, format, content: contentFor(writer, text) };
      }
    }
  }
}

function contentFor({ w }: PartWriter, text: string): Content {
  for (const [name, character] of CHARACTER_ELEMENTS) {
    if (character === text) return { xml: `<${w}${name.slice('w:'.length)}/>` };
  }
  return { text };
}
