import { WordHost } from '../../src/hosts/word';
import { loadDataFile } from '../../src/node/data-files';
import { createPane, type Pane } from '../../src/taskpane/pane';
import type { Platform } from '../../src/taskpane/platform';
import { documentBackend } from '../../src/taskpane/startup/document-backend';
import { State } from '../../src/taskpane/state/observable';
import { memoryBackend } from '../../src/taskpane/storage';
import type { Request, WorkerPort } from '../../src/taskpane/worker/protocol';
import { serveJobs } from '../../src/taskpane/worker/server';
import { buildDocx, openWord, type WordOptions } from '../host';

/** The worker's jobs, run in this thread behind the same messages. */
export function inThreadWorker(): WorkerPort {
  const handle = serveJobs(
    (data) => setTimeout(() => (port.onmessage as (event: object) => void)({ data })),
    () => loadDataFile,
  );
  const port: WorkerPort = {
    postMessage: (request: Request) => void setTimeout(() => handle(request)),
    terminate() {},
    onmessage: null,
    onerror: null,
  };
  return port;
}

/** A pane without its views, on the document that the stand-in has open. */
export function paneOnWord(platform: Partial<Platform> = {}): Pane {
  return createPane({
    language: 'en',
    contentLanguage: 'en-US',
    theme: new State('light'),
    createHost: () => new WordHost(),
    userBackend: memoryBackend(),
    documentBackend: documentBackend(Office.context.document.settings),
    startWorker: inThreadWorker,
    dataUrl: '',
    ...platform,
  } as Platform);
}

export async function openPane(paragraphs: string[], platform?: Partial<Platform>, options?: WordOptions) {
  const word = await openWord(buildDocx(paragraphs), options);
  return { word, pane: paneOnWord(platform) };
}

/** Waits for the tasks that are running or queued. */
export async function idle(pane: Pane): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  await pane.tasks.run('', async () => {});
}

export function lastNotice(pane: Pane) {
  return pane.notices.get().at(-1)!;
}

export async function pressInNotice(pane: Pane, label: string): Promise<void> {
  lastNotice(pane)
    .actions!.find((action) => action.label === label)!
    .run();
  await idle(pane);
}
