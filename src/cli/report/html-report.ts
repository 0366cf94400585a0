import { escapeHtml, OBJECT_MARK, ruleKey, toHtml } from '../../core';
import type { FileResult } from '../file-job';
import { writeAtomically } from '../files/write-atomically';
import { aboutFile, counted, printable } from '../messages';
import { type Entry, placeOf } from './entries';

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
body { max-width: 70rem; margin: 2rem auto; padding: 0 1rem; }
h2 { margin: 2rem 0 0; font-size: 1.15rem; overflow-wrap: anywhere; }
h2 + p { margin-top: 0; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.35rem 0.6rem; border-bottom: 1px solid #8884; text-align: start; vertical-align: baseline; }
td:nth-child(2) { white-space: pre-wrap; overflow-wrap: anywhere; }
del, ins { padding: 0 0.15em; border-radius: 3px; }
del { background: #e5484d33; }
ins { background: #30a46c40; text-decoration: none; }
small { display: block; opacity: 0.75; }
.error { padding-left: 0.6rem; border-left: 3px solid #e5484d; }`;

/** One page that needs no other file and runs no script. */
export function writeHtmlReport(file: string, noun: 'change' | 'finding', results: readonly FileResult[]): void {
  const total = results.reduce((sum, { entries }) => sum + entries.length, 0);
  const title = `Emend: ${counted(total, noun)} in ${counted(results.length, 'file')}`;
  const page = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}
</style>
</head>
<body>
<main>
<h1>${title}</h1>
${results.map((result) => section(result, noun)).join('\n')}
</main>
</body>
</html>
`;
  aboutFile(file, () => writeAtomically(file, page));
}

function section({ file, error, notes, entries }: FileResult, noun: string): string {
  const heading = `<h2>${asText(file)}</h2>`;
  if (error !== undefined) return `${heading}\n<p class="error">${asText(error)}</p>`;
  const lines = [`${counted(entries.length, noun)}.`, ...notes].map((line) => `<p>${asText(line)}</p>`);
  const header = '<thead><tr><th>Paragraph</th><th>Text</th><th>Why</th></tr></thead>';
  const table = entries.length > 0 ? [`<table>${header}<tbody>`, ...entries.map(row), '</tbody></table>'] : [];
  return [heading, ...lines, ...table].join('\n');
}

function row(entry: Entry): string {
  const { before, text, after, results, certainty, reason } = entry;
  const readings = results.map((result) => `<ins>${printable(toHtml(result))}</ins>`).join(' or ');
  const change = `${asText(before)}<del>${asText(text)}</del>${readings}${asText(after)}`.replaceAll(OBJECT_MARK, '□');
  const why = `${certainty === 'suggested' ? '<b>Suggested.</b> ' : ''}${asText(reason)}<small>${asText(ruleKey(entry))}</small>`;
  return `<tr><td>${placeOf(entry)}</td><td dir="auto">${change}</td><td>${why}</td></tr>`;
}

function asText(text: string): string {
  return escapeHtml(printable(text));
}
