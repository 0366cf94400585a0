import type { Finding, Paragraph } from '../../core';
import type { Engine } from '../../engine';

const PARAGRAPHS_IN_A_STEP = 128;

export function countSteps(paragraphs: readonly Paragraph[]): number {
  return Math.ceil(paragraphs.length / PARAGRAPHS_IN_A_STEP);
}

/** Scans a document's steps in any order. It is all one scan, so what is learnt from the whole is learnt once. */
export function stepScanner(engine: Engine, paragraphs: readonly Paragraph[]): (step: number) => Finding[] {
  let wanted: Paragraph;
  function* whicheverIsWanted(): Generator<Paragraph> {
    for (;;) yield wanted;
  }
  const scan = engine.scanEach(paragraphs, whicheverIsWanted());
  return (step) =>
    paragraphs.slice(step * PARAGRAPHS_IN_A_STEP, (step + 1) * PARAGRAPHS_IN_A_STEP).flatMap((paragraph) => {
      wanted = paragraph;
      return scan.next().value as Finding[];
    });
}
