import type { CapitalExceptions } from '../../../formats';
import type { Database } from '../../../rules/rule';
import type { Pane } from '../../pane';
import { randomId } from '../../random-id';
import { USER_DATABASES } from '../../records';
import { addTypingExceptions } from '../../typing/exceptions';
import { offerTypingFor } from '../../typing/switch';
import { offerUndo } from '../commands';
import { addRules, insertDatabase, newRules, removeRules, unusedName } from '../edits';
import { navigationOf } from '../navigation';
import { messages } from './messages';

const NOTICE = 'imported';

interface Import {
  database: Database;
  /** Without it, the list becomes a new database. */
  into?: Database;
  exceptions?: CapitalExceptions;
}

export async function finishImport(pane: Pane, { database, into, exceptions }: Import): Promise<void> {
  const m = messages[pane.language];
  const databases = await pane.store.open(USER_DATABASES);
  const id = into?.id ?? randomId();
  const { length } = database.rules;
  if (into) {
    const added = newRules(into.rules, database.rules);
    void databases.update(addRules(into, added));
    offerUndo(pane, NOTICE, m.added(added.length, length - added.length, into.name), removeRules(id, added));
  } else {
    if (length > 0)
      void databases.update(insertDatabase({ ...database, id, name: unusedName(databases.get(), database.name) }));
    pane.notices.show({ id: NOTICE, intent: 'success', text: length > 0 ? m.imported(length) : m.exceptionsImported });
  }
  navigationOf(pane).set(length > 0 ? [{ screen: 'database', id }] : []);
  await offerTypingFor(pane, database.rules);
  if (exceptions) await addTypingExceptions(pane, exceptions);
}
