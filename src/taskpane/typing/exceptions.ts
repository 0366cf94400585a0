/** The three exception lists. Only the user's changes are stored, so a later release's defaults still arrive. */
import { defaultExceptions, type TypingExceptions } from '../../typing/settings';
import { oncePerPane, type Pane } from '../pane';
import { SETTINGS, withMember, withNeverCorrect } from '../records';
import { derived, type Observable } from '../state/observable';
import { arrayOf, isString, objectOf, type RecordType } from '../storage';

export type ListName = keyof TypingExceptions;
type CapitalLists = Omit<TypingExceptions, 'neverCorrect'>;

export interface ExceptionChanges {
  /** What is added to "never correct" holds for a review too, so it is kept with the general settings. */
  added: CapitalLists;
  removed: TypingExceptions;
}

const isList = arrayOf(isString);

export const EXCEPTION_CHANGES: RecordType<ExceptionChanges> = {
  key: 'typing-exceptions',
  version: 1,
  initial: {
    added: { noCapitalAfter: [], initialCapitals: [] },
    removed: { noCapitalAfter: [], initialCapitals: [], neverCorrect: [] },
  },
  isValid: objectOf<ExceptionChanges>({
    added: objectOf<CapitalLists>({ noCapitalAfter: isList, initialCapitals: isList }),
    removed: objectOf<TypingExceptions>({ noCapitalAfter: isList, initialCapitals: isList, neverCorrect: isList }),
  }),
};

/** Abbreviations count in any letter case, and with or without their full stop. */
function keyIn(list: ListName, word: string): string {
  return list === 'noCapitalAfter' ? word.toLowerCase().replace(/\.$/, '') : word;
}

function without(list: ListName, words: readonly string[], unwanted: readonly string[]): string[] {
  const keys = new Set(unwanted.map((word) => keyIn(list, word)));
  return words.filter((word) => !keys.has(keyIn(list, word)));
}

/** The lists as they act: the user's additions last, after the defaults in reverse alphabetical order. */
export const exceptionsOf = oncePerPane(async ({ store }): Promise<Observable<TypingExceptions>> => {
  const [changes, settings] = await Promise.all([store.open(EXCEPTION_CHANGES), store.open(SETTINGS)]);
  const defaults = defaultExceptions();
  return derived([changes, settings], () => {
    const { removed } = changes.get();
    const added = { ...changes.get().added, neverCorrect: settings.get().neverCorrect };
    const merged = (list: ListName): string[] => {
      const kept = without(list, defaults[list], [...removed[list], ...added[list]]);
      // A word list shows its last word first.
      return [...kept.sort((a, b) => b.localeCompare(a, 'en')), ...added[list]];
    };
    return {
      noCapitalAfter: merged('noCapitalAfter'),
      initialCapitals: merged('initialCapitals'),
      neverCorrect: merged('neverCorrect'),
    };
  });
});

function withAdded(old: ExceptionChanges, list: keyof CapitalLists, words: readonly string[]): ExceptionChanges {
  return {
    added: { ...old.added, [list]: [...without(list, old.added[list], words), ...new Set(words)] },
    removed: { ...old.removed, [list]: without(list, old.removed[list], words) },
  };
}

function withRemoved(old: ExceptionChanges, list: ListName, word: string): ExceptionChanges {
  const isDefault = defaultExceptions()[list].some((listed) => keyIn(list, listed) === keyIn(list, word));
  return {
    added: list === 'neverCorrect' ? old.added : { ...old.added, [list]: without(list, old.added[list], [word]) },
    removed: { ...old.removed, [list]: withMember(old.removed[list], word, isDefault) },
  };
}

export async function setException({ store }: Pane, list: ListName, word: string, isListed: boolean): Promise<void> {
  const [changes, settings] = await Promise.all([store.open(EXCEPTION_CHANGES), store.open(SETTINGS)]);
  if (list === 'neverCorrect') await settings.update((old) => withNeverCorrect(old, word, isListed));
  if (!isListed) await changes.update((old) => withRemoved(old, list, word));
  else if (list !== 'neverCorrect') await changes.update((old) => withAdded(old, list, [word]));
}

/** For the exception lists that come with another program's AutoCorrect file. */
export async function addTypingExceptions({ store }: Pane, lists: CapitalLists): Promise<void> {
  const changes = await store.open(EXCEPTION_CHANGES);
  await changes.update((old) =>
    withAdded(withAdded(old, 'noCapitalAfter', lists.noCapitalAfter), 'initialCapitals', lists.initialCapitals),
  );
}
