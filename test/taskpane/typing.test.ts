import { createParagraph } from '../../src/core';
import { WordLiveHost } from '../../src/hosts/word/live';
import { fixNow } from '../../src/taskpane/actions';
import { runInPane } from '../../src/taskpane/commands/commands';
import { historyOf } from '../../src/taskpane/history/history';
import type { Pane } from '../../src/taskpane/pane';
import { IGNORED_IN_DOCUMENT, SETTINGS, USER_DATABASES, withDatabaseEnabled } from '../../src/taskpane/records';
import { SPELLING } from '../../src/taskpane/spelling/records';
import { State } from '../../src/taskpane/state/observable';
import { memoryBackend } from '../../src/taskpane/storage';
import { addEntry, entriesIn } from '../../src/taskpane/typing/entries';
import {
  addTypingExceptions,
  EXCEPTION_CHANGES,
  exceptionsOf,
  setException,
} from '../../src/taskpane/typing/exceptions';
import { liveTypingOf } from '../../src/taskpane/typing/live-typing';
import { RemoteTypist } from '../../src/taskpane/typing/remote-typist';
import { followTypingSwitch, switchTyping, typingIfLoaded } from '../../src/taskpane/typing/switch';
import type { WorkerClient } from '../../src/taskpane/worker/client';
import { defaultExceptions, entryRule } from '../../src/typing';
import stored from './fixtures/typing-1.json';
import { lastNotice, openPane, paneOnWord, pressInNotice } from './support';

const platform = { createLiveHost: async () => new WordLiveHost(), startWithDocument: async () => {} };
let typingPane: Pane | undefined;

async function until(condition: () => unknown): Promise<void> {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 5));
}

async function openTyping(text: string, records = new Map<string, string>()) {
  const { word, pane } = await openPane([text], { ...platform, userBackend: memoryBackend(records) });
  typingPane = pane;
  word.user.placeCaret(0, text.length);
  if (records.size === 0) await switchTyping(pane, true);
  await followTypingSwitch(pane);
  await until(() => typingIfLoaded(pane)?.status.get() === 'on');
  async function type(typed: string): Promise<void> {
    for (const part of typed.split(/(?<= )/)) {
      const seen = word.syncCount + 2;
      word.user.type(part);
      await until(() => word.syncCount >= seen);
    }
  }
  return { word, pane, type, typing: await liveTypingOf(pane) };
}

afterEach(async () => {
  if (!typingPane) return;
  await switchTyping(typingPane, false);
  // The session takes its calls in turn, so this one ends after it has stopped.
  await (await liveTypingOf(typingPane)).undo(0);
  typingPane = undefined;
});

// The fixture is never rewritten: a new version gets a new file.
test('the records of version 1 still work', async () => {
  const records = new Map(Object.entries(stored).map(([key, value]) => [key, JSON.stringify(value)]));
  const { word, pane, type } = await openTyping('See', records);
  await type(' monday THis xyzt. one approx. two ');
  await until(() => word.paragraphs()[0].endsWith('Two '));
  expect(word.paragraphs()).toEqual(['See monday THis xyzt. one approx. Two ']);
  expect((await exceptionsOf(pane)).get().neverCorrect).not.toContain('dx');
});

test('only changes to the exception lists are stored', async () => {
  const { pane } = await openPane(['']);
  await setException(pane, 'noCapitalAfter', 'Approx', false);
  await setException(pane, 'noCapitalAfter', 'fig.', false);
  await setException(pane, 'initialCapitals', 'GOne', true);
  await setException(pane, 'initialCapitals', 'GOne', false);
  await setException(pane, 'neverCorrect', 'teh', true);
  await addTypingExceptions(pane, { noCapitalAfter: ['Fig.', 'z.B.', 'z.B.'], initialCapitals: ['MHz', '__proto__'] });

  expect((await pane.store.open(EXCEPTION_CHANGES)).get()).toEqual({
    added: { noCapitalAfter: ['Fig.', 'z.B.'], initialCapitals: ['MHz', '__proto__'] },
    removed: { noCapitalAfter: ['Approx'], initialCapitals: [], neverCorrect: [] },
  });
  const lists = (await exceptionsOf(pane)).get();
  expect(lists.noCapitalAfter).not.toContain('approx.');
  expect(new Set(lists.initialCapitals)).toEqual(new Set([...defaultExceptions().initialCapitals, '__proto__']));
  expect(lists.initialCapitals.filter((word) => word === 'MHz')).toHaveLength(1);
  expect(lists.neverCorrect.at(-1)).toBe('teh');
  expect((await pane.store.open(SETTINGS)).get().neverCorrect).toEqual(['teh']);
});

