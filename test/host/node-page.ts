import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { constants, createContext, Script } from 'node:vm';

/** Microsoft's licence allows testing with these files, but not changing, bundling or publishing them. */
export const OFFICE_JS_FOLDER = dirname(createRequire(__filename).resolve('@microsoft/office-js/dist/office.js'));

const ADDRESS = 'https://office-js.invalid/';
const ALLOWED_FILES = /^(office|word-win32-16\.01|[a-z-]+\/office_strings)\.js$/;
const scripts = new Map<string, Script>();

function compiled(file: string): Script {
  const filename = join(OFFICE_JS_FOLDER, file);
  if (!scripts.has(file)) scripts.set(file, new Script(readFileSync(filename, 'utf8'), { filename }));
  return scripts.get(file)!;
}

interface ScriptElement {
  src: string;
  onload(): void;
}

export interface OfficeGlobals {
  Office: typeof Office;
  Word: typeof Word;
  OfficeExtension: typeof OfficeExtension;
}

/** Boots office.js in the least of a browser page that it accepts. The page has no way to reach a network. */
export async function bootOfficeJs(connect: (page: object) => object): Promise<{ page: OfficeGlobals; stop(): void }> {
  const timers = new Set<ReturnType<typeof setTimeout>>();
  let failBoot: (error: unknown) => void;
  const failure = new Promise<never>((_, reject) => (failBoot = reject));

  const load = (script: ScriptElement) => {
    const file = script.src.slice(ADDRESS.length).toLowerCase();
    if (!ALLOWED_FILES.test(file)) throw new Error(`office.js asked for ${script.src}, which it should not need.`);
    compiled(file).runInContext(page);
    script.onload();
  };
  const head = {
    appendChild: (script: ScriptElement) =>
      Promise.resolve()
        .then(() => load(script))
        .catch(failBoot),
  };
  const ownScript = { src: `${ADDRESS}office.js`, getAttribute: () => null };
  // Globals are much quicker to reach in a plain context, which Node has from 20.18.
  const page = createContext(constants?.DONT_CONTEXTIFY);
  Object.assign(page, {
    console,
    performance: { now: () => performance.now() },
    setTimeout: (callback: () => void, delay: number) => {
      const timer = setTimeout(() => {
        timers.delete(timer);
        callback();
      }, delay);
      timers.add(timer);
      return timer;
    },
    clearTimeout: (timer: ReturnType<typeof setTimeout>) => timers.delete(timer) && clearTimeout(timer),
    setInterval: () => 0,
    clearInterval: () => undefined,
    location: { href: `${ADDRESS}taskpane.html`, search: '', hash: '', protocol: 'https:' },
    history: {},
    navigator: { userAgent: '' },
    document: {
      readyState: 'complete',
      createElement: () => ({ setAttribute: () => undefined }),
      getElementsByTagName: (name: string) => (name === 'script' ? [ownScript] : name === 'head' ? [head] : []),
    },
  });
  new Script('var window = this, self = this;').runInContext(page);
  page.external = connect(page);
  compiled('office.js').runInContext(page);
  await Promise.race([page.Office.onReady(), failure]);
  return { page: page as OfficeGlobals, stop: () => timers.forEach((timer) => clearTimeout(timer)) };
}
