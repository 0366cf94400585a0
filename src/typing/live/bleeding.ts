/** Word gives typed text the formatting of the character before it, so text typed after our subscript is lowered. */
import { type Edit, formatEdit, formatRuns, scriptAt, type Span } from '../../core';
import type { Made, TypedParagraph } from './typed-paragraph';

export function endsInScript({ result, typed }: Made): boolean {
  const last = scriptAt(result, result.text.length - 1);
  return last !== 'none' && last !== scriptAt(typed, typed.text.length - 1);
}

/** The typed text that directly follows a correction. */
export function typedAfter({ run }: TypedParagraph, made: Made): Span | undefined {
  return run && run.from <= made.end && made.end < run.caret ? { start: made.end, end: run.caret } : undefined;
}

/** Levels as much of the span's start as has the script of the character before it. */
export function levelling({ paragraph }: TypedParagraph, span: Span): Edit[] {
  const script = scriptAt(paragraph, span.start - 1);
  const end = formatRuns(paragraph, span).find(({ format }) => format.script !== script)?.start ?? span.end;
  return script === 'none' || end === span.start
    ? []
    : [formatEdit(paragraph.text, span.start, end, { script: 'none' })];
}
