import { use, useMemo } from 'react';
import type { Database } from '../../rules/rule';
import { addedDatabases, PERSONAL_DATABASE_ID, USER_DATABASES } from '../records';
import { messages } from '../spelling/messages';
import { useMessages, useObservable, usePane, useRecord } from '../ui';
import type { Home } from './edits';
import { type Embedded, embeddedIn } from './embedding/embedded';

export interface Databases {
  own: Database[];
  embedded: Embedded[];
  find(id: string | undefined): Database | undefined;
  /** Where a rule goes that is made outside any database. */
  personal: Home;
}

export function useDatabases(): Databases {
  const pane = usePane();
  const { personalDatabase } = useMessages(messages);
  const [own] = useRecord(USER_DATABASES);
  const embedded = useObservable(use(embeddedIn(pane)));
  const added = useObservable(use(addedDatabases(pane)));
  return useMemo(() => {
    const known = [...own, ...embedded.map(({ database }) => database)];
    const find = (id: string | undefined): Database | undefined =>
      [...known, ...added].find((database) => database.id === id);
    return {
      own,
      embedded,
      find,
      personal: find(PERSONAL_DATABASE_ID) ?? { id: PERSONAL_DATABASE_ID, name: personalDatabase },
    };
  }, [own, embedded, added, personalDatabase]);
}
