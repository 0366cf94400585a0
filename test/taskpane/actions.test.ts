import { WordHost } from '../../src/hosts/word';
import { clearAllHighlights, fixNow, formatSelectionAsFormula, undo } from '../../src/taskpane/actions';
import { historyOf, LOGGED_DOCUMENTS } from '../../src/taskpane/history/history';
import type { Pane } from '../../src/taskpane/pane';
import { type Settings, SETTINGS } from '../../src/taskpane/records';
import { memoryBackend } from '../../src/taskpane/storage';
import { buildDocx, openWord } from '../host';
import { addTestRules } from './rules';
import { inThreadWorker, lastNotice, openPane, paneOnWord, pressInNotice } from './support';

const change = async (pane: Pane, settings: Partial<Settings>) =>
  (await pane.store.open(SETTINGS)).update((old) => ({ ...old, ...settings }));

describe('Fix now', () => {
  test('makes the certain changes, counts them, and can be undone from its notice', async () => {
    const { word, pane } = await openPane(['We utilise H2O at the wwtp.']);
    await addTestRules(pane);
    await fixNow(pane);
    expect(word.markup()).toEqual(['We utilise H<sub>2</sub>O at the treatment works.']);
    expect(lastNotice(pane).text).toBe('Made 2 changes. 1 suggestion to review.');
    await pressInNotice(pane, 'Undo');
    expect(word.markup()).toEqual(['We utilise H2O at the wwtp.']);
  });

  test('keeps to the selection, and asks for one if there is none', async () => {
    const { word, pane } = await openPane(['H2O and H2SO4', 'H2O']);
    await fixNow(pane, 'selection');
    expect(lastNotice(pane).text).toBe('Select some text in the document first.');
    word.user.select({ paragraph: 0, offset: 4 }, { paragraph: 0, offset: 13 });
    await fixNow(pane, 'selection');
    expect(word.markup()).toEqual(['H2O and H<sub>2</sub>SO<sub>4</sub>', 'H2O']);
  });

  test('follows the databases that are switched off', async () => {
    const { word, pane } = await openPane(['teh wwtp']);
    await addTestRules(pane);
    await change(pane, { disabledDatabases: ['typos', 'water', 'test'] });
    await fixNow(pane);
    expect([word.markup(), lastNotice(pane).text]).toEqual([['teh wwtp'], 'Nothing to correct.']);
  });

  test.each([0, 1, 2, 3])('says what was and was not made when Word fails at edit %i', async (edit) => {
    const original = ['H2O here', 'H2SO4 there', 'H2O again'];
    const { word, pane } = await openPane(original);
    word.failAt({ edit });
    await fixNow(pane);
    const { intent, text, details } = lastNotice(pane);
    const whole = word.markup().filter((line) => !/[A-Z]\d/.test(line)).length;
    expect(intent).toBe('error');
    expect(text).toContain(whole === 0 ? 'Nothing was changed.' : `Made ${whole} change`);
    expect(text).toContain('Word stopped with an error');
    expect(details!.join()).toMatch(/H2O → H₂O: stopped by the error/);
    await undo(pane);
    expect(word.markup()).toEqual(original);
  });

  test('changes nothing when it is cancelled during the scan', async () => {
    const { word, pane } = await openPane(['H2O']);
    pane.tasks.subscribe(() => pane.tasks.get()?.label === 'Scanning…' && pane.tasks.get()?.cancel());
    await fixNow(pane);
    expect([word.markup(), pane.notices.get(), pane.tasks.get()]).toEqual([['H2O'], [], undefined]);
  });

  test('reports a worker that fails, and starts another the next time', async () => {
    const broken = inThreadWorker();
    broken.postMessage = () => (broken.onerror as (event: object) => void)({ message: '' });
    const workers = [broken, inThreadWorker()];
    const { word, pane } = await openPane(['H2O'], { startWorker: () => workers.shift()! });
    await fixNow(pane);
    expect(lastNotice(pane).text).toBe('That did not work: The scanner could not be loaded.');
    await fixNow(pane);
    expect(word.markup()).toEqual(['H<sub>2</sub>O']);
    expect(pane.notices.get()).toHaveLength(1);
  });
});

describe('Format selection as formula', () => {
  test('formats what a scan leaves, and says when there is nothing to do', async () => {
    const { word, pane } = await openPane(['Vitamin B2 and B2']);
    word.user.select({ paragraph: 0, offset: 8 }, { paragraph: 0, offset: 10 });
    await formatSelectionAsFormula(pane);
    expect(word.markup()).toEqual(['Vitamin B<sub>2</sub> and B2']);
    await formatSelectionAsFormula(pane);
    expect(lastNotice(pane).text).toMatch(/formatted already/);
  });
});

