import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { type ReactNode, useMemo, useState } from 'react';
import { Reports } from '../databases/importing/Reports';
import { RuleList } from '../databases/RuleList';
import { Hint, Row, Section, useMessages, usePane, useRecord, visibleText } from '../ui';
import { ChoiceFields } from './ChoiceFields';
import { rulesActingOn } from './databases';
import { messages } from './messages';
import type { FetchedList } from './read-job';
import { type Choices, SUBSCRIPTIONS } from './records';
import { subscribe } from './subscriptions';

const ROW_HEIGHT = 32;
const MOST_ROWS = 4.5;
const FIRST_CHOICES: Choices = { hours: 24, actsOn: 'asWritten' };

const useStyles = makeStyles({
  rules: {
    display: 'flex',
    flexDirection: 'column',
    border: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
});

interface Props {
  url: string;
  fetched: FetchedList;
  onDone(): void;
}

/** What was fetched, the choices about it, and the button that subscribes. */
export function ListPreview({ url, fetched, onDone }: Props): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const styles = useStyles();
  const existing = useRecord(SUBSCRIPTIONS)[0].find((each) => each.url === url);
  const [{ hours, actsOn }, setChoices] = useState<Choices>(existing ?? FIRST_CHOICES);
  const { database, skipped, notes, countedBy } = fetched.list;
  const rules = useMemo(() => rulesActingOn(database.rules, actsOn), [database, actsOn]);
  const title = visibleText(m.preview(database.name, rules.length));

  function finish(): void {
    void subscribe(pane, url, fetched, { hours, actsOn });
    onDone();
  }

  return (
    <>
      <Section title={title}>
        {rules.length > 0 && (
          <div className={styles.rules} style={{ height: Math.min(rules.length + 0.5, MOST_ROWS) * ROW_HEIGHT }}>
            <RuleList label={title} rules={rules} />
          </div>
        )}
        <Reports skipped={skipped} notes={notes} countedBy={countedBy} />
      </Section>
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
