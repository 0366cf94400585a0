import { Button } from '@fluentui/react-components';
import { AddRegular } from '@fluentui/react-icons/svg/add';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { ruleKey } from '../../core';
import { type Database, ruleId } from '../../rules/rule';
import { SETTINGS } from '../records';
import { Hint, useMessages, usePane, useRecord, visibleText } from '../ui';
import { CommandMenu } from './CommandMenu';
import { databaseCommands, deleteRule, switchOwnRule, switchRule } from './commands';
import { ruleFromSelection } from './from-selection';
import { useDatabases } from './hooks';
import { messages } from './messages';
import { navigationOf, type RouteOf } from './navigation';
import { Column, Foot, SearchBar, SubScreen } from './parts';
import { RuleList } from './RuleList';
import { findRules } from './search';

export function DatabaseScreen({ id }: RouteOf<'database'>): ReactNode {
  const m = useMessages(messages);
  const { own, find } = useDatabases();
  const database = find(id);
  if (database) return <Rules database={database} own={own} />;
  return (
    <SubScreen title={m.gone}>
      <Column>{m.goneHint}</Column>
    </SubScreen>
  );
}

function Rules({ database, own }: { database: Database; own: Database[] }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const [{ ruleSettings }] = useRecord(SETTINGS);
  const [typed, setTyped] = useState('');
  const query = useDeferredValue(typed);
  const { id, name, description, rules } = database;
  const shown = useMemo(() => findRules(rules, query), [rules, query]);
  const { open } = navigationOf(pane);
  const isOwn = own.includes(database);
  const home = { id, name };

  const keyOf = (index: number): string => ruleKey({ database: id, rule: ruleId(rules[index], index) });
  const isOn = (index: number): boolean => ruleSettings[keyOf(index)] !== 'off';
  const flip = (index: number): void =>
    void (isOwn ? switchOwnRule(pane, id, rules[index], !isOn(index)) : switchRule(pane, keyOf(index), !isOn(index)));
  const fromSelection = { label: m.fromSelection, run: () => void ruleFromSelection(pane, home) };
  const commands = [...(isOwn ? [fromSelection] : []), ...databaseCommands(pane, own, database)];
  const editing = isOwn && {
    onOpen: (index: number) => open({ screen: 'rule', home, rule: rules[index], isExisting: true }),
    onDelete: (index: number) => deleteRule(pane, database, rules[index]),
  };

  return (
    <SubScreen title={name} buttons={<CommandMenu label={m.moreFor(visibleText(name))} commands={commands} />}>
      <SearchBar query={typed} onChange={setTyped}>
        {isOwn && (
          <Button
            appearance="primary"
            icon={<AddRegular />}
            aria-label={m.newRule}
            title={m.newRule}
            onClick={() => open({ screen: 'rule', home })}
          />
        )}
      </SearchBar>
      {shown.length > 0 ? (
        <RuleList key={query} label={m.ruleList} rules={rules} shown={shown} switches={{ isOn, flip }} {...editing} />
      ) : (
        <Column>
          <Hint>{rules.length > 0 ? m.noMatch : m.noRules}</Hint>
        </Column>
      )}
      {shown.length > 0 && (
        <Foot>
          {description && <Hint>{visibleText(description.slice(0, 200))}</Hint>}
          <div role="status">
            <Hint>
              {shown.length < rules.length ? m.someRules(shown.length, rules.length) : m.rules(rules.length)} ·{' '}
              {isOwn ? m.keys : m.readOnly}
            </Hint>
          </div>
        </Foot>
      )}
    </SubScreen>
  );
}