describe('the change log', () => {
  test('survives a reload, and belongs to its document alone', async () => {
    const userBackend = memoryBackend();
    const { word, pane } = await openPane(['H2O'], { userBackend });
    await fixNow(pane);
    const saved = word.save();

    await openWord(buildDocx(['H<sub>2</sub>O']));
    expect((await historyOf(paneOnWord({ userBackend }))).get()).toEqual([]);

    const reopened = await openWord(saved);
    await undo(paneOnWord({ userBackend }));
    expect(reopened.markup()).toEqual(['H2O']);
  });

  test.each([0, 1, 2, 3, 4])('undoes what was made if the pane closes after %i changes', async (count) => {
    // The second paragraph is the author's own, and is what the first was going to become.
    const original = ['wwtp', 'treatment works', 'The wwtp has pure H2O, and the wwtp is new.'];
    const userBackend = memoryBackend();
    const { word } = await openPane(original);
    await new Promise<void>((close) => {
      const host = new WordHost();
      const apply = host.apply.bind(host);
      host.apply = (changes) => apply(changes.slice(changes.length - count)).then(() => new Promise(() => close()));
      const pane = paneOnWord({ userBackend, createHost: () => host });
      void addTestRules(pane).then(() => fixNow(pane));
    });
    expect(
      word
        .markup()
        .join()
        .split(/wwtp|H2O/),
    ).toHaveLength(5 - count);

    const reopened = paneOnWord({ userBackend });
    const history = await historyOf(reopened);
    expect(history.get()).toMatchObject([{ isUnfinished: true }]);
    await undo(reopened);
    expect(word.markup()).toEqual(original);
    expect(lastNotice(reopened).intent).toBe('success');
    expect(history.get().flatMap(({ log }) => log.entries)).toHaveLength(count);
  });

  test('keeps no run that made nothing', async () => {
    const { word, pane } = await openPane(['H2O']);
    word.failAt({ edit: 0 });
    await fixNow(pane);
    expect((await historyOf(pane)).get()).toEqual([]);
  });

  test('undoes after edits elsewhere, and names what it leaves', async () => {
    const { word, pane } = await openPane(['Pure H2O is wet.', 'The wwtp is new.']);
    await addTestRules(pane);
    await fixNow(pane);
    word.coauthor.replace(1, 4, 13, 'sewage');
    word.coauthor.insert(0, 0, 'A new first line.\n');
    await undo(pane);
    expect(word.markup()).toEqual(['A new first line.', 'Pure H2O is wet.', 'The sewage works is new.']);
    expect(lastNotice(pane)).toMatchObject({
      text: 'Undid 1 change. Left 1 change that could not be undone safely.',
      details: ['wwtp → treatment works: the text has changed since'],
    });
  });

  test('goes back one run at a time', async () => {
    const { word, pane } = await openPane(['pure H2O is wet']);
    await fixNow(pane);
    word.coauthor.insert(0, 0, 'H2SO4 in ');
    await fixNow(pane);
    await undo(pane);
    expect(word.markup()).toEqual(['H2SO4 in pure H<sub>2</sub>O is wet']);
    await undo(pane);
    await undo(pane);
    expect([word.markup(), lastNotice(pane).text]).toEqual([['H2SO4 in pure H2O is wet'], 'There is nothing to undo.']);
  });

  test('goes on to the older run once it has said that a change cannot be undone', async () => {
    const { word, pane } = await openPane(['H2O', 'We']);
    await fixNow(pane);
    word.coauthor.insert(1, 2, ' recieve it');
    await fixNow(pane);
    word.coauthor.replace(1, 3, 10, 'get');
    await undo(pane);
    expect([word.markup()[0], lastNotice(pane).intent]).toEqual(['H<sub>2</sub>O', 'warning']);
    await undo(pane);
    expect(word.markup()).toEqual(['H2O', 'We get it']);
  });

  test('shows the spaces of a change that it names', async () => {
    const { word, pane } = await openPane(['Add 5 kg.']);
    await change(pane, { ruleSettings: { 'unit/style-no-break-space': 'certain' } });
    await fixNow(pane);
    word.coauthor.replace(0, 5, 8, ' g');
    await undo(pane);
    expect(lastNotice(pane).details).toEqual([' kg → ⍽kg: the text has changed since']);
  });

  test('clears its own highlights, and spares the author’s', async () => {
    const { word, pane } = await openPane(['<mark>Mine</mark> and H2O']);
    await change(pane, { highlight: true });
    await fixNow(pane);
    expect(word.markup()[0].match(/<mark>/g)).toHaveLength(2);
    await clearAllHighlights(pane);
    expect(word.markup()).toEqual(['<mark>Mine</mark> and H<sub>2</sub>O']);
  });

  test('is kept for the last 50 documents', async () => {
    const ids = Array.from({ length: 50 }, (_, index) => `old${index}`);
    const entries = new Map(ids.map((id) => [`change-log/${id}`, '{"version":1,"data":[]}']));
    const { pane } = await openPane(['H2O'], { userBackend: memoryBackend(entries) });
    await (await pane.store.open(LOGGED_DOCUMENTS)).update(() => ids);
    await fixNow(pane);
    expect(ids.filter((id) => !entries.has(`change-log/${id}`))).toEqual(['old0']);
  });
});
