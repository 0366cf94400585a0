import { Link } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { databaseCommands } from '../databases/commands';
import { DatabaseRow } from '../databases/DatabaseRow';
import { navigationOf } from '../databases/navigation';
import { SETTINGS, withDatabaseEnabled } from '../records';
import { Section, useMessages, usePane, useRecord } from '../ui';
import { Message } from './Message';
import { messages } from './messages';
import { type Subscription, SUBSCRIPTIONS } from './records';
import { refreshNow } from './refresh';
import { unsubscribe } from './subscriptions';
import { useStatus } from './use-status';

function SubscriptionRow({ subscription }: { subscription: Subscription }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const [, updateSettings] = useRecord(SETTINGS);
  const { name, database, isOn, isRefreshing, summary, warning } = useStatus(subscription);
  const { id } = subscription;
  return (
    <>
      <DatabaseRow
        name={name}
        detail={summary}
        isOn={isOn}
        onSwitch={(isOn) => void updateSettings((old) => withDatabaseEnabled(old, id, isOn))}
        onOpen={() => navigationOf(pane).open({ screen: 'subscription', id })}
        commands={[
          { label: m.refreshNow, isDisabled: isRefreshing, run: () => void refreshNow(pane, id) },
          ...(database ? databaseCommands(pane, [], database) : []),
          { label: m.unsubscribe, run: () => void unsubscribe(pane, subscription) },
        ]}
      />
      {warning && <Message intent="warning" text={warning} />}
    </>
  );
}

/** The subscriptions, on the first screen of the Databases tab. */
export function TeamSection(): ReactNode {
  const { open } = navigationOf(usePane());
  const m = useMessages(messages);
  const [subscriptions] = useRecord(SUBSCRIPTIONS);
  return (
    <Section title={m.title}>
      {subscriptions.map((subscription) => (
        <SubscriptionRow key={subscription.id} subscription={subscription} />
      ))}
      <Link as="button" onClick={() => open({ screen: 'subscribe' })}>
        {m.subscribeByUrl}
      </Link>
    </Section>
  );
}
