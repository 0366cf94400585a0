import { type ReactNode, useMemo } from 'react';
import type { Rule } from '../../rules/rule';
import { Hint, SelectField, useMessages } from '../ui';
import { messages } from './messages';
import type { Choices } from './records';

interface Props {
  /** As the list has them. */
  rules: readonly Rule[];
  choices: Choices;
  onChange(change: Partial<Choices>): void;
}

const INTERVAL_HOURS = { hourly: 1, daily: 24, weekly: 168, never: 0 };
type Interval = keyof typeof INTERVAL_HOURS;

export function ChoiceFields({ rules, choices: { hours, actsOn }, onChange }: Props): ReactNode {
  const m = useMessages(messages);
  const modes = useMemo(() => [...new Set(rules.map(({ only }) => only ?? ('both' as const)))], [rules]);
  const interval = (Object.keys(INTERVAL_HOURS) as Interval[]).find((name) => INTERVAL_HOURS[name] === hours);
  return (
    <>
      <SelectField
        label={m.every}
        options={m.intervals}
        value={interval ?? 'daily'}
        onChange={(name) => onChange({ hours: INTERVAL_HOURS[name] })}
      />
      <SelectField label={m.acts} options={m.actsOn} value={actsOn} onChange={(value) => onChange({ actsOn: value })} />
      {actsOn === 'asWritten' && modes.length > 0 && <Hint>{m.listActs[modes.length > 1 ? 'mixed' : modes[0]]}</Hint>}
      {actsOn === 'both' && modes.includes('typing') && <Hint>{m.documentsWarning}</Hint>}
    </>
  );
}
