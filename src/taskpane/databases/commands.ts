/** What the user can do to a database or a rule. */
import { ruleKey } from '../../core';
import type { Database, Rule } from '../../rules/rule';
import { oncePerPane, type Pane } from '../pane';
import { randomId } from '../random-id';
import { SETTINGS, USER_DATABASES, withDatabaseEnabled, withRuleSetting } from '../records';
import * as edits from './edits';
import { embed } from './embedding/commands';
import { messages } from './messages';
import { navigationOf } from './navigation';

export interface Command {
  label: string;
  isDisabled?: boolean;
  run(): void;
}

export async function change(pane: Pane, edit: edits.Edit): Promise<void> {
  await (await pane.store.open(USER_DATABASES)).update(edit);
}

export function offerUndo(pane: Pane, id: string, text: string, undoing: edits.Edit): void {
  const run = (): void => {
    pane.notices.dismiss(id);
    void change(pane, undoing);
  };
  pane.notices.show({ id, intent: 'info', text, actions: [{ label: messages[pane.language].undo, run }] });
}

/** The copy starts switched off, lest every rule act twice. */
async function duplicate(pane: Pane, database: Database): Promise<void> {
  const [databases, settings] = await Promise.all([pane.store.open(USER_DATABASES), pane.store.open(SETTINGS)]);
  const m = messages[pane.language];
  const copy = { ...database, id: randomId(), name: edits.unusedName(databases.get(), m.copyOf(database.name)) };
  const prefix = ruleKey({ database: database.id, rule: '' });
  void settings.update((old) => {
    const copied = Object.entries(old.ruleSettings)
      .filter(([key]) => key.startsWith(prefix))
      .map(([key, setting]) => [ruleKey({ database: copy.id, rule: key.slice(prefix.length) }), setting]);
    return {
      ...withDatabaseEnabled(old, copy.id, false),
      ruleSettings: { ...old.ruleSettings, ...Object.fromEntries(copied) },
    };
  });
  const index = databases.get().findIndex(({ id }) => id === database.id);
  void databases.update(edits.insertDatabase(copy, index < 0 ? Infinity : index + 1));
  pane.notices.show({ id: 'duplicated', intent: 'success', text: m.duplicated(copy.name) });
}

/** For a database that somebody else keeps. */
export function ownCopy(pane: Pane, database: Database): Command {
  return { label: messages[pane.language].copyToOwn, run: () => void duplicate(pane, database) };
}

export function databaseCommands(pane: Pane, databases: readonly Database[], database: Database): Command[] {
  const m = messages[pane.language];
  const { open } = navigationOf(pane);
  const { id } = database;
  const index = databases.indexOf(database);
  const exporting = { label: m.export, run: () => open({ screen: 'export', id }) };
  if (index < 0) return [ownCopy(pane, database), exporting];

  const remove = (): void => {
    navigationOf(pane).set([]);
    void change(pane, edits.removeDatabase(id));
    offerUndo(pane, `deleted-${id}`, m.deleted(database.name), edits.insertDatabase(database, index));
  };
  return [
    { label: m.rename, run: () => open({ screen: 'name', id }) },
    { label: m.duplicate, run: () => void duplicate(pane, database) },
    { label: m.moveUp, isDisabled: index === 0, run: () => void change(pane, edits.moveDatabase(id, -1)) },
    {
      label: m.moveDown,
      isDisabled: index === databases.length - 1,
      run: () => void change(pane, edits.moveDatabase(id, 1)),
    },
    { label: m.importInto, run: () => open({ screen: 'import', into: id }) },
    exporting,
    { label: m.embed, run: () => void embed(pane, database) },
    { label: m.delete, run: remove },
  ];
}

const DELETED_RULES = 'deleted-rules';
/** What brings back the rules that the notice on show counts, the last deleted first. */
const restorations = oncePerPane((): edits.Edit[] => []);

export function deleteRule(pane: Pane, database: Database, rule: Rule): void {
  const index = edits.indexOfRule(database.rules, rule);
  if (index < 0) return;
  const pending = restorations(pane);
  if (!pane.notices.get().some(({ id }) => id === DELETED_RULES)) pending.length = 0;
  pending.unshift(edits.insertRule(database, database.rules[index], index));
  const steps = [...pending];
  void change(pane, edits.removeRule(database.id, rule));
  offerUndo(pane, DELETED_RULES, messages[pane.language].rulesDeleted(steps.length), (old) =>
    steps.reduce((databases, step) => step(databases), [...old]),
  );
}

export async function switchRule(pane: Pane, key: string, isOn: boolean): Promise<void> {
  await (await pane.store.open(SETTINGS)).update((old) => withRuleSetting(old, key, isOn ? undefined : 'off'));
}

/** A rule of the user's gets an id first, so that its setting stays with it when other rules come and go. */
export async function switchOwnRule(pane: Pane, database: string, rule: Rule, isOn: boolean): Promise<void> {
  const id = rule.id ?? randomId();
  await Promise.all([
    rule.id ?? change(pane, edits.nameRule(database, rule, id)),
    switchRule(pane, ruleKey({ database, rule: id }), isOn),
  ]);
}
