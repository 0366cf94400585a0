import { Button, Input } from '@fluentui/react-components';
import { DeleteRegular } from '@fluentui/react-icons/svg/delete';
import { SearchRegular } from '@fluentui/react-icons/svg/search';
import { type ReactNode, useDeferredValue, useMemo, useRef, useState } from 'react';
import { plainPattern } from '../../rules/plain-text';
import type { Rule } from '../../rules/rule';
import { deleteRule } from '../databases/commands';
import { RuleView } from '../databases/RuleView';
import { findRules } from '../databases/search';
import { Hint, useMessages, usePane } from '../ui';
import { ActionList, ActionRow } from './ActionList';
import type { Entry } from './entries';
import { messages } from './messages';

const MOST_SHOWN = 25;

/** `rules` are the entries' rules, in the same order. */
export function EntryList({ entries, rules }: { entries: Entry[]; rules: Rule[] }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const box = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const query = useDeferredValue(typed);
  const found = useMemo(() => findRules(rules, query), [rules, query]);

  const rows = found.slice(0, MOST_SHOWN).map((index) => {
    const { database, rule } = entries[index];
    const remove = (): void => {
      deleteRule(pane, database, rule);
      box.current?.focus({ preventScroll: true });
    };
    return (
      <ActionRow key={index} text={<RuleView rule={rule} />}>
        <Button
          appearance="subtle"
          size="small"
          icon={<DeleteRegular />}
          aria-label={m.labelFor(m.remove, plainPattern(rule.s1) ?? rule.s1)}
          title={m.remove}
          onClick={remove}
        />
      </ActionRow>
    );
  });

  return (
    <>
      <Input
        ref={box}
        type="search"
        contentBefore={<SearchRegular />}
        aria-label={m.findEntry}
        placeholder={m.findEntry}
        spellCheck={false}
        value={typed}
        onChange={(_, { value }) => setTyped(value)}
      />
      {rows.length > 0 && <ActionList label={m.entries(found.length)}>{rows}</ActionList>}
      {rows.length === 0 && <Hint>{entries.length > 0 ? m.noMatch : m.noEntries}</Hint>}
      {found.length > MOST_SHOWN && <Hint>{m.moreEntries(found.length - MOST_SHOWN)}</Hint>}
    </>
  );
}
