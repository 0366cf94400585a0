/** The databases that travel in the document, and which of them the user has agreed to. */
import type { Database } from '../../../rules/rule';
import { oncePerPane, type Pane } from '../../pane';
import { USER_DATABASES } from '../../records/user-databases';
import { derived, type Observable, State } from '../../state/observable';
import { CONSENTS, EMBEDDED_DATABASES } from './records';

export interface Embedded {
  /** Its id in the document. */
  copyId: string;
  /** With an id that no other database can have. */
  database: Database;
  fingerprint: string;
  /** `own`: the user embedded it, and their own database acts in its place. */
  status: 'own' | 'agreed' | 'declined' | 'new';
  original?: Database;
}

type Checked = Pick<Embedded, 'copyId' | 'database' | 'fingerprint'>;

async function check(pane: Pane, copy: Database): Promise<Checked[]> {
  // A copy that cannot be checked stays in the document, and does not act.
  const checked = await pane.worker.call('checkEmbedded', copy).catch(() => undefined);
  if (!checked) return [];
  const description = typeof copy.description === 'string' ? copy.description : undefined;
  const database = { id: `document:${copy.id}`, name: copy.name, description, rules: checked.rules };
  return [{ copyId: copy.id, database, fingerprint: checked.fingerprint }];
}

export const embeddedIn = oncePerPane(async (pane): Promise<Observable<Embedded[]>> => {
  const [copies, consents, own] = await Promise.all([
    pane.documentStore.open(EMBEDDED_DATABASES),
    pane.store.open(CONSENTS),
    pane.store.open(USER_DATABASES),
  ]);
  const checked = new State<Checked[]>([]);
  const refresh = async (): Promise<void> => {
    const present = copies.get();
    const results = await Promise.all(present.map((copy) => check(pane, copy)));
    if (present === copies.get()) checked.set(results.flat());
  };
  copies.subscribe(() => void refresh());
  await refresh();

  return derived([checked, consents, own], () => {
    const { agreed, declined, originals } = consents.get();
    return checked.get().map((copy): Embedded => {
      const original = own.get().find(({ id }) => id === originals[copy.copyId]);
      const answer = agreed.includes(copy.fingerprint)
        ? 'agreed'
        : declined.includes(copy.fingerprint)
          ? 'declined'
          : 'new';
      return { ...copy, original, status: original ? 'own' : answer };
    });
  });
});

/** The engine's source of embedded databases. It asks the user about those that are new to them. */
export async function agreedDatabases(pane: Pane): Promise<Observable<readonly Database[]>> {
  const embedded = await embeddedIn(pane);
  if (embedded.get().some(({ status }) => status === 'new')) {
    void import(/* webpackChunkName: "embedding" */ './commands').then(({ askAboutNew }) => askAboutNew(pane));
  }
  // It changes only when its databases do, since each change has the engine built anew.
  const agreed = new State<readonly Database[]>([]);
  const refresh = (): void => {
    const next = embedded.get().flatMap(({ status, database }) => (status === 'agreed' ? [database] : []));
    if (next.length !== agreed.get().length || next.some((database, index) => database !== agreed.get()[index]))
      agreed.set(next);
  };
  embedded.subscribe(refresh);
  refresh();
  return agreed;
}
