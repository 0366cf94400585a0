import { Button } from '@fluentui/react-components';
import { type ReactNode, useMemo, useState } from 'react';
import { ListContents } from '../databases/importing/ListContents';
import { Hint, Row, useMessages, usePane, useRecord, visibleText } from '../ui';
import { ChoiceFields } from './ChoiceFields';
import { rulesActingOn } from './databases';
import { messages } from './messages';
import type { FetchedList } from './read-job';
import { type Choices, SUBSCRIPTIONS } from './records';
import { subscribe } from './subscriptions';

const FIRST_CHOICES: Choices = { hours: 24, actsOn: 'asWritten' };

interface Props {
  url: string;
  fetched: FetchedList;
  onDone(): void;
}

/** What was fetched, the choices about it, and the button that subscribes. */
export function ListPreview({ url, fetched, onDone }: Props): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const existing = useRecord(SUBSCRIPTIONS)[0].find((each) => each.url === url);
  const [{ hours, actsOn }, setChoices] = useState<Choices>(existing ?? FIRST_CHOICES);
  const { database } = fetched.list;
  const rules = useMemo(() => rulesActingOn(database.rules, actsOn), [database, actsOn]);
  const title = visibleText(m.preview(database.name, rules.length));

  function finish(): void {
    void subscribe(pane, url, fetched, { hours, actsOn });
    onDone();
  }

  return (
    <>
      <ListContents title={title} rules={rules} reports={fetched.list} />
      <ChoiceFields
        rules={database.rules}
        choices={{ hours, actsOn }}
        onChange={(change) => setChoices({ hours, actsOn, ...change })}
      />
      <Row>
        <Button appearance="primary" onClick={finish}>
          {existing ? m.replaceCopy : m.subscribe}
        </Button>
      </Row>
      <Hint>{m.trust}</Hint>
    </>
  );
}
