import { bootOfficeJs } from './node-page';
import { StandIn, type WordOptions } from './stand-in';

const GLOBALS = ['Office', 'Word', 'OfficeExtension'] as const;

export class OpenWord extends StandIn {
  private stopPage?: () => void;

  /** Loads office.js afresh, as reloading the pane does, and points the globals at it. */
  async reloadPane(): Promise<void> {
    this.stopPage?.();
    const { page, stop } = await bootOfficeJs((window) => this.connect(window));
    for (const name of GLOBALS) Object.assign(globalThis, { [name]: page[name] });
    this.stopPage = stop;
  }

  /** Stops timers and events, and throws if the stand-in had a problem. */
  close(): void {
    this.events.stop();
    this.stopPage?.();
    throwFirst(this.problems.splice(0));
  }
}

function throwFirst(problems: Error[]): void {
  if (problems.length > 0) throw problems[0];
}

let current: OpenWord | undefined;

/** Opens a document, and installs the `Office`, `Word` and `OfficeExtension` globals. The one before is closed. */
export async function openWord(bytes: Uint8Array, options?: WordOptions): Promise<OpenWord> {
  current?.close();
  const word = (current = new OpenWord(bytes, options));
  await word.reloadPane();
  return word;
}

// Under jest, a problem fails the test that caused it, also if the add-in caught the error.
const jestHooks = globalThis as Partial<Record<'afterEach' | 'afterAll', (hook: () => void) => void>>;
jestHooks.afterEach?.(() => throwFirst(current?.problems.splice(0) ?? []));
jestHooks.afterAll?.(() => current?.close());
