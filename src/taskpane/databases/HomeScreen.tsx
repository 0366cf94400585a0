import { Button, Link } from '@fluentui/react-components';
import { AddRegular } from '@fluentui/react-icons/svg/add';
import { ArrowImportRegular } from '@fluentui/react-icons/svg/arrow-import';
import { type ReactNode, useEffect, useRef } from 'react';
import type { BuiltInId } from '../../engine';
import type { Database } from '../../rules/rule';
import { SETTINGS, withDatabaseEnabled } from '../records';
import { messages as reviewMessages } from '../review/messages';
import { TeamSection } from '../team/TeamSection';
import { Hint, Page, Row, Section, useMessages, usePane, useRecord } from '../ui';
import { databaseCommands } from './commands';
import { DatabaseRow } from './DatabaseRow';
import { EmbeddedSection } from './embedding/EmbeddedSection';
import { ruleFromSelection } from './from-selection';
import { useDatabases } from './hooks';
import { messages } from './messages';
import { navigationOf } from './navigation';

export function HomeScreen(): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const { builtIn } = useMessages(reviewMessages);
  const { open } = navigationOf(pane);
  const { own, embedded, personal } = useDatabases();
  const [settings, updateSettings] = useRecord(SETTINGS);

  const firstButton = useRef<HTMLButtonElement>(null);
  const rowCount = own.length + embedded.length;
  const earlierCount = useRef(rowCount);

  useEffect(() => {
    // A row that is deleted from its own menu takes the focus with it.
    const isFocusLost = document.hasFocus() && !document.activeElement?.closest('main');
    if (rowCount < earlierCount.current && isFocusLost) firstButton.current?.focus();
    earlierCount.current = rowCount;
  }, [rowCount]);

  const switchOf = (id: string): { isOn: boolean; onSwitch(isOn: boolean): void } => ({
    isOn: !settings.disabledDatabases.includes(id),
    onSwitch: (isOn) => void updateSettings((old) => withDatabaseEnabled(old, id, isOn)),
  });
  const rowOf = (database: Database): ReactNode => (
    <DatabaseRow
      key={database.id}
      name={database.name}
      detail={m.rules(database.rules.length)}
      onOpen={() => open({ screen: 'database', id: database.id })}
      commands={databaseCommands(pane, own, database)}
      {...switchOf(database.id)}
    />
  );

  return (
    <Page>
      <Section title={m.yours}>
        <Row>
          <Button
            ref={firstButton}
            appearance="primary"
            icon={<AddRegular />}
            onClick={() => open({ screen: 'rule', home: personal })}
          >
            {m.newRule}
          </Button>
          <Button icon={<ArrowImportRegular />} onClick={() => open({ screen: 'import' })}>
            {m.import}
          </Button>
        </Row>
        {own.length === 0 && <Hint>{m.noneYet}</Hint>}
        {own.map(rowOf)}
        {own.length > 1 && <Hint>{m.inOrder}</Hint>}
        <Link as="button" onClick={() => void ruleFromSelection(pane, personal)}>
          {m.fromSelection}
        </Link>
        <Link as="button" onClick={() => open({ screen: 'name' })}>
          {m.newDatabase}
        </Link>
      </Section>
      <EmbeddedSection embedded={embedded} />
      <TeamSection />
      <Section title={m.builtIn}>
        {(Object.keys(builtIn) as BuiltInId[]).map((id) => (
          <DatabaseRow
            key={id}
            name={builtIn[id]}
            detail={m.about[id]}
            onOpen={() => open({ screen: 'builtIn', id })}
            {...switchOf(id)}
          />
        ))}
        <Link as="button" onClick={() => open({ screen: 'builtIn' })}>
          {m.searchBuiltIn}
        </Link>
      </Section>
    </Page>
  );
}
