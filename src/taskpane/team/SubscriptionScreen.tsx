import { Button } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { navigationOf } from '../databases/navigation';
import { Column, SubScreen } from '../databases/parts';
import { Hint, Row, useMessages, usePane, useRecord, visibleText } from '../ui';
import { ChoiceFields } from './ChoiceFields';
import { Message } from './Message';
import { messages } from './messages';
import { type Subscription, SUBSCRIPTIONS } from './records';
import { refreshNow } from './refresh';
import { changeSubscription, unsubscribe } from './subscriptions';
import { useStatus } from './use-status';

function Details({ subscription }: { subscription: Subscription }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const { name, copy, isOn, isRefreshing, summary, warning } = useStatus(subscription);
  const { id, url, problem } = subscription;
  const { open, back } = navigationOf(pane);

  function remove(): void {
    back();
    void unsubscribe(pane, subscription);
  }

  return (
    <SubScreen title={name}>
      <Column>
        <div>
          {visibleText(url)}
          <Hint>{summary}</Hint>
          {!isOn && <Hint>{m.isOff}</Hint>}
        </div>
        {warning && <Message intent="warning" text={warning} />}
        <Row>
          <Button appearance="primary" disabledFocusable={isRefreshing} onClick={() => void refreshNow(pane, id)}>
            {m.refreshNow}
          </Button>
          {copy && <Button onClick={() => open({ screen: 'database', id })}>{m.showRules}</Button>}
          {problem?.cause === 'unlike' && (
            <Button onClick={() => open({ screen: 'subscribe', url })}>{m.showNew}</Button>
          )}
        </Row>
        <ChoiceFields
          rules={copy?.database.rules ?? []}
          choices={subscription}
          onChange={(change) => void changeSubscription(pane, id, change)}
        />
        <Row>
          <Button onClick={remove}>{m.unsubscribe}</Button>
        </Row>
      </Column>
    </SubScreen>
  );
}

export function SubscriptionScreen({ id }: { id: string }): ReactNode {
  const m = useMessages(messages);
  const subscription = useRecord(SUBSCRIPTIONS)[0].find((each) => each.id === id);
  if (subscription) return <Details subscription={subscription} />;
  return (
    <SubScreen title={m.title}>
      <Column>{m.gone}</Column>
    </SubScreen>
  );
}
