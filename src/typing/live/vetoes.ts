import { type Edit, mapOffset, overlaps, type Span } from '../../core';
import type { Correction } from '../correction';

/** At this place, the writer has changed `result`, which may have been a correction of `typed`. */
export interface Veto {
  start: number;
  result: string;
  /** Known if the correction was ours. Word's own AutoCorrect is seldom seen before it acts. */
  typed?: string;
}

const REMEMBERED = 30;

/** The places in one paragraph where the writer has had the last word. */
export class Vetoes {
  private vetoes: Veto[] = [];

  add(veto: Veto): void {
    this.vetoes = [...this.vetoes, veto].slice(-REMEMBERED);
  }

  /** A veto outlives its text, since the writer may delete a word and type it again. */
  follow(edits: readonly Edit[]): void {
    this.vetoes = this.vetoes.map((veto) => ({ ...veto, start: mapOffset(veto.start, edits, 'start') }));
  }

  forbid({ start, end, typed, result }: Correction): boolean {
    return this.vetoes.some((veto) => {
      if (!overlaps(spanOf(veto), { start, end })) return false;
      const restores = result.text === veto.result && (typed.text !== result.text || veto.typed !== undefined);
      return restores || typed.text === veto.typed;
    });
  }

  copy(): Vetoes {
    const copy = new Vetoes();
    copy.vetoes = this.vetoes;
    return copy;
  }
}

function spanOf({ start, result, typed = '' }: Veto): Span {
  return { start, end: start + Math.max(result.length, typed.length) };
}
