import { formatRuns, OBJECT_MARK, type RichText, ruleKey, stretchInUnicode, toHtml } from '../../core';
import type { FileResult } from '../file-job';
import { printable } from '../messages';
import { type Entry, placeOf } from './entries';

const JSON_VERSION = 1;

/** A line for each finding: `report.docx:12: certain: the [cod → COD] was high (water/cod)`. */
export function listing(file: string, entries: readonly Entry[]): string {
  const lines = entries.map((entry) => {
    const { certainty, before, text, after, results } = entry;
    const readings = results.length === 1 ? forTerminal(results[0]) : results.map(forTerminal).join(' or ');
    const change = `[${text} → ${readings}]`;
    return `${printable(`${file}:${placeOf(entry)}: ${certainty}: ${before}${change}${after} (${ruleKey(entry)})`)}\n`;
  });
  return lines.join('').replaceAll(OBJECT_MARK, '□');
}

/** The shape is documented in docs/command.md, and others rely on it. */
export function jsonListing(results: readonly FileResult[]): string {
  const reading = (result: RichText): object => ({ text: result.text, html: toHtml(result) });
  const files = results.map(({ file, error, notes, entries }) => ({
    file,
    error,
    notes,
    findings: entries.map(
      ({ story, paragraph, start, end, text, before, after, results, certainty, database, rule, reason }) => ({
        story,
        paragraph,
        start,
        end,
        text,
        context: { before, after },
        replacements: results.map(reading),
        certainty,
        database,
        rule,
        reason,
      }),
    ),
  }));
  return `${JSON.stringify({ version: JSON_VERSION, files })}\n`;
}

/** H₂O where Unicode can show it, and COD_{Mn} where it cannot. Asterisks stand for bold and italic. */
function forTerminal(result: RichText): string {
  if (result.formats.length === 0) return result.text;
  let shown = '';
  for (const { start, end, format } of formatRuns(result, { start: 0, end: result.text.length })) {
    const { script, bold, italic } = format;
    const stretch = result.text.slice(start, end);
    const unicode = stretchInUnicode(stretch, format);
    const text = script && unicode === stretch ? `${script === 'sub' ? '_' : '^'}{${unicode}}` : unicode;
    const emphasis = (bold ? '**' : '') + (italic ? '*' : '');
    shown += emphasis + text + emphasis;
  }
  return shown;
}
