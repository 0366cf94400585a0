import { type ReactNode, useMemo } from 'react';
import { SETTINGS } from '../../records';
import { Section, useMessages, usePane, useRecord } from '../../ui';
import { ownCopy } from '../commands';
import { DatabaseRow } from '../DatabaseRow';
import { messages as tabMessages } from '../messages';
import { navigationOf } from '../navigation';
import { answer, embed, removeEmbedded, sharedContent } from './commands';
import type { Embedded } from './embedded';
import { messages } from './messages';

function EmbeddedRow({ embedded }: { embedded: Embedded }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const tab = useMessages(tabMessages);
  const [settings] = useRecord(SETTINGS);
  const { database, original, status } = embedded;
  const isOutdated = useMemo(
    () => original && JSON.stringify(sharedContent(original, settings).rules) !== JSON.stringify(database.rules),
    [original, settings, database],
  );
  return (
    <DatabaseRow
      name={database.name}
      detail={`${tab.rules(database.rules.length)} · ${m.status[isOutdated ? 'outdated' : status]}`}
      isOn={status === 'agreed' && !settings.disabledDatabases.includes(database.id)}
      onSwitch={original ? undefined : (isOn) => void answer(pane, embedded, isOn)}
      onOpen={() => navigationOf(pane).open({ screen: 'database', id: database.id })}
      commands={[
        original ? { label: m.update, run: () => void embed(pane, original) } : ownCopy(pane, database),
        { label: m.remove, run: () => void removeEmbedded(pane, embedded) },
      ]}
    />
  );
}

export function EmbeddedSection({ embedded }: { embedded: readonly Embedded[] }): ReactNode {
  const m = useMessages(messages);
  if (embedded.length === 0) return null;
  return (
    <Section title={m.inDocument}>
      {embedded.map((each) => (
        <EmbeddedRow key={each.copyId} embedded={each} />
      ))}
    </Section>
  );
}