test('an entry switches its database on, and undo brings back the one that it replaced', async () => {
  const { pane } = await openPane(['']);
  const [databases, settings] = await Promise.all([pane.store.open(USER_DATABASES), pane.store.open(SETTINGS)]);
  const listed = () => entriesIn(databases.get(), settings.get().disabledDatabases).map(({ rule }) => rule.to);
  await addEntry(pane, entryRule({ trigger: 'sh', replacement: 'shorthand' }));
  await addEntry(pane, { ...entryRule({ trigger: 'x', replacement: 'y' }), only: 'document' });
  await settings.update((old) => withDatabaseEnabled(old, 'personal', false));
  expect(listed()).toEqual([]);
  await addEntry(pane, entryRule({ trigger: 'sh', replacement: 'shear' }));
  expect(listed()).toEqual(['shear']);
  await pressInNotice(pane, 'Undo');
  expect(listed()).toEqual(['shorthand']);
});

test('the databases go to the worker only when they change, or when it has been started afresh', async () => {
  const calls: string[] = [];
  let isPrepared = false;
  const call = async (name: string, { engine }: { engine?: object }) => {
    calls.push(engine ? 'databases' : name);
    isPrepared ||= engine !== undefined;
    return isPrepared ? [] : 'unprepared';
  };
  const options = new State({});
  const typist = new RemoteTypist({ call } as unknown as WorkerClient, new State({}), options);
  const correct = () => typist.correct({ paragraph: createParagraph('a '), caret: 2 });
  await Promise.all([correct(), correct()]);
  options.set({});
  await correct();
  expect(calls.splice(0)).toEqual(['databases', 'correctTyping', 'correctTyping', 'prepareTypist', 'correctTyping']);
  isPrepared = false;
  expect(await correct()).toEqual([]);
  expect(calls).toEqual(['correctTyping', 'databases', 'correctTyping']);
});

test('undo says when a correction has been typed over, and then moves on to the one before', async () => {
  const { word, pane, type, typing } = await openTyping('See');
  await type(' teh adn ');
  await until(() => typing.recent.get().length === 2);
  word.coauthor.replace(0, 8, 11, 'plus');
  await runInPane(pane, 'undoLast');
  expect([lastNotice(pane).intent, word.paragraphs()]).toEqual(['warning', ['See the plus ']]);
  await runInPane(pane, 'undoLast');
  expect(word.paragraphs()).toEqual(['See teh plus ']);
});

test('a word that is typed again and again stops being flagged, and a choice never lands on other text', async () => {
  const { word, pane, type, typing } = await openTyping('We saw the');
  await (await pane.store.open(SPELLING)).update((old) => ({ ...old, isOn: true }));
  const flagged: string[] = [];
  typing.speller.subscribe(() => flagged.push(typing.speller.get()?.word.text ?? ''));
  await type(' flocx and flocx and flocx in haedphoens ');
  await until(() => flagged.includes('haedphoens'));
  expect(flagged).toEqual(['flocx', 'flocx', 'haedphoens']);

  word.user.type('\b'.repeat(11) + 'water ');
  await typing.choose(0);
  expect(lastNotice(pane).text).toContain('no longer where it was typed');
  expect(word.paragraphs()[0]).toMatch(/ in water $/);
});

test("two pages on one document keep each other's settings, and share one change log", async () => {
  const userBackend = memoryBackend();
  const { word, pane } = await openPane(['H2O'], { userBackend });
  const history = await historyOf(pane);
  const ignored = await pane.documentStore.open(IGNORED_IN_DOCUMENT);
  await word.reloadPane();
  await fixNow(paneOnWord({ userBackend }));
  await ignored.update(() => ['B12']);
  expect([...word.model.document.addIn.values.keys()].sort()).toEqual(['document-id', 'ignored']);

  await pane.documentStore.refresh();
  await pane.store.refresh();
  expect(history.get()).toHaveLength(1);
});
