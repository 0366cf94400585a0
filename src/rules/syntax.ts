import JSON5 from 'json5';
import { InputError, messageOf } from '../core';

/** One comment or one stretch of white space. */
const FILLER = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const DECLARATION = /(?:export\s+)?(?:(?:var|let|const)\s+)?[\p{L}_$][\p{L}\d_$.]*\s*=|export\s+default\b/uy;

function skipFiller(text: string, from: number): number {
  let offset = from;
  for (FILLER.lastIndex = from; FILLER.test(text);) offset = FILLER.lastIndex;
  return offset;
}

/** A database that is copied from a chat or a README comes in a Markdown code block. */
function withoutFence(text: string): string {
  const trimmed = text.trimEnd();
  const isFenced = trimmed.trimStart().startsWith('```') && trimmed.endsWith('\n```');
  return isFenced ? trimmed.slice(0, -3).replace(/```.*/, '') : text;
}

/** Blanks out a leading `var x =`, so that every line and column stays where it is. */
function withoutDeclaration(text: string): string {
  const start = (DECLARATION.lastIndex = skipFiller(text, 0));
  const declaration = DECLARATION.exec(text)?.[0] ?? '';
  return text.slice(0, start) + declaration.replace(/./g, ' ') + text.slice(start + declaration.length);
}

function faultOf(error: unknown, text: string): { line: number; column: number; offset: number } {
  const { lineNumber: line = 1, columnNumber: column = 1 } = error as { lineNumber?: number; columnNumber?: number };
  let lineStart = 0;
  for (let count = 1; count < line; count++) lineStart = text.indexOf('\n', lineStart) + 1;
  // JSON5 counts a line break that it stumbles on as column 0 of the next line.
  if (column === 0 && lineStart > 0) {
    const previousStart = lineStart < 2 ? 0 : text.lastIndexOf('\n', lineStart - 2) + 1;
    return { line: line - 1, column: lineStart - previousStart, offset: lineStart - 1 };
  }
  return { line, column, offset: lineStart + column - 1 };
}

function causeAt(text: string, offset: number): string {
  if (offset >= text.length) return 'the file ends too early. A closing bracket or quote is missing.';
  const character = String.fromCodePoint(text.codePointAt(offset) ?? 0);
  if (character === '\n') return 'the line ends inside a text. A closing quote is missing.';
  if (/[“”‘’]/.test(character)) return `${character} is a curly quote. Write a straight one.`;
  return `${JSON.stringify(character)} cannot stand here. Look for a missing comma, quote or bracket before it.`;
}

function parseLiteral(text: string): unknown {
  try {
    return JSON5.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw new InputError(`The database cannot be read: ${messageOf(error)}`);
    const { line, column, offset } = faultOf(error, text);
    // The semicolon that ends a declaration.
    if (text[offset] === ';' && skipFiller(text, offset + 1) === text.length)
      return parseLiteral(text.slice(0, offset));
    throw new InputError(`Syntax error at line ${line}, column ${column}: ${causeAt(text, offset)}`);
  }
}

/** Reads JSON, or a JavaScript literal. Nothing is ever evaluated. */
export function parseSyntax(source: string): unknown {
  const text = source.replace(/^\ufeff/, '');
  try {
    return JSON.parse(text);
  } catch {
    if (text.trim() === '') throw new InputError('The database is empty.');
    return parseLiteral(withoutDeclaration(withoutFence(text.replace(/\r\n?/g, '\n'))));
  }
}
