import { type Edit, formatEdit, type FormatSpan, pushFormat, replaceEdit, type RichText } from '../core';
import { type Script, scriptAt, type Span } from '../core';
import type { Mark } from './reading';
import { flattened, unicodeScriptOf } from './unicode-scripts';

function scriptWanted(marks: readonly Mark[], offset: number): Script {
  for (const mark of marks) if ('script' in mark && mark.start <= offset && offset < mark.end) return mark.script;
  return 'none';
}

/** How the marks stand to the scripts that the span has already, as formatting or as Unicode characters. */
export function agreement(
  source: RichText,
  span: Span,
  marks: readonly Mark[],
): 'flat' | 'agrees' | 'wrongCharacter' | 'conflicts' {
  let result: ReturnType<typeof agreement> = 'flat';
  for (let offset = Math.max(0, span.start); offset < span.end; offset++) {
    const character = unicodeScriptOf(source.text[offset]);
    const existing = character ?? scriptAt(source, offset);
    if (existing === 'none') continue;
    const wanted = scriptWanted(marks, offset);
    if (existing === wanted) result = result === 'flat' ? 'agrees' : result;
    else if (character && wanted !== 'none') result = 'wrongCharacter';
    else return 'conflicts';
  }
  return result;
}

/** The edits that carry out the marks. A Unicode script that is right stays, and one that is wrong is replaced. */
export function editsOf(text: string, marks: readonly Mark[]): Edit[] {
  const edits: Edit[] = [];
  let rewrittenTo = 0;
  for (const mark of marks) {
    if ('text' in mark) {
      edits.push(respelling(text, mark, marks));
      rewrittenTo = mark.end;
    } else if (mark.start >= rewrittenTo) {
      addScriptEdits(edits, text, mark);
    }
  }
  return edits;
}

/** A rewrite, with the scripts that fall inside it, such as h2o as H₂O. */
function respelling(text: string, { start, end, text: wanted }: Span & { text: string }, marks: readonly Mark[]): Edit {
  if (marks.length === 1) return replaceEdit(text, start, end, wanted);
  const formats: FormatSpan[] = [];
  let spelling = '';
  for (let index = 0; index < wanted.length; index++) {
    const script = scriptWanted(marks, start + index);
    const isRightAlready = unicodeScriptOf(text[start + index]) === script;
    spelling += isRightAlready ? text[start + index] : wanted[index];
    if (script !== 'none' && !isRightAlready) pushFormat(formats, index, index + 1, { script });
  }
  return replaceEdit(text, start, end, spelling, formats);
}

function addScriptEdits(edits: Edit[], text: string, { start, end, script }: Span & { script: Script }): void {
  for (let offset = start; offset < end;) {
    const existing = unicodeScriptOf(text[offset]);
    const from = offset;
    while (offset < end && unicodeScriptOf(text[offset]) === existing) offset++;
    if (!existing) {
      edits.push(formatEdit(text, from, offset, { script }));
    } else if (existing !== script) {
      const formats = [{ start: 0, end: offset - from, format: { script } }];
      edits.push(replaceEdit(text, from, offset, flattened(text.slice(from, offset)), formats));
    }
  }
}
