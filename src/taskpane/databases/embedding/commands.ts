import { ruleKey } from '../../../core';
import { type Database, ruleId } from '../../../rules/rule';
import type { Pane } from '../../pane';
import { randomId } from '../../random-id';
import { SETTINGS, type Settings, withDatabaseEnabled, withMember } from '../../records';
import { changeDatabase, insertDatabase, removeDatabase } from '../edits';
import { navigationOf } from '../navigation';
import { type Embedded, embeddedIn } from './embedded';
import { messages } from './messages';
import { CONSENTS, EMBEDDED_DATABASES } from './records';

/** Room for about 20,000 entries. Word reads all of a document's settings each time that it opens the pane. */
const MOST_CHARACTERS = 2_000_000;
const NOTICE = 'embedding';

const questionId = ({ copyId }: Embedded): string => `embedded-${copyId}`;

/** What a co-author should get: the database as it acts for the user. */
export function sharedContent(
  { id, name, description, rules }: Database,
  { ruleSettings }: Settings,
): Omit<Database, 'id'> {
  const isOn = (rule: Database['rules'][number], index: number): boolean =>
    ruleSettings[ruleKey({ database: id, rule: ruleId(rule, index) })] !== 'off';
  return { name, description, rules: rules.filter(isOn) };
}

/** Puts a copy of the user's database into the document, in place of their earlier one. */
export async function embed(pane: Pane, database: Database): Promise<void> {
  const m = messages[pane.language];
  const content = sharedContent(database, (await pane.store.open(SETTINGS)).get());
  if (JSON.stringify(content).length > MOST_CHARACTERS)
    return pane.notices.show({ id: NOTICE, intent: 'error', text: m.tooLarge });
  const earlier = (await embeddedIn(pane)).get().find(({ original }) => original?.id === database.id);
  const id = earlier?.copyId ?? randomId();
  await (
    await pane.store.open(CONSENTS)
  ).update((old) => ({ ...old, originals: { ...old.originals, [id]: database.id } }));
  const copies = await pane.documentStore.open(EMBEDDED_DATABASES);
  const isSaved = await copies.update(earlier ? changeDatabase(id, () => content) : insertDatabase({ id, ...content }));
  if (isSaved) pane.notices.show({ id: NOTICE, intent: 'success', text: m.embedded(database.name) });
}

export async function removeEmbedded(pane: Pane, embedded: Embedded): Promise<void> {
  const m = messages[pane.language];
  const copies = await pane.documentStore.open(EMBEDDED_DATABASES);
  const index = copies.get().findIndex(({ id }) => id === embedded.copyId);
  const copy = copies.get()[index];
  pane.notices.dismiss(questionId(embedded));
  if (!copy || !(await copies.update(removeDatabase(copy.id)))) return;
  const undo = (): void => {
    pane.notices.dismiss(NOTICE);
    void copies.update(insertDatabase(copy, index));
  };
  pane.notices.show({
    id: NOTICE,
    intent: 'info',
    text: m.removed(copy.name),
    actions: [{ label: m.undo, run: undo }],
  });
}

export async function answer(pane: Pane, embedded: Embedded, isAgreed: boolean): Promise<void> {
  const { fingerprint, database } = embedded;
  pane.notices.dismiss(questionId(embedded));
  const [consents, settings] = await Promise.all([pane.store.open(CONSENTS), pane.store.open(SETTINGS)]);
  if (isAgreed) void settings.update((old) => withDatabaseEnabled(old, database.id, true));
  await consents.update((old) => ({
    ...old,
    agreed: withMember(old.agreed, fingerprint, isAgreed),
    declined: withMember(old.declined, fingerprint, !isAgreed),
  }));
}

export async function askAboutNew(pane: Pane): Promise<void> {
  const m = messages[pane.language];
  for (const embedded of (await embeddedIn(pane)).get().filter(({ status }) => status === 'new')) {
    const { id, name, rules } = embedded.database;
    const show = (): void => {
      navigationOf(pane).set([{ screen: 'database', id }]);
      pane.tab.set('databases');
    };
    const actions = [
      { label: m.showRules, run: show },
      { label: m.switchOn, run: () => void answer(pane, embedded, true) },
      { label: m.decline, run: () => void answer(pane, embedded, false) },
    ];
    pane.notices.show({
      id: questionId(embedded),
      intent: 'info',
      text: m.question(name.slice(0, 80), rules.length),
      actions,
    });
  }
}
