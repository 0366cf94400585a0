import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type Axe from 'axe-core';
import type { BrowserContext, Frame, Locator, Page } from 'playwright-core';
import type { StandIn, WordOptions } from '../host/stand-in';
import type {} from '../workbench/page/main';

export interface WindowOptions extends Omit<WordOptions, 'url'> {
  /** By default, the sample report. */
  docx?: Uint8Array;
}

/** What the windows of one browser profile share. */
export interface Storage {
  context: BrowserContext;
  url: string;
  /** The address of every request. */
  requests: string[];
  /** Those that were for another server, and so were never sent. */
  blocked: string[];
  /** Console errors and uncaught exceptions. Any that is left when the test ends fails it. */
  errors: string[];
  expectedErrors: RegExp[];
}

const PANE_READY = '#root > *';

/** One workbench page, as a test drives it. */
export class WorkbenchWindow {
  private constructor(
    readonly page: Page,
    private readonly storage: Storage,
  ) {}

  static async open(storage: Storage, { docx, quirks, ...choices }: WindowOptions): Promise<WorkbenchWindow> {
    const page = await storage.context.newPage();
    const parameters = new URLSearchParams(Object.entries(choices).filter(([, value]) => value));
    if (quirks) parameters.set('quirks', JSON.stringify(quirks));
    if (docx) {
      parameters.set('document', 'test.docx');
      await page.route(`${storage.url}test.docx`, (route) => route.fulfill({ body: Buffer.from(docx) }));
    }
    await page.goto(`${storage.url}?${parameters}`);
    const window = new WorkbenchWindow(page, storage);
    await window.waitForPane();
    return window;
  }

  /** The task pane. It stays the same frame through `reloadPane()`. */
  get pane(): Frame {
    return this.page.mainFrame().childFrames()[0];
  }

  /** The editable document. */
  get document(): Locator {
    return this.page.locator('#document');
  }

  get requests(): string[] {
    return this.storage.requests;
  }

  get blockedRequests(): string[] {
    return this.storage.blocked;
  }

  /** Runs a function in the page, with the stand-in. It cannot see the test's variables: pass them as `argument`. */
  async word<Result, Argument = undefined>(
    work: (word: StandIn, argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Result> {
    const handle = await this.page.evaluateHandle(() => window.workbench!.word);
    return handle.evaluate(work as (word: StandIn, argument: unknown) => Result, argument);
  }

  paragraphs(): Promise<string[]> {
    return this.word((word) => word.paragraphs());
  }

  markup(): Promise<string[]> {
    return this.word((word) => word.markup());
  }

  /** Focuses the document, for `page.keyboard`. By default the caret goes to the end of the paragraph. */
  async placeCaret(paragraph: number, offset = Infinity): Promise<void> {
    await this.document.focus();
    await this.word((word, place) => word.user.placeCaret(place.paragraph, place.offset), { paragraph, offset });
  }

  /** The document as the Save button would write it. */
  async save(): Promise<Uint8Array> {
    const base64 = await this.word((word) =>
      btoa(Array.from(word.save(), (byte) => String.fromCharCode(byte)).join('')),
    );
    return new Uint8Array(Buffer.from(base64, 'base64'));
  }

  /** Closes and reopens the pane. The document and its settings stay. */
  async reloadPane(): Promise<void> {
    await this.pane.goto(this.pane.url());
    await this.waitForPane();
  }

  async waitForPane(): Promise<void> {
    await this.page.frameLocator('#pane').locator(PANE_READY).first().waitFor({ state: 'attached' });
  }

  /** Another window of Word, whose pane shares this one's storage. */
  openSecondWindow(options: WindowOptions = {}): Promise<WorkbenchWindow> {
    return WorkbenchWindow.open(this.storage, options);
  }

  /** Lets console errors that match pass, such as those of a request that is meant to fail. */
  expectErrors(pattern: RegExp): void {
    this.storage.expectedErrors.push(pattern);
  }

  /** The serious and critical faults that axe finds in the pane, or in another frame. A test expects `[]`. */
  async axe(frame: Frame = this.pane): Promise<string[]> {
    await frame.evaluate(readFileSync(createRequire(__filename).resolve('axe-core/axe.min.js'), 'utf8'));
    const violations = await frame.evaluate(() => {
      // Colours are judged only once they have faded in.
      const fades = document.getAnimations().filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity);
      // Fluent UI's hidden focus sentinels pass the focus on at once, which axe cannot know.
      const sentinels = '[data-tabster-dummy]';
      const { axe } = window as unknown as { axe: typeof Axe };
      return Promise.allSettled(fades.map(({ finished }) => finished))
        .then(() => axe.run({ exclude: [sentinels] }, { iframes: false, resultTypes: ['violations'] }))
        .then((results) => results.violations);
    });
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
  }
}
