import type { Progress } from '../../../core';
import { canTrackChanges, supportsWordApi } from '../capabilities';
import { EDIT_PROBES } from './edit-probes';
import { GUIDED_PROBES } from './guided-probes';
import { LIVE_PROBES } from './live-probes';
import { type Bench, errorIn, type Probe } from './probe';
import { describeFindings, describeHost } from './report';
import { SEARCH_PROBES } from './search-probes';
import { InUse, onSheet, type Sheet } from './sheet';

export interface CheckOptions extends Progress {
  /** Shows a step to the person. It must resolve, to false, if the signal aborts. */
  ask: Bench['ask'];
}

/** `tracked` is for a Word in which an add-in cannot switch Track Changes off. */
export type Refusal = 'notEmpty' | 'tracked';

/** `inUse`: text that is not the check's has appeared, and the document was left as it is. */
type Cleanup = 'clean' | 'inUse' | 'failed';

export type CheckResult = { refusal: Refusal } | { report: string; cleanup: Cleanup };
export type SelfCheck = (options: CheckOptions) => Promise<CheckResult>;

type TrackingMode = Word.Document['changeTrackingMode'];

const PROBES = [...SEARCH_PROBES, ...EDIT_PROBES, ...LIVE_PROBES, ...GUIDED_PROBES];
const TRIES = 3;

/** Tries what Emend assumes of Word, in the open document if that is empty. It rejects only before it has written. */
export const checkThisWord: SelfCheck = async (options) => {
  if (!(await onSheet((sheet) => sheet.isEmpty()))) return { refusal: 'notEmpty' };
  const host = describeHost();
  const tracking = await onSheet(readTracking);

  const lines: string[] = [];
  let isTracked = false;
  try {
    isTracked = tracking === undefined && (await onSheet(isStillTracked));
    if (!isTracked) await runProbes(lines, options);
  } catch (error) {
    lines.push(`Stopped: ${error instanceof InUse ? 'the document is in use' : errorIn(error)}`);
  }
  const cleanup = await cleanUp(tracking);
  if (isTracked && cleanup === 'clean') return { refusal: 'tracked' };
  return { report: [...host, '', ...lines, '', `Clean-up: ${cleanup}`].join('\n'), cleanup };
};

async function runProbes(lines: string[], { ask, signal, onProgress }: CheckOptions): Promise<void> {
  for (const [index, probe] of PROBES.entries()) {
    if (signal?.aborted) return void lines.push('Stopped: cancelled');
    onProgress?.(index, PROBES.length);
    await persistently(blank);
    lines.push(`${index + 1}. ${probe.title}`, `   ${await observe(probe, ask)}`);
  }
}

async function observe(probe: Probe, ask: Bench['ask']): Promise<string> {
  if (probe.needs && !supportsWordApi(probe.needs)) return `needs WordApi ${probe.needs}`;
  const findings = await onSheet((sheet) => probe.run({ sheet, ask })).catch(errorIn);
  return typeof findings === 'string' ? findings : describeFindings(findings);
}

async function readTracking(sheet: Sheet): Promise<TrackingMode | undefined> {
  if (!canTrackChanges()) return undefined;
  return (await sheet.read(sheet.context.document, 'changeTrackingMode')).changeTrackingMode;
}

async function setTracking(sheet: Sheet, mode: TrackingMode): Promise<void> {
  if (!canTrackChanges() || (await readTracking(sheet)) === mode) return;
  sheet.context.document.changeTrackingMode = mode;
  await sheet.sync();
}

/** Before WordApi 1.4, only an edit shows whether Track Changes is on. Deleting one's own insertion leaves no trace. */
async function isStillTracked(sheet: Sheet): Promise<boolean> {
  await sheet.write('a');
  return (await sheet.count('w:ins')) > 0;
}

/** With Track Changes on, clearing would only strike the text out. */
async function blank(sheet: Sheet): Promise<void> {
  await setTracking(sheet, 'Off');
  await sheet.clear();
}

async function cleanUp(tracking: TrackingMode | undefined): Promise<Cleanup> {
  const cleanup = await persistently(async (sheet) => {
    if (await sheet.isEmpty()) return;
    await blank(sheet);
    if (!(await sheet.isEmpty())) throw new Error('Something is left in the document.');
  }).then(
    (): Cleanup => 'clean',
    (error: unknown): Cleanup => (error instanceof InUse ? 'inUse' : 'failed'),
  );
  if (tracking === undefined) return cleanup;
  return persistently((sheet) => setTracking(sheet, tracking)).then(
    () => cleanup,
    () => 'failed',
  );
}

async function persistently(work: (sheet: Sheet) => Promise<void>): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await onSheet(work);
    } catch (error) {
      if (error instanceof InUse || tries === TRIES) throw error;
    }
  }
}
