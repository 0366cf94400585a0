import { Button } from '@fluentui/react-components';
import { type ReactNode, useEffect, useState } from 'react';
import { timeOf } from '../i18n/messages';
import { writeBackup } from '../storage/backup';
import type { SetAside } from '../storage/set-aside';
import { ConfirmButton, Hint, Row, Section, TextExport, useMessages, useObservable, usePane } from '../ui';
import { messages } from './messages';
import { restoreBackup } from './restore';

function SetAsideItem({ item }: { item: SetAside }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const [isExported, setExported] = useState(false);
  const canRestore = item.reason === 'replaced' || item.reason === 'conflict';
  return (
    <>
      <div>
        {m.setAsideReasons[item.reason]}
        <Hint>{timeOf(item.date, pane.language)}</Hint>
      </div>
      <Row>
        {canRestore && (
          <Button size="small" onClick={() => void restoreBackup(pane, () => writeBackup(item.entries))}>
            {m.bringBack}
          </Button>
        )}
        <Button size="small" aria-expanded={isExported} onClick={() => setExported(!isExported)}>
          {m.export}
        </Button>
        <ConfirmButton confirmation={m.confirmDelete} onConfirm={() => void pane.store.remove(item.key)}>
          {m.delete}
        </ConfirmButton>
      </Row>
      {isExported && <TextExport fileName="emend-set-aside.json" text={writeBackup(item.entries)} />}
    </>
  );
}

export function SetAsideSection(): ReactNode {
  const { store, tab } = usePane();
  const m = useMessages(messages);
  const revision = useObservable(store.revision);
  const isInView = useObservable(tab) === 'settings';
  const [items, setItems] = useState<SetAside[]>([]);
  useEffect(() => {
    // A store that cannot be read has a notice of its own.
    if (isInView) store.setAside().then(setItems, () => setItems([]));
  }, [store, revision, isInView]);
  if (items.length === 0) return null;
  return (
    <Section title={m.setAside}>
      <Hint>{m.setAsideHint}</Hint>
      {items.map((item) => (
        <SetAsideItem key={item.key} item={item} />
      ))}
    </Section>
  );
}
