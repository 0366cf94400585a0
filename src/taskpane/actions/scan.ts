import { type Finding, groupByParagraph, type InteractiveHost, type Paragraph, spanInScope } from '../../core';
import type { Pane } from '../pane';
import { engineOptions } from '../records';
import { spellingOptions } from '../spelling/options';
import type { TaskControl } from '../state/tasks';
import type { ScanInput } from '../worker/scan-jobs';
import { messages } from './messages';
import { showOutcome } from './perform';

export type Scope = 'document' | 'selection';

/** Paragraphs with the host in which their ids hold. */
export interface Reading {
  host: InteractiveHost;
  paragraphs: Paragraph[];
}

export interface Scan extends Reading {
  findings: Finding[];
  settings: ScanSettings;
}

type ScanSettings = Pick<ScanInput, 'options' | 'spelling'>;

export interface ScanRequest {
  scope: Scope;
  /** Names the paragraphs to look at, in place of all that have candidates. */
  only?(bare: Paragraph[]): string[];
}

export async function scanSettings(pane: Pane): Promise<ScanSettings> {
  return { options: (await engineOptions(pane)).get(), spelling: await spellingOptions(pane) };
}

/** Has the worker load its databases ahead of the first scan, which will report any failure itself. */
export async function warmUp(pane: Pane): Promise<void> {
  await pane.worker.call('scan', { ...(await scanSettings(pane)), paragraphs: [] }).catch(() => undefined);
}

export function hasTextInScope(paragraph: Paragraph): boolean {
  return paragraph.text !== '' && spanInScope(paragraph) !== undefined;
}

/** Reads the document and scans it in the worker. If a selection is wanted and there is none, it says so instead. */
export async function scanDocument(pane: Pane, request: ScanRequest, { step }: TaskControl): Promise<Scan | undefined> {
  const m = messages[pane.language];
  const settings = await scanSettings(pane);
  const host = pane.createHost();
  let isAnythingInScope = false;
  const paragraphs = await host.read({
    ...step(m.reading),
    scope: request.scope,
    async needsDetail(bare) {
      isAnythingInScope = bare.some(hasTextInScope);
      const ids =
        request.only?.(bare) ??
        (await pane.worker.call('candidates', { ...settings, paragraphs: bare }, step(m.scanning)));
      step(m.reading);
      return ids;
    },
  });
  if (request.scope === 'selection' && !isAnythingInScope) {
    showOutcome(pane, { intent: 'info', text: m.selectFirst });
    return undefined;
  }
  const findings = await pane.worker.call('scan', { ...settings, paragraphs }, step(m.scanning));
  return { host, paragraphs, findings, settings };
}

/**
 * Brings a scan up to date after a write. Only the written paragraphs, and those whose text the writer has changed, are
 * read in full and scanned again. Undefined if paragraphs have come or gone, which calls for a new scan.
 */
export async function updateScan(
  pane: Pane,
  old: Scan,
  written: ReadonlySet<string>,
  { step }: TaskControl,
): Promise<Scan | undefined> {
  const m = messages[pane.language];
  const host = pane.createHost();
  let stale: Set<string> | undefined;
  const read = await host.read({
    ...step(m.reading),
    needsDetail(bare) {
      if (bare.length !== old.paragraphs.length) return [];
      const isStale = ({ id, story, text }: Paragraph, index: number): boolean => {
        const before = old.paragraphs[index];
        return written.has(id) || before.id !== id || before.story !== story || before.text !== text;
      };
      stale = new Set(bare.filter(isStale).map(({ id }) => id));
      return [...stale];
    },
  });
  if (!stale) return undefined;

  const chosen = stale;
  const paragraphs = read.map((paragraph, index) => (chosen.has(paragraph.id) ? paragraph : old.paragraphs[index]));
  const fresh = await pane.worker.call('scan', { ...old.settings, paragraphs, chosen: [...chosen] }, step(m.scanning));
  const found = groupByParagraph([...old.findings.filter(({ paragraphId }) => !chosen.has(paragraphId)), ...fresh]);
  return { ...old, host, paragraphs, findings: paragraphs.flatMap(({ id }) => found.get(id) ?? []) };
}
