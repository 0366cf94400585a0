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
  const [first, ...rest] = marks;
  if (first && 'text' in first && rest.some((mark) => mark.start < first.end))
    return [respelling(text, first, rest)].concat(
      editsOf(
        text,
        rest.filter((mark) => mark.start >= first.end),
      ),
    );
  return marks.flatMap((mark) =>
    'text' in mark ? replaceEdit(text, mark.start, mark.end, keepingUnicode(text, mark)) : scriptEdits(text, mark),
  );
}

function keepingUnicode(text: string, mark: Span & { text: string }): string {
  return mark.text.replace(/\d/g, (digit, index: number) =>
    unicodeScriptOf(text[mark.start + index]) === 'sub' ? text[mark.start + index] : digit,
  );
}

/** A rewrite with scripts inside it, such as h2o as H₂O. */
function respelling(text: string, mark: Span & { text: string }, scripts: readonly Mark[]): Edit {
  const spelling = keepingUnicode(text, mark);
  const formats: FormatSpan[] = [];
  for (let index = 0; index < spelling.length; index++) {
    const script = scriptWanted(scripts, mark.start + index);
    if (script !== 'none' && !unicodeScriptOf(spelling[index])) pushFormat(formats, index, index + 1, { script });
  }
  return replaceEdit(text, mark.start, mark.end, spelling, formats);
}

function scriptEdits(text: string, { start, end, script }: Span & { script: 'sub' | 'sup' }): Edit[] {
  const edits: Edit[] = [];
  for (let offset = start; offset < end;) {
    const existing = unicodeScriptOf(text[offset]);
    const from = offset;
    while (offset < end && unicodeScriptOf(text[offset]) === existing) offset++;
    const formats = [{ start: 0, end: offset - from, format: { script } }];
    if (!existing) edits.push(formatEdit(text, from, offset, { script }));
    else if (existing !== script)
      edits.push(replaceEdit(text, from, offset, flattened(text.slice(from, offset)), formats));
  }
  return edits;
}
