import { type Paragraph, PARAGRAPH_BREAK } from './paragraph';
import { sliceRichText } from './rich-text';
import { clipped, shifted } from './span';

/** The paragraph at `index` with as many of the following ones as it takes to reach the offset, and how many that is. */
export function joinParagraphs(
  paragraphs: readonly Paragraph[],
  index: number,
  reach: number,
): { joined: Paragraph; count: number } {
  let joined = paragraphs[index];
  let count = 1;
  for (; joined.text.length < reach && paragraphs[index + count]?.story === joined.story; count++) {
    const next = paragraphs[index + count];
    const shift = joined.text.length + 1;
    joined = {
      ...joined,
      text: joined.text + PARAGRAPH_BREAK + next.text,
      formats: [...joined.formats, ...next.formats.map((span) => shifted(span, shift))],
      protectedSpans: [...joined.protectedSpans, ...next.protectedSpans.map((span) => shifted(span, shift))],
      languages: [...joined.languages, ...next.languages.map((span) => shifted(span, shift))],
    };
  }
  return { joined, count };
}

export function splitAtBreaks(paragraph: Paragraph): Paragraph[] {
  if (!paragraph.text.includes(PARAGRAPH_BREAK)) return [paragraph];
  let start = 0;
  return paragraph.text.split(PARAGRAPH_BREAK).map((line) => {
    const span = { start, end: start + line.length };
    start = span.end + 1;
    const [protectedSpans, languages] = [clipped(paragraph.protectedSpans, span), clipped(paragraph.languages, span)];
    return { ...paragraph, ...sliceRichText(paragraph, span), protectedSpans, languages };
  });
}
