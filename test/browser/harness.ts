import { type Browser, type BrowserContext, chromium } from 'playwright-core';
import { serveWorkbench, type WorkbenchServer } from '../workbench/server';
import { findBrowser } from './find-browser';
import { type Storage, type WindowOptions, WorkbenchWindow } from './workbench-window';

export type { WorkbenchWindow };

export interface BrowserOptions extends WindowOptions {
  /** The folder with the pane, such as a packaged site. By default, dist/site. */
  site?: string;
  /** Runs before the page opens, to add init scripts or routes. Its routes come before the harness's own. */
  prepare?(context: BrowserContext): unknown;
}

type Hook = (work: () => unknown) => void;
type Suite = (name: string, body: () => void) => void;
const runner = globalThis as unknown as {
  describe: Suite & { skip: Suite };
  test: Suite;
  afterEach: Hook;
  afterAll: Hook;
};

const HOW_TO_GET_ONE =
  'Install Chrome, Edge or Chromium (on Debian: apt-get install chromium), or set CHROME_PATH to the one you have.';
const executablePath = findBrowser();

let browser: Promise<Browser> | undefined;
const opened: { storage: Storage; server: WorkbenchServer }[] = [];

/** Use it in place of `describe` around tests that open the workbench. */
export function describeInBrowser(name: string, body: () => void): void {
  if (executablePath) {
    runner.describe(name, () => {
      runner.afterEach(closeWindows);
      runner.afterAll(closeBrowser);
      body();
    });
  } else if (process.env.EMEND_REQUIRE_BROWSER === '1') {
    runner.test(name, () => {
      throw new Error(`No browser was found, and EMEND_REQUIRE_BROWSER allows no skips. ${HOW_TO_GET_ONE}`);
    });
  } else {
    process.stderr.write(`Skipped the browser tests "${name}": no browser was found. ${HOW_TO_GET_ONE}\n`);
    runner.describe.skip(name, body);
  }
}

async function createStorage(url: string, { theme }: WindowOptions): Promise<Storage> {
  if (!executablePath) throw new Error(`No browser was found. ${HOW_TO_GET_ONE}`);
  browser ??= chromium.launch({ executablePath });
  const context = await (
    await browser
  ).newContext({
    viewport: { width: 1280, height: 800 },
    // On Windows, a contrast theme also forces its colours on the pane.
    ...(theme === 'highContrast' && { forcedColors: 'active', colorScheme: 'dark' }),
  });
  const storage: Storage = { context, url, requests: [], blocked: [], errors: [], expectedErrors: [] };
  context.on('request', (request) => storage.requests.push(request.url()));
  context.on(
    'console',
    (message) => message.type() === 'error' && storage.errors.push(`${message.text()} (${message.location().url})`),
  );
  context.on('weberror', (failure) => storage.errors.push(failure.error().stack || String(failure.error())));
  await context.route(
    ({ href }) => !href.startsWith(url),
    (route) => {
      storage.blocked.push(route.request().url());
      return route.abort();
    },
  );
  return storage;
}

/** Opens the workbench with empty storage, and waits for the pane. It is closed when the test ends. */
export async function openWorkbench({ site, prepare, ...options }: BrowserOptions = {}): Promise<WorkbenchWindow> {
  const server = await serveWorkbench({ site });
  const storage = await createStorage(server.url, options).catch(async (error) => {
    await server.close();
    throw error;
  });
  opened.push({ storage, server });
  await prepare?.(storage.context);
  return WorkbenchWindow.open(storage, options);
}

/** Closes every workbench, and throws if a page had an error that was not expected. */
export async function closeWindows(): Promise<void> {
  const errors: string[] = [];
  for (const { storage, server } of opened.splice(0)) {
    errors.push(...storage.errors.filter((error) => !storage.expectedErrors.some((pattern) => pattern.test(error))));
    await storage.context.close();
    await server.close();
  }
  if (errors.length > 0) throw new Error(`The browser reported errors:\n${errors.join('\n')}`);
}

/** For scripts. `describeInBrowser` does this for tests. */
export async function closeBrowser(): Promise<void> {
  const closing = browser;
  browser = undefined;
  await closeWindows().finally(async () => (await closing)?.close());
}
