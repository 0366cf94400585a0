import {
  type Change,
  type Edit,
  exactReplacement,
  type Format,
  insertedText,
  isHard,
  joinParagraphs,
  overlaps,
  type Paragraph,
  PARAGRAPH_BREAK,
  reasonToSkip,
  type ReplaceEdit,
  type RichText,
  shifted,
  type SkipReason,
  sliceRichText,
  type Span,
} from '../../core';
import type { ParagraphSource, Piece, RunProperties } from '../ooxml';
import { isWritable } from './run-properties';

/** The span is in the text of `source`. Inside a piece, it lies within that piece. */
export type Operation = Span & { source: ParagraphSource } & (
    | { kind: 'format'; piece: Piece; format: Format }
    | { kind: 'delete'; piece: Piece }
    /** With no piece, into a paragraph that has no text. */
    | { kind: 'insert'; piece: Piece | undefined; content: RichText; base: RunProperties }
    /** Removes the paragraph's mark. */
    | { kind: 'join'; piece?: undefined }
  );

type Place = { source: ParagraphSource; offset: number };

/** Breaks a change down into what happens to each piece of XML, or says why it cannot be made. */
export function operationsFor(first: ParagraphSource, change: Change, isTracked: boolean): Operation[] | SkipReason {
  const reach = change.edits.reduce((end, edit) => Math.max(end, edit.end), 0);
  const sources = [first];
  for (let length = first.paragraph.text.length, last = first; length < reach && last.next; last = last.next) {
    sources.push(last.next);
    length += 1 + last.next.paragraph.text.length;
  }
  const { joined } = joinParagraphs(
    sources.map(({ paragraph }) => paragraph),
    0,
    reach,
  );
  const reason = reasonToSkip(joined, change);
  if (reason) return reason;

  const operations: Operation[] = [];
  for (const edit of change.edits.flatMap((each) => cutByLook(sources, joined, each))) {
    const formats = edit.kind === 'format' ? [edit] : (edit.formats ?? []);
    if (!formats.every(({ format }) => isWritable(format))) return 'unsupported';
    if (splitsCharacter(joined.text, edit)) return 'unsupported';
    const covered = coveredBy(sources, edit);
    for (const operation of covered) operations.push(operation);
    if (edit.kind === 'format' || edit.text === '') continue;
    const insertion = insertionFor(sources, joined, edit, covered, isTracked);
    if (!insertion) return 'unsupported';
    if (insertion.source.isLocked && !insertion.piece) return 'protected';
    operations.push(insertion);
  }
  return operations;
}

/** Where only the letter case changes, each letter keeps its own colour, font and underline, which undo could not restore. */
function cutByLook(sources: ParagraphSource[], joined: Paragraph, edit: Edit): Edit[] {
  if (edit.kind === 'format' || edit.text.length < 2 || edit.text.length !== edit.expected.length) return [edit];
  if (edit.text.toLowerCase() !== edit.expected.toLowerCase() || sources.length > 1) return [edit];
  const starts = coveredBy(sources, edit)
    .filter(({ piece }, index, all) => index === 0 || piece?.run?.properties !== all[index - 1].piece?.run?.properties)
    .map(({ start }) => start);
  if (starts.length < 2) return [edit];
  const wanted = insertedText(joined, edit);
  return starts.map((start, index) => {
    const span = { start, end: starts[index + 1] ?? edit.end };
    return exactReplacement(joined, span, sliceRichText(wanted, shifted(span, -edit.start)));
  });
}

/** XML cannot hold half of a surrogate pair. */
function splitsCharacter(text: string, { start, end }: Span): boolean {
  return [start, end].some((offset) => (text.codePointAt(offset - 1) ?? 0) > 0xffff);
}

function coveredBy(sources: ParagraphSource[], edit: Edit): Operation[] {
  const operations: Operation[] = [];
  let shift = 0;
  for (const source of sources) {
    const { pieces, paragraph } = source;
    const [from, to, { length }] = [edit.start - shift, edit.end - shift, paragraph.text];
    for (let index = pieceIndexAt(pieces, from); index < pieces.length && pieces[index].offset < to; index++) {
      const piece = pieces[index];
      const [start, end] = [Math.max(from, piece.offset), Math.min(to, endOf(piece))];
      if (start === end) continue;
      if (edit.kind === 'format') operations.push({ kind: 'format', source, piece, start, end, format: edit.format });
      else operations.push({ kind: 'delete', source, piece, start, end });
    }
    if (edit.kind === 'replace' && from <= length && length < to) {
      operations.push({ kind: 'join', source, start: length, end: length + 1 });
    }
    shift += length + 1;
  }
  return operations;
}

function insertionFor(
  sources: ParagraphSource[],
  joined: Paragraph,
  edit: ReplaceEdit,
  covered: Operation[],
  isTracked: boolean,
): Operation | undefined {
  const deleted = covered.filter((operation) => operation.kind === 'delete');
  const [first, last] = [deleted[0], deleted[deleted.length - 1]];
  // A revision reads best with the new text after all of the old, unless that takes it into or out of a link.
  const readsBest = isTracked && [first, last].every((each) => each?.piece.run?.allowsParagraphBreak);
  const anchor = readsBest ? last : first;
  const { source, offset } = anchor ? { source: anchor.source, offset: anchor.end } : placeOf(sources, edit.start);
  const piece = anchor?.piece ?? neighbourAt({ source, offset });
  if (!piece && source.pieces.length > 0) return undefined;
  if (edit.text.includes(PARAGRAPH_BREAK) && !(piece?.run ?? source).allowsParagraphBreak) return undefined;
  const model = first?.piece ?? piece;
  const base = (model?.kind !== 'object' && model?.run?.properties) || source.plainProperties;
  return { kind: 'insert', source, piece, start: offset, end: offset, content: insertedText(joined, edit), base };
}

function placeOf(sources: ParagraphSource[], offset: number): Place {
  let index = 0;
  for (; offset > sources[index].paragraph.text.length; index++) offset -= sources[index].paragraph.text.length + 1;
  return { source: sources[index], offset };
}

/** The piece whose run takes text that is inserted here: the text before, or else the text after, or else an object. */
function neighbourAt({ source, offset }: Place): Piece | undefined {
  const { pieces, paragraph } = source;
  const isOpen = (piece: Piece): boolean => {
    const span = { start: piece.offset, end: endOf(piece) };
    const spans = paragraph.protectedSpans;
    return (
      Boolean(piece.run) && !spans.some((each) => each.reason !== 'object' && isHard(each) && overlaps(each, span))
    );
  };
  const neighbours = [offset - 1, offset].flatMap((at) => (at < 0 ? [] : (pieces[pieceIndexAt(pieces, at)] ?? [])));
  const open = neighbours.filter(isOpen);
  return open.find(({ kind }) => kind !== 'object') ?? open[0];
}

function pieceIndexAt(pieces: Piece[], offset: number): number {
  let [low, high] = [0, pieces.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (endOf(pieces[middle]) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

function endOf({ offset, value }: Piece): number {
  return offset + value.length;
}
