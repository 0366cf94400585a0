import type { Database, Rule } from '../../rules/rule';
import { change, offerUndo } from '../databases/commands';
import { addRules, removeRule } from '../databases/edits';
import type { Pane } from '../pane';
import { PERSONAL_DATABASE_ID, SETTINGS, USER_DATABASES, withDatabaseEnabled, withPersonalRule } from '../records';
import { messages as spellingMessages } from '../spelling/messages';
import { messages } from './messages';

/** A rule of the user's that acts while typing. */
export interface Entry {
  database: Database;
  rule: Rule;
}

/** The user's own corrections come first, the newest at the top, and then the other databases as they stand. */
export function entriesIn(databases: readonly Database[], disabled: readonly string[]): Entry[] {
  const entries = databases
    .filter(({ id }) => !disabled.includes(id))
    .flatMap((database) =>
      database.rules.filter(({ only }) => only !== 'document').map((rule) => ({ database, rule })),
    );
  const isPersonal = ({ database }: Entry): boolean => database.id === PERSONAL_DATABASE_ID;
  return [...entries.filter(isPersonal).reverse(), ...entries.filter((entry) => !isPersonal(entry))];
}

/** It takes the place of an earlier one for the same text, and its database is switched on, so that it acts at once. */
export async function addEntry(pane: Pane, rule: Rule): Promise<void> {
  const m = messages[pane.language];
  const [databases, settings] = await Promise.all([pane.store.open(USER_DATABASES), pane.store.open(SETTINGS)]);
  const personal = databases.get().find(({ id }) => id === PERSONAL_DATABASE_ID);
  const home = personal ?? { id: PERSONAL_DATABASE_ID, name: spellingMessages[pane.language].personalDatabase };
  const replaced = personal?.rules.filter(({ s1, s2 }) => s1 === rule.s1 && s2 === rule.s2) ?? [];

  const saving: Promise<unknown>[] = [change(pane, (old) => withPersonalRule(old, rule, home.name))];
  if (settings.get().disabledDatabases.includes(home.id)) {
    saving.push(settings.update((old) => withDatabaseEnabled(old, home.id, true)));
  }
  await Promise.all(saving);
  const text = replaced.length > 0 ? m.replacedEntry(home.name) : m.addedEntry(home.name);
  offerUndo(pane, 'added-entry', text, (old) => addRules(home, replaced)(removeRule(home.id, rule)(old)));
}
