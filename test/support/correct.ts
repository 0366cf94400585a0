import {
  applyFindings,
  applyToRichText,
  createParagraph,
  fromHtml,
  invertEdits,
  isCertain,
  planChanges,
  scanParagraph,
  toHtml,
} from '../../src/core';

export function paragraphOf(html, rest = {}) {
  const { text, formats } = fromHtml(html);
  return createParagraph(text, { formats, ...rest });
}

/** The findings for one paragraph. `others` are the rest of its document. */
export function find(stages, html, { others = [], mode = 'document', policy = undefined, ...rest } = {}) {
  const paragraph = paragraphOf(html, rest);
  const paragraphs = [paragraph, ...others.map((other, index) => paragraphOf(other, { id: String(index + 1) }))];
  return scanParagraph(paragraph, stages, { mode, paragraphs }, policy);
}

/** Corrects marked-up text, and checks on the way that the edits survive JSON and can be undone. */
export function correct(stages, html, { acceptSuggestions = false, ...options } = {}) {
  const paragraph = paragraphOf(html);
  const findings = find(stages, html, options).filter((finding) => acceptSuggestions || isCertain(finding));
  const result = applyFindings(paragraph, JSON.parse(JSON.stringify(findings)));
  const edits = planChanges([paragraph], findings).flatMap((change) => change.edits);
  expect(toHtml(applyToRichText(result, invertEdits(paragraph, edits)))).toBe(toHtml(paragraph));
  return toHtml(result);
}
