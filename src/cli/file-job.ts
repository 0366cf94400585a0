import {
  type Finding,
  isCertain,
  type LoggedRun,
  logRun,
  type Paragraph,
  planChanges,
  type SkipReason,
  toUnicode,
} from '../core';
import { type OpenDocument, openDocument, writeDocument } from './files/documents';
import { STANDARD_STREAM } from './files/inputs';
import { asPlainText, TextHost } from './files/text-host';
import { describeError } from './messages';
import { describerFor, type Entry, placeOf } from './report/entries';

export interface FixOptions {
  output: string;
  trackChanges?: boolean;
  format?: 'unicode' | 'html';
  wantsEntries: boolean;
  wantsLog: boolean;
}

/** The work on one file. Jobs and results are plain data, so that a worker can take them. */
export interface FileJob {
  input: string;
  encoding?: string;
  /** Absent for a check. */
  fix?: FixOptions;
}

export interface FileResult {
  file: string;
  error?: string;
  notes: string[];
  /** The findings of a check. For a fix, the changes, if they were asked for. */
  entries: Entry[];
  certain: number;
  suggested: number;
  isTracked?: boolean;
  log?: LoggedRun;
}

export const SKIP_REASONS: Record<SkipReason, string> = {
  textChanged: 'the text has changed',
  protected: 'the text is protected',
  notLocated: 'its place was not found',
  unsupported: 'it cannot be written safely there',
  cancelled: 'the work was cancelled',
  failed: 'writing it failed',
};

export function nameOf(file: string): string {
  return file === STANDARD_STREAM ? 'standard input' : file;
}

export function failure({ input }: FileJob, error: string): FileResult {
  return { file: nameOf(input), error, notes: [], entries: [], certain: 0, suggested: 0 };
}

/** Never throws, so that a bad file doesn't stop the rest. */
export async function runJob(job: FileJob, scan: (paragraphs: Paragraph[]) => Finding[]): Promise<FileResult> {
  try {
    const document = await openDocument(job.input, job.encoding);
    const paragraphs = await document.host.read();
    const scanned = { file: job.input, document, paragraphs, findings: scan(paragraphs) };
    return job.fix ? await fix(scanned, job.fix) : check(scanned);
  } catch (error) {
    return failure(job, describeError(error));
  }
}

interface Scanned {
  file: string;
  document: OpenDocument;
  paragraphs: Paragraph[];
  findings: Finding[];
}

function check({ file, document, paragraphs, findings }: Scanned): FileResult {
  const entries = findings.map(describerFor(paragraphs));
  if (document.host instanceof TextHost) {
    // What Unicode cannot show, `fix` cannot write. Were it certain, a corrected file would still fail its check.
    for (const entry of entries) if (toUnicode(entry.results[0]) === entry.text) entry.certainty = 'suggested';
  }
  const certain = entries.filter(({ certainty }) => certainty === 'certain').length;
  return { file: nameOf(file), notes: document.notes, entries, certain, suggested: entries.length - certain };
}

async function fix({ file, document, paragraphs, findings }: Scanned, options: FixOptions): Promise<FileResult> {
  const { host } = document;
  const { output, format, trackChanges } = options;
  const certain = findings.filter(isCertain);
  let changes = planChanges(paragraphs, certain);
  if (host instanceof TextHost && format !== 'html') {
    changes = changes
      .map((each) => asPlainText(paragraphs[Number(each.paragraphId)], each))
      .filter(({ edits }) => edits.length > 0);
  }
  const result = await host.apply(changes, { trackChanges });
  const applied = new Set(result.applied);
  const log = options.wantsLog ? logRun(paragraphs, result, { trackChanges }) : undefined;
  writeDocument(document, contentOf(document, options), file, output);

  const describe = describerFor(paragraphs);
  const skipped = result.skipped.map(({ change, reason }) => {
    const entry = describe(change);
    return `"${entry.text}" (${placeOf(entry)}) was left, since ${SKIP_REASONS[reason]}.`;
  });
  return {
    file: nameOf(file),
    notes: [...document.notes, ...skipped],
    entries: options.wantsEntries ? changes.filter((change) => applied.has(change)).map(describe) : [],
    certain: applied.size,
    suggested: findings.length - certain.length,
    isTracked: 'tracksChanges' in host && Boolean(trackChanges || host.tracksChanges),
    log,
  };
}

function contentOf(document: OpenDocument, { format, output }: FixOptions): Uint8Array | string {
  const { host } = document;
  if (!(host instanceof TextHost)) return document.save();
  if (format === 'html') return host.toHtml();
  return output === STANDARD_STREAM ? host.toText() : document.save();
}
