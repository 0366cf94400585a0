import {
  admitChanges,
  applyToRichText,
  type ApplyResult,
  type Change,
  createParagraph,
  editsToMake,
  groupByParagraph,
  type Host,
  joinParagraphs,
  LINE_BREAK,
  type Paragraph,
  PARAGRAPH_BREAK,
  resultOf,
  toHtml,
  toUnicode,
} from '../../core';

/** Plain text, a paragraph a line. Each line keeps the ending that it has. */
export class TextHost implements Host {
  private readonly lines: Paragraph[] = [];
  private readonly endings: string[] = [];

  constructor(text: string) {
    const pieces = text.split(/(\r\n|\n|\r)/);
    if (pieces.at(-1) === '') pieces.pop();
    for (let index = 0; index < pieces.length; index += 2) {
      this.lines.push(createParagraph(pieces[index], { id: String(index / 2) }));
      this.endings.push(pieces[index + 1] ?? '');
    }
  }

  async read(): Promise<Paragraph[]> {
    return [...this.lines];
  }

  /** A break that is inserted stays inside its line, and a line that is joined to the one before is left empty. */
  async apply(changes: readonly Change[]): Promise<ApplyResult> {
    const result: ApplyResult = { applied: [], skipped: [] };
    for (const [id, own] of [...groupByParagraph(changes)].sort(([a], [b]) => Number(b) - Number(a))) {
      const index = Number(id);
      const reach = own.reduce((end, change) => Math.max(end, change.end), 0);
      const { joined, count } = joinParagraphs(this.lines, index, reach);
      const edits = admitChanges(joined, own, result);
      this.lines.splice(index, count, { ...joined, ...applyToRichText(joined, edits) });
      this.endings.splice(index, count - 1);
    }
    return result;
  }

  toText(): string {
    const usual = this.endings[0] || '\n';
    return this.lines.map(({ text }, index) => text.replaceAll(PARAGRAPH_BREAK, usual) + this.endings[index]).join('');
  }

  toHtml(): string {
    return this.lines.map((line, index) => toHtml(line) + this.endings[index]).join('');
  }
}

/** The same change for text that has no formatting: H₂O in Unicode. It has no edits if Unicode cannot show it. */
export function asPlainText(paragraph: Paragraph, change: Change): Change {
  const text = toUnicode(resultOf(paragraph, change)).replaceAll(LINE_BREAK, PARAGRAPH_BREAK);
  return { ...change, edits: editsToMake(paragraph, change, { text, formats: [] }) };
}
