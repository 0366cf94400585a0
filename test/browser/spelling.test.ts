import { buildDocx } from '../host';
import { describeInBrowser, openWorkbench } from './harness';
import { button, checkbox, openTab, saved, scan, shown } from './pane-steps';

/** Gives the page one voice that needs a server and one that does not, and records who speaks. */
function installVoices() {
  const voices = [
    { name: 'remote', lang: 'en-US', localService: false },
    { name: 'local', lang: 'en-GB', localService: true },
  ];
  const spoken: string[] = [];
  const speak = ({ text, voice }: SpeechSynthesisUtterance) => spoken.push(`${voice?.name}: ${text}`);
  Object.defineProperty(window, 'speechSynthesis', { value: { getVoices: () => voices, cancel() {}, speak } });
  Object.assign(window, {
    spoken,
    SpeechSynthesisUtterance: function (text: string) {
      return { text };
    },
  });
}

describeInBrowser('spelling in the pane', () => {
  test('loads its dictionary only when it is on, and applies the choice that is picked', async () => {
    const bench = await openWorkbench({ docx: buildDocx(['We are tsetign the H2O.']) });
    const hasDictionary = () => bench.requests.some((url) => url.includes('spelling-en'));
    await scan(bench);
    expect(hasDictionary()).toBe(false);
    await button(bench, 'Back').click();
    await checkbox(bench, 'Spelling').check();
    await scan(bench);
    expect(hasDictionary()).toBe(true);

    const choices = bench.pane.locator('[data-control=choices] button');
    const words = await choices.allInnerTexts();
    expect(words).toEqual(['testing', expect.any(String), expect.any(String)]);
    await choices.nth(1).click();
    await button(bench, 'Apply 2').click();
    await shown(bench, 'Made 2 changes.');
    expect(await bench.paragraphs()).toEqual([`We are ${words[1]} the H2O.`]);
  });

  test('keeps the user’s words, corrections and dictionary file through a reload', async () => {
    const bench = await openWorkbench({ docx: buildDocx(['The sklof are tsetign the zorbulatr.']) });
    const pick = (word: string) =>
      bench.pane
        .getByRole('treeitem', { name: `${word} →` })
        .getByText('→')
        .click();
    await openTab(bench, 'Settings');
    await bench.pane.getByRole('switch', { name: 'Suggest spellings' }).check();
    const choosing = bench.page.waitForEvent('filechooser');
    await button(bench, 'Add a dictionary').click();
    await (await choosing).setFiles({ name: 'plant.txt', mimeType: 'text/plain', buffer: Buffer.from('zorbulator\n') });
    await shown(bench, 'Added plant.txt, with 1 word.');
    await openTab(bench, 'Review');
    await scan(bench);
    await pick('sklof');
    await button(bench, 'Add to my dictionary').click();
    await pick('tsetign');
    await button(bench, 'More').click();
    await bench.pane.getByRole('menuitem', { name: 'Always correct this' }).click();
    await saved(bench, 'databases', 'tsetign');

    await bench.reloadPane();
    await checkbox(bench, 'My corrections').waitFor();
    await scan(bench);
    const list = await bench.pane.getByRole('tree').innerText();
    expect(list).toContain('zorbulatr → zorbulator');
    expect(list).not.toContain('sklof →');
  });

  test('Dyslexia-friendly enlarges the choices, and reads them with a local voice only', async () => {
    const bench = await openWorkbench({
      docx: buildDocx(['We are tsetign the pump.']),
      prepare: (context) => context.addInitScript(installVoices),
    });
    await openTab(bench, 'Settings');
    await bench.pane.getByRole('switch', { name: 'Dyslexia-friendly' }).check();
    await openTab(bench, 'Review');
    await scan(bench);
    expect(await button(bench, 'testing').evaluate((choice) => getComputedStyle(choice).fontSize)).toBe('20px');
    await button(bench, 'Read “testing” aloud').click();
    expect(await bench.pane.evaluate(() => (window as unknown as { spoken: string[] }).spoken)).toEqual([
      'local: testing',
    ]);
    expect(await bench.axe()).toEqual([]);
  });
});
