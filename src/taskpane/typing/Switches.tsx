import { Checkbox } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { DEFAULT_SWITCHES, type TypingSwitches } from '../../typing/settings';
import { SETTINGS } from '../records';
import { messages as spellingMessages } from '../spelling/messages';
import { SPELLING } from '../spelling/records';
import { Checklist, Hint, SelectField, useMessages, useRecord } from '../ui';
import { messages } from './messages';
import { TYPING } from './records';

const NAMES = Object.keys(DEFAULT_SWITCHES) as (keyof TypingSwitches)[];

export function Switches(): ReactNode {
  const m = useMessages(messages);
  const { isOn: spellingLabel } = useMessages(spellingMessages);
  const [{ switches }, updateTyping] = useRecord(TYPING);
  const [{ typoMode }, updateSettings] = useRecord(SETTINGS);
  const [spelling, updateSpelling] = useRecord(SPELLING);
  return (
    <>
      <Checklist>
        {NAMES.map((name) => (
          <Checkbox
            key={name}
            label={m.switches[name]}
            checked={switches[name] ?? DEFAULT_SWITCHES[name]}
            onChange={(_, { checked }) =>
              void updateTyping((old) => ({ ...old, switches: { ...old.switches, [name]: checked === true } }))
            }
          />
        ))}
        <Checkbox
          label={spellingLabel}
          checked={spelling.isOn}
          onChange={(_, { checked }) => void updateSpelling((old) => ({ ...old, isOn: checked === true }))}
        />
      </Checklist>
      <SelectField
        label={m.typos}
        options={m.typoModes}
        value={typoMode}
        onChange={(mode) => void updateSettings((old) => ({ ...old, typoMode: mode }))}
      />
      <Hint>{m.typosHint}</Hint>
    </>
  );
}
