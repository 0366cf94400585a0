import { buildDocx } from '../host';
import { type BrowserOptions, openWorkbench, type WorkbenchWindow } from './harness';

const PATIENCE_MS = 30_000;

/** Waits until what is read equals what is expected. */
export async function eventually<T>(read: () => Promise<T>, expected: T): Promise<void> {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end;) {
    if (JSON.stringify(await read()) === JSON.stringify(expected)) return;
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
  expect(await read()).toEqual(expected);
}

export const typingSwitch = ({ pane }: WorkbenchWindow) => pane.getByRole('switch').first();

/** Opens the Typing tab, and waits until typing is watched. */
export async function untilReady({ pane }: WorkbenchWindow): Promise<void> {
  await pane.locator('#tab-typing').click();
  await pane.getByText(/^(Ready\.|已就绪。)/).waitFor();
}

/** Lets the pane read the document twice more, so that it has seen whatever happened before. */
export async function untilSeen(bench: WorkbenchWindow): Promise<void> {
  const wanted = (await bench.word((word) => word.syncCount)) + 2;
  await eventually(() => bench.word((word, count) => word.syncCount >= count, wanted), true);
}

/** A workbench with "Correct as I type" on, and the caret at the end of the last paragraph. */
export async function openTyping(paragraphs = [''], options: BrowserOptions = {}): Promise<WorkbenchWindow> {
  const bench = await openWorkbench({ docx: buildDocx(paragraphs), ...options });
  await bench.placeCaret(paragraphs.length - 1);
  await bench.pane.locator('#tab-typing').click();
  await typingSwitch(bench).check();
  await untilReady(bench);
  return bench;
}

/** Types a word at a time, lest a busy machine show the pane so much at once that it looks pasted. */
export async function type(bench: WorkbenchWindow, text: string): Promise<void> {
  await bench.document.focus();
  for (const word of text.split(/(?<=\s)/)) {
    await bench.page.keyboard.type(word, { delay: 10 });
    await untilSeen(bench);
  }
}

export function untilMarkup(bench: WorkbenchWindow, ...paragraphs: string[]): Promise<void> {
  return eventually(() => bench.markup(), paragraphs);
}
