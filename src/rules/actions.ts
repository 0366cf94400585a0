import {
  type Edit,
  type Format,
  formatEdit,
  languageAt,
  type Paragraph,
  replaceEdit,
  type Span,
  toUpperCase,
} from '../core';
import type { Action } from './rule';

/** The edits that one target needs. */
export type Editor<Target extends Span = Span> = (paragraph: Paragraph, target: Target) => Edit[];

function formatting(format: Format): Editor {
  return ({ text }, { start, end }) => [formatEdit(text, start, end, format)];
}

function recasing(recase: (text: string, language?: string) => string): Editor {
  return (paragraph, { start, end }) => {
    const recased = recase(paragraph.text.slice(start, end), languageAt(paragraph, start));
    return [replaceEdit(paragraph.text, start, end, recased)];
  };
}

function toLowerCase(text: string, language = ''): string {
  return /^(tr|az)(-|$)/i.test(language) ? text.toLocaleLowerCase('tr') : text.toLowerCase();
}

export function editorOf(action: Action, formulaEdits: Editor = () => []): Editor {
  const editors: Record<Action, Editor> = {
    $subscript: formatting({ script: 'sub' }),
    $superscript: formatting({ script: 'sup' }),
    $bold: formatting({ bold: true }),
    $italic: formatting({ italic: true }),
    $uppercase: recasing(toUpperCase),
    $lowercase: recasing(toLowerCase),
    $formula: (paragraph, { start, end }) => formulaEdits(paragraph, { start, end }),
  };
  return editors[action];
}
