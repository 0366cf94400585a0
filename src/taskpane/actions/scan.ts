import { type Finding, type InteractiveHost, type Paragraph, spanInScope } from '../../core';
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

type ScanSettings = Omit<ScanInput, 'paragraphs'>;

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
