import { Button } from '@fluentui/react-components';
import { ArrowDownRegular } from '@fluentui/react-icons/svg/arrow-down';
import { ArrowUpRegular } from '@fluentui/react-icons/svg/arrow-up';
import { DeleteRegular } from '@fluentui/react-icons/svg/delete';
import type { ReactElement, ReactNode } from 'react';
import type { Rule } from '../../rules/rule';
import { offerTypingFor } from '../typing/switch';
import { useMessages, usePane } from '../ui';
import { change, deleteRule, offerUndo } from './commands';
import { RuleEditor } from './editor';
import { addRules, indexOfRule, moveRule, newRules, removeRule, replaceRule } from './edits';
import { useDatabases } from './hooks';
import { messages } from './messages';
import { navigationOf, type RouteOf } from './navigation';
import { Column, SubScreen } from './parts';

const NO_RULES: Rule[] = [];

export function RuleScreen({ home, rule: initial, isExisting }: RouteOf<'rule'>): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const { back } = navigationOf(pane);
  const database = useDatabases().find(home.id);
  const rules = database?.rules ?? NO_RULES;
  const original = isExisting ? initial : undefined;
  const index = original ? indexOfRule(rules, original) : -1;

  function save(rule: Rule): void {
    back();
    void change(pane, original ? replaceRule(home, original, rule) : addRules(home, [rule]));
    if (!original) void offerTypingFor(pane, [rule]);
    if (original && index < 0) pane.notices.show({ id: 'rule-saved', intent: 'warning', text: m.changedElsewhere });
    else if (!original && newRules(rules, [rule]).length > 0)
      offerUndo(pane, 'rule-saved', m.ruleAdded(home.name), removeRule(home.id, rule));
  }

  const iconButton = (label: string, icon: ReactElement, onClick: () => void, isDisabled = false): ReactNode => (
    <Button
      appearance="subtle"
      icon={icon}
      aria-label={label}
      title={label}
      disabledFocusable={isDisabled}
      onClick={onClick}
    />
  );
  const buttons = database && original && index >= 0 && (
    <>
      {iconButton(m.moveUp, <ArrowUpRegular />, () => void change(pane, moveRule(home.id, original, -1)), index === 0)}
      {iconButton(
        m.moveDown,
        <ArrowDownRegular />,
        () => void change(pane, moveRule(home.id, original, 1)),
        index === rules.length - 1,
      )}
      {iconButton(m.delete, <DeleteRegular />, () => {
        back();
        deleteRule(pane, database, original);
      })}
    </>
  );

  return (
    <SubScreen title={index >= 0 ? m.ruleNumber(index + 1, rules.length) : m.newRuleIn(home.name)} buttons={buttons}>
      <Column>
        <RuleEditor rules={rules} initial={initial} isExisting={isExisting} onSave={save} onCancel={back} />
      </Column>
    </SubScreen>
  );
}
