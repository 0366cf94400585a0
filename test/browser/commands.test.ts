import { COMMAND_BUTTONS } from '../../src/site/ribbon';
import { COMMANDS } from '../../src/taskpane/commands/commands';
import { buildDocx } from '../host';
import { describeInBrowser, openWorkbench, type WorkbenchWindow } from './harness';
import { button, shown, storedText } from './pane-steps';
import { eventually, openTyping, type, typingSwitch, untilMarkup, untilReady, untilSeen } from './typing-steps';

/** Resolves when the command has called `event.completed()`. */
const run = (bench: WorkbenchWindow, id: string) => bench.word((word, action) => word.runCommand(action), id);

const select = (bench: WorkbenchWindow, paragraph: number, start: number, end: number) =>
  bench.word((word, at) => word.user.select({ paragraph: at.paragraph, offset: at.start }, { ...at, offset: at.end }), {
    paragraph,
    start,
    end,
  });

/** Runs a command as Word does without the shared runtime: in a second page, which is closed straight after. */
async function runHidden(bench: WorkbenchWindow, id: string): Promise<void> {
  const element = await bench.page.evaluateHandle(async () => {
    const frame = Object.assign(document.createElement('iframe'), {
      src: 'pane/taskpane.html?commands=1',
      hidden: true,
    });
    await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
    return frame;
  });
  const hidden = (await element.contentFrame())!;
  await hidden.evaluate(() => Office.onReady().then(() => undefined));
  await run(bench, id);
  expect(await hidden.locator('#root').innerHTML()).toBe('');
  await element.evaluate((frame) => frame.remove());
}

test('every button of the manifest has its command', () => {
  expect(Object.keys(COMMANDS)).toEqual(COMMAND_BUTTONS.map(({ id }) => id));
});

describeInBrowser('commands in the shared runtime', () => {
  test('fix and format the selection, and undo takes back whatever is newest, one step each', async () => {
    const bench = await openTyping(['teh CO2 adn H2O', 'B12', 'See']);
    await type(bench, ' teh ');
    await untilMarkup(bench, 'teh CO2 adn H2O', 'B12', 'See the ');
    await select(bench, 0, 0, 7);
    await run(bench, 'fixSelection');
    await select(bench, 1, 0, 3);
    await run(bench, 'formatFormula');
    const fixed = 'the CO<sub>2</sub> adn H2O';
    expect(await bench.markup()).toEqual([fixed, 'B<sub>12</sub>', 'See the ']);
    await bench.placeCaret(2);
    await untilReady(bench);
    await untilSeen(bench);
    await type(bench, 'H2SO4 ');
    await untilMarkup(bench, fixed, 'B<sub>12</sub>', 'See the H<sub>2</sub>SO<sub>4</sub> ');

    for (const expected of [
      [fixed, 'B<sub>12</sub>', 'See the H2SO4 '],
      [fixed, 'B12', 'See the H2SO4 '],
      ['teh CO2 adn H2O', 'B12', 'See the H2SO4 '],
      ['teh CO2 adn H2O', 'B12', 'See teh H2SO4 '],
    ]) {
      await run(bench, 'undoLast');
      expect(await bench.markup()).toEqual(expected);
    }
    await run(bench, 'undoLast');
    await shown(bench, /nothing to undo/i);
  });

  test('the shortcut toggles typing, which goes on with the pane closed and starts with the document', async () => {
    const bench = await openWorkbench({ docx: buildDocx(['See']) });
    const startState = () => bench.word(({ runtime }) => runtime.startState);
    await bench.placeCaret(0);
    await bench.page.keyboard.press('Alt+Shift+Y');
    await eventually(startState, 'Background');
    await untilReady(bench);
    await bench.pane.evaluate(() => Office.addin.hide());
    await bench.page.locator('#pane').evaluate((frame) => (frame.style.display = 'none'));
    await type(bench, ' teh ');
    await untilMarkup(bench, 'See the ');
    await bench.page.keyboard.press('Alt+Shift+Z');
    await untilMarkup(bench, 'See teh ');
    await bench.page.keyboard.press('Alt+Shift+Y');
    await eventually(startState, 'Inactive');
  });

  test('a command that fails still completes, and says why', async () => {
    const bench = await openWorkbench({ docx: buildDocx(['H2O']) });
    await select(bench, 0, 0, 3);
    await bench.word((word) => void (word.beforeBatch = () => word.failAt({})));
    await run(bench, 'fixSelection');
    await shown(bench, /told to fail/);
    expect(await bench.markup()).toEqual(['H2O']);
  });
});

describeInBrowser('commands in a hidden page', () => {
  const profile = 'wordApi13';

  test('the open pane sees the toggle and the logged run, and can undo it', async () => {
    const bench = await openWorkbench({ docx: buildDocx(['teh H2O']), profile });
    await select(bench, 0, 0, 7);
    await runHidden(bench, 'fixSelection');
    expect(await bench.markup()).toEqual(['the H<sub>2</sub>O']);
    await shown(bench, /2 changes/);
    await bench.pane.getByRole('tabpanel').getByRole('button', { name: /^Undo/ }).first().click();
    await untilMarkup(bench, 'teh H2O');

    await runHidden(bench, 'toggleTyping');
    expect(await storedText(bench, 'typing')).toContain('"isOn":true');
    await untilReady(bench);
    expect(await typingSwitch(bench).isChecked()).toBe(true);
  });

  test("undo takes back the newest of its own document's corrections and runs, and no other window's", async () => {
    const bench = await openTyping(['H2O', 'See'], { profile });
    await select(bench, 0, 0, 3);
    await runHidden(bench, 'fixSelection');
    await bench.placeCaret(1);
    await untilSeen(bench);
    await type(bench, ' teh ');
    await untilMarkup(bench, 'H<sub>2</sub>O', 'See the ');
    const other = await bench.openSecondWindow({ docx: buildDocx(['Salt']), profile });
    await other.placeCaret(0);
    await untilReady(other);
    await type(other, ' adn ');
    await untilMarkup(other, 'Salt and ');

    await runHidden(bench, 'undoLast');
    await untilMarkup(bench, 'H<sub>2</sub>O', 'See teh ');
    await button(bench, 'Undone: teh → the').waitFor();
    await runHidden(bench, 'undoLast');
    expect(await bench.markup()).toEqual(['H2O', 'See teh ']);
    expect(await other.markup()).toEqual(['Salt and ']);
  });

  test('with no pane open, it corrects no typing, and a later page undoes its run', async () => {
    const bench = await openTyping(['H2O'], { profile });
    await bench.word(({ events }) => events.stop());
    await bench.pane.goto('about:blank');
    const requested = bench.requests.length;
    await select(bench, 0, 0, 3);
    await runHidden(bench, 'fixSelection');
    expect(await bench.markup()).toEqual(['H<sub>2</sub>O']);
    await runHidden(bench, 'undoLast');
    expect(await bench.markup()).toEqual(['H2O']);
    expect(bench.requests.slice(requested).filter((url) => /typing|typist/.test(url))).toEqual([]);
  });
});
