import {
  type Edit,
  growth,
  mapOffset,
  overlaps,
  type Paragraph,
  type RichText,
  type RuleSource,
  sameRichText,
  type Span,
} from '../core';
import type { Ending } from './finished';
import type { TypingExceptions } from './settings';

/** A correction that stands in the paragraph, at the span of its result. */
export interface PastCorrection extends Span {
  typed: RichText;
  result: RichText;
}

/** Plain data, so that it can be sent to a worker. Offsets are the paragraph's. */
export interface TypingRequest {
  paragraph: Paragraph;
  caret: number;
  /** Text before this offset was not typed just now, and is left alone. 0 by default. */
  typedFrom?: number;
  /** Where the text starts that no earlier call has seen. The last character by default. */
  newFrom?: number;
  /** Sorted. They let a later word extend or take back a correction, and keep an expansion from being expanded. */
  past?: readonly PastCorrection[];
  ending?: Ending;
}

/** An entry for one of the exception lists. */
export interface TypingException {
  list: keyof TypingExceptions;
  word: string;
}

/** The span and the edits are in the paragraph as it stands. It replaces any past correction that it overlaps. */
export interface Correction extends PastCorrection, RuleSource {
  edits: Edit[];
  /** What would keep this correction from being made again. */
  exception: TypingException;
}

/** Whether it only takes a past correction back, because of what was typed since. */
export function isWithdrawal({ typed, result }: PastCorrection): boolean {
  return sameRichText(typed, result);
}

/** Whether the correction takes the place of the past one. */
export function supersedes(correction: Span, past: Span): boolean {
  return overlaps(correction, past) || (correction.start === past.start && correction.end === past.end);
}

/** The corrections that stand in the paragraph once the new ones are applied. */
export function afterCorrections<T extends PastCorrection>(
  past: readonly T[],
  applied: readonly (T & { edits: Edit[] })[],
): T[] {
  const edits = applied.flatMap((correction) => correction.edits);
  const kept = past
    .filter((old) => !applied.some((correction) => supersedes(correction, old)))
    .map((old) => {
      const start = mapOffset(old.start, edits, 'end');
      return { ...old, start, end: start + old.end - old.start };
    });
  let shift = 0;
  const added = applied.map((correction) => {
    const start = correction.start + shift;
    shift += growth(correction.edits);
    return { ...correction, start, end: start + correction.result.text.length };
  });
  return [...kept, ...added.filter((correction) => !isWithdrawal(correction))].sort((a, b) => a.start - b.start);
}
