import { supportsWordApi } from '../capabilities';
import { errorIn, type Findings } from './probe';
import type { Sheet } from './sheet';

/** The events that have come, each as the time of its arrival. */
export interface Heard {
  paragraph: number[];
  selection: number[];
  /** What the paragraph events gave as their source. */
  sources: Set<string>;
  /** Whether Word took the paragraph handler. */
  handler: string;
}

/** Hears both kinds of event apart, for as long as the work takes. */
export async function listening<Result>(sheet: Sheet, work: (heard: Heard) => Promise<Result>): Promise<Result> {
  const heard: Heard = { paragraph: [], selection: [], sources: new Set(), handler: 'not in this Word' };
  const { document } = Office.context;
  const type = Office.EventType.DocumentSelectionChanged;
  const handler = (): void => void heard.selection.push(Date.now());
  await new Promise((done) => document.addHandlerAsync(type, handler, done));
  const stop = supportsWordApi('1.6') ? await hearParagraphs(sheet, heard) : undefined;
  try {
    return await work(heard);
  } finally {
    await new Promise((done) => document.removeHandlerAsync(type, { handler }, done));
    await stop?.();
  }
}

async function hearParagraphs(sheet: Sheet, heard: Heard): Promise<(() => Promise<void>) | undefined> {
  try {
    const registration = sheet.context.document.onParagraphChanged.add(async ({ source }) => {
      heard.paragraph.push(Date.now());
      heard.sources.add(source);
    });
    await sheet.sync();
    heard.handler = 'accepted';
    return () => {
      registration.remove();
      return sheet.sync();
    };
  } catch (error) {
    heard.handler = errorIn(error);
    return undefined;
  }
}

export function forget(heard: Heard): void {
  heard.paragraph = [];
  heard.selection = [];
}

/** The number of events of each kind, and how long after `since` the first one came. */
export function summaryOf(heard: Heard, since: number | undefined): Findings {
  const describe = (times: number[]): string | number =>
    times.length > 0 && since !== undefined
      ? `${times.length} (first after ${Math.max(0, times[0] - since)} ms)`
      : times.length;
  return { 'paragraph events': describe(heard.paragraph), 'selection events': describe(heard.selection) };
}
