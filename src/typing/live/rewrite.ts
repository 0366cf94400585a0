/** Edits that the user asks for: undoing a correction, and choosing a spelling. */
import {
  type Edit,
  editsToMake,
  isForbidden,
  type LiveHost,
  type Paragraph,
  PARAGRAPH_BREAK,
  replaceEdit,
  sameRichText,
  shrinkEdits,
  sliceRichText,
  type Span,
} from '../../core';
import type { PastCorrection } from '../correction';
import type { Made, TypedParagraph } from './typed-paragraph';

const ATTEMPTS = 3;

/** Writes edits to a span that is found anew whenever the text has moved on. Returns them with the text after. */
export async function rewrite<Place extends Span>(
  host: LiveHost,
  state: TypedParagraph,
  find: () => Place | undefined,
  editsFor: (paragraph: Paragraph, place: Place) => Edit[],
): Promise<{ place: Place; edits: Edit[]; after: string } | undefined> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const place = find();
    if (!place) return undefined;
    let edits: Edit[] = [];
    const request = { paragraph: { id: state.id, text: state.text }, spans: [{ start: place.start, end: place.end }] };
    const after = await host.edit(request, ({ paragraph, canWrite }) => {
      if (state.observe(paragraph.text, 0)) return [];
      state.learn(paragraph);
      edits = find() ? editsFor(paragraph, place) : [];
      return canWrite(edits) && !edits.some((edit) => isForbidden(paragraph, edit)) ? edits : [];
    });
    if (after !== undefined) return { place, edits, after };
  }
  return undefined;
}

/** False if the correction is no longer there as it was made. */
export async function undoCorrection(host: LiveHost, state: TypedParagraph, made: Made): Promise<boolean> {
  if (made.result.text.includes(PARAGRAPH_BREAK)) return undoAcrossParagraphs(host, state.id, made);
  const done = await rewrite(host, state, () => state.made.find(({ id }) => id === made.id), undoEdits);
  if (!done) return false;
  state.overrule(done.place);
  state.apply([], done.edits);
  state.observe(done.after, 0);
  return true;
}

function undoAcrossParagraphs(host: LiveHost, id: string, made: Made): Promise<boolean> {
  const { text } = made.result;
  return host.editAcross(id, text.split(PARAGRAPH_BREAK).length, (joined) => {
    const start = joined.text.indexOf(PARAGRAPH_BREAK) - text.indexOf(PARAGRAPH_BREAK);
    const isThere = start >= 0 && joined.text.startsWith(text, start);
    return isThere ? undoEdits(joined, { ...made, start, end: start + text.length }) : [];
  });
}

/** Where the writer has formatted the correction since, that formatting stays. */
function undoEdits(paragraph: Paragraph, { start, end, typed, result }: PastCorrection): Edit[] {
  if (sameRichText(sliceRichText(paragraph, { start, end }), result))
    return editsToMake(paragraph, { start, end }, typed);
  const level = [{ start: 0, end: typed.text.length, format: { script: 'none' as const } }];
  return shrinkEdits(paragraph, [replaceEdit(paragraph.text, start, end, typed.text, level)]);
}
