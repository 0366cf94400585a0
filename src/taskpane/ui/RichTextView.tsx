import type { ReactNode } from 'react';
import { formatRuns, type RichText } from '../../core';

/** Control characters have no glyph, and direction overrides would reorder the pane's own text. */
const UNSEEN = /[\p{Cc}\u202A-\u202E\u2066-\u2069\uFFFC]/gu;
const SIGNS: Record<string, string> = { '\t': '→', '\n': '¶', '\v': '↵', '\uFFFC': '▫' };

/** The text with a sign in place of each character that cannot be seen. */
export function visibleText(text: string): string {
  return text.replace(UNSEEN, (character) => {
    const code = character.charCodeAt(0);
    return SIGNS[character] ?? (code < 0x20 ? String.fromCharCode(0x2400 + code) : '\uFFFD');
  });
}

/** Text with real subscripts, superscripts, bold and italics. */
export function RichTextView({ value }: { value: RichText }): ReactNode {
  return formatRuns(value, { start: 0, end: value.text.length }).map(({ start, end, format }) => {
    let node: ReactNode = visibleText(value.text.slice(start, end));
    if (format.script === 'sub') node = <sub style={{ lineHeight: 0 }}>{node}</sub>;
    if (format.script === 'sup') node = <sup style={{ lineHeight: 0 }}>{node}</sup>;
    if (format.italic) node = <i>{node}</i>;
    if (format.bold) node = <b>{node}</b>;
    return <span key={start}>{node}</span>;
  });
}
