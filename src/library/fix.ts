import {
  applyFindings,
  type ApplyResult,
  createParagraph,
  type Finding,
  isCertain,
  type LoggedRun,
  logRun,
  planChanges,
  pushFormat,
  type RichText,
  groupByParagraph,
} from '../core';
import type { Engine } from '../engine';
import { DocxHost } from '../hosts/docx';

export interface FixedText extends RichText {
  /** Certain and suggested. A finding's `paragraphId` is its line, from 0, and its offsets count in that line. */
  findings: Finding[];
}

export interface FixedDocx extends Pick<ApplyResult, 'applied' | 'skipped'> {
  bytes: Uint8Array;
  /** Found, but not applied. */
  suggestions: Finding[];
  /** For `undoRun`. */
  log: LoggedRun;
}

/** Applies the certain findings to plain text, in which each line is a paragraph. Line ends stay as they are. */
export function fixText(engine: Engine, text: string): FixedText {
  const pieces = text.split(/(\r\n?|\n)/);
  const paragraphs = pieces
    .filter((_, index) => index % 2 === 0)
    .map((line, id) => createParagraph(line, { id: String(id) }));
  const fixed: FixedText = { text: '', formats: [], findings: engine.scan(paragraphs) };
  const certain = groupByParagraph(fixed.findings.filter(isCertain));
  for (const [index, paragraph] of paragraphs.entries()) {
    const line = applyFindings(paragraph, certain.get(paragraph.id) ?? []);
    const shift = fixed.text.length;
    for (const { start, end, format } of line.formats) pushFormat(fixed.formats, start + shift, end + shift, format);
    fixed.text += line.text + (pieces[2 * index + 1] ?? '');
  }
  return fixed;
}

/** Applies the certain findings to a .docx, .docm or .dotx file. It rejects with an `InputError` for any other. */
export async function fixDocx(
  engine: Engine,
  bytes: Uint8Array,
  options: { trackChanges?: boolean } = {},
): Promise<FixedDocx> {
  const host = DocxHost.open(bytes);
  const paragraphs = await host.read();
  const findings = engine.scan(paragraphs);
  const result = await host.apply(planChanges(paragraphs, findings.filter(isCertain)), options);
  const suggestions = findings.filter((finding) => !isCertain(finding));
  return {
    bytes: host.save(),
    applied: result.applied,
    skipped: result.skipped,
    suggestions,
    log: logRun(paragraphs, result, options),
  };
}
