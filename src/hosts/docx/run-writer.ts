import { sameFormat } from '../../core';
import { escapeXml, type Piece, type RunSource } from '../ooxml';
import type { Operation } from './operations';
import type { PartWriter } from './part-writer';
import { writeRunProperties } from './run-properties';
import { BREAK, type Content, type Segment, type SegmentOrBreak, segmentsOf } from './segments';
import type { Chunk } from './splicer';

/** Neighbouring segments that share one `w:r`. */
type NewRun = Omit<Segment, 'content'> & { contents: Content[] };

/** Gives the XML that ends one paragraph and starts the next. */
export type BreakWriter = () => string;

/** Writes a run again, as as many runs as its operations need. */
export function rewriteRun(
  writer: PartWriter,
  run: RunSource,
  pieces: readonly Piece[],
  operations: ReadonlyMap<Piece | undefined, Operation[]>,
  writeBreak: BreakWriter,
): void {
  const { insertion } = run;
  // Our revisions and paragraph breaks stand outside another author's insertion, which closes and opens around them.
  // At its edges we write its tags too, so that no empty one is left.
  const opens = insertion !== undefined && writer.isBlank(insertion.contentStart, run.start);
  const closes = insertion !== undefined && writer.isBlank(run.end, insertion.contentEnd);
  let isInside = insertion !== undefined && !opens;
  let wasOpened = isInside;
  const chunks: Chunk[] = [];
  const setInside = (inside: boolean): void => {
    if (!insertion || inside === isInside) return;
    if (!inside) chunks.push(writer.endTag(insertion));
    else chunks.push(wasOpened ? writer.ids.renumbered(writer.startTag(insertion)) : writer.startTag(insertion));
    isInside = inside;
    wasOpened = true;
  };

  const tags = [writer.startTag(run), writer.endTag(run)];
  let isCopy = false;
  for (const newRun of grouped(segmentsOfRun(writer, run, pieces, operations))) {
    setInside(newRun !== BREAK && newRun.revision !== 'ins');
    if (newRun === BREAK) {
      chunks.push(writeBreak());
    } else {
      writeRun(chunks, writer, newRun, tags, isCopy || newRun.base !== run.properties);
      isCopy ||= newRun.revision !== 'ins';
    }
  }
  setInside(!closes);
  writer.rewrite({ start: opens ? insertion.start : run.start, end: closes ? insertion.end : run.end }, chunks);
}

/** Writes runs into a paragraph that has no text. */
export function writeNewRuns(
  writer: PartWriter,
  at: number,
  segments: Iterable<SegmentOrBreak>,
  writeBreak: BreakWriter,
): void {
  const chunks: Chunk[] = [];
  for (const newRun of grouped(segments)) {
    if (newRun === BREAK) chunks.push(writeBreak());
    else writeRun(chunks, writer, newRun, [`<${writer.w}r>`, `</${writer.w}r>`], true);
  }
  writer.rewrite({ start: at, end: at }, chunks);
}

function* segmentsOfRun(
  writer: PartWriter,
  { bodyStart, contentEnd, properties: base }: RunSource,
  pieces: readonly Piece[],
  operations: ReadonlyMap<Piece | undefined, Operation[]>,
): Generator<SegmentOrBreak> {
  // What stands between the pieces, such as field code or a comment's mark, stays where it is.
  const between = (start: number, end: number): Segment[] =>
    writer.isBlank(start, end) ? [] : [{ base, content: { xml: { start, end } } }];
  let position = bodyStart;
  for (const piece of pieces) {
    yield* between(position, piece.start);
    yield* segmentsOf(writer, piece, base, operations.get(piece) ?? []);
    position = piece.end;
  }
  yield* between(position, contentEnd);
}

function grouped(segments: Iterable<SegmentOrBreak>): (NewRun | typeof BREAK)[] {
  const runs: (NewRun | typeof BREAK)[] = [];
  for (const segment of segments) {
    const last = runs.at(-1);
    if (segment === BREAK) {
      runs.push(BREAK);
    } else if (last && last !== BREAK && isWrittenAlike(last, segment)) {
      const previous = last.contents[last.contents.length - 1];
      if ('text' in previous && 'text' in segment.content) previous.text += segment.content.text;
      else last.contents.push(segment.content);
    } else {
      const { revision, base, format, content } = segment;
      runs.push({ revision, base, format, contents: [content] });
    }
  }
  return runs;
}

function isWrittenAlike(run: NewRun, segment: Segment): boolean {
  return (
    run.revision === segment.revision && run.base === segment.base && sameFormat(run.format ?? {}, segment.format ?? {})
  );
}

function writeRun(
  chunks: Chunk[],
  writer: PartWriter,
  run: NewRun,
  [startTag, endTag]: string[],
  isCopy: boolean,
): void {
  const { revision, base, format, contents } = run;
  const textTag = writer.w + (revision === 'del' ? 'delText' : 't');
  if (revision) chunks.push(`${writer.revision(revision)}>`);
  chunks.push(startTag, writeRunProperties(writer, base, { format, isNewText: revision === 'ins', isCopy }));
  for (const content of contents) {
    chunks.push(
      'xml' in content ? content.xml : `<${textTag} xml:space="preserve">${escapeXml(content.text)}</${textTag}>`,
    );
  }
  chunks.push(revision ? `${endTag}</${writer.w}${revision}>` : endTag);
}
