import { Checkbox, makeStyles, tokens } from '@fluentui/react-components';
import { type ReactNode, use, useId } from 'react';
import { fromHtml } from '../../core';
import type { BuiltInId } from '../../engine';
import { addedDatabases, SETTINGS, withDatabaseEnabled } from '../records';
import { SPELLING } from '../spelling/records';
import { Checklist, RichTextView, Section, useMessages, useObservable, usePane, useRecord, visibleText } from '../ui';
import { messages } from './messages';
import { SAMPLES } from './samples';

const useStyles = makeStyles({
  choice: { display: 'flex', alignItems: 'center', justifyContent: 'space-between', overflowWrap: 'anywhere' },
  sample: { flexShrink: 0, color: tokens.colorNeutralForeground3, fontSize: tokens.fontSizeBase200 },
});

interface ChoiceProps {
  label: string;
  isOn: boolean;
  onChange(isOn: boolean): void;
  children: ReactNode;
}

function Choice({ label, isOn, onChange, children }: ChoiceProps): ReactNode {
  const styles = useStyles();
  const id = useId();
  return (
    <div className={styles.choice}>
      <Checkbox label={label} aria-describedby={id} checked={isOn} onChange={(_, data) => onChange(!!data.checked)} />
      <span id={id} className={styles.sample}>
        {children}
      </span>
    </div>
  );
}

export function DatabaseChoices(): ReactNode {
  const m = useMessages(messages);
  const [settings, updateSettings] = useRecord(SETTINGS);
  const [spelling, updateSpelling] = useRecord(SPELLING);
  const added = useObservable(use(addedDatabases(usePane())));
  const switchOf = (id: string): Pick<ChoiceProps, 'isOn' | 'onChange'> => ({
    isOn: !settings.disabledDatabases.includes(id),
    onChange: (isOn) => void updateSettings((old) => withDatabaseEnabled(old, id, isOn)),
  });
  return (
    <Section title={m.databases}>
      <Checklist>
        {Object.entries(SAMPLES).map(([id, sample]) => (
          <Choice key={id} label={m.builtIn[id as BuiltInId]} {...switchOf(id)}>
            <RichTextView value={fromHtml(sample.join(' → '))} />
          </Choice>
        ))}
        {added.map(({ id, name, rules }) => (
          <Choice key={id} label={visibleText(name)} {...switchOf(id)}>
            {m.rules(rules.length)}
          </Choice>
        ))}
        <Choice
          label={m.spelling}
          isOn={spelling.isOn}
          onChange={(isOn) => void updateSpelling((old) => ({ ...old, isOn }))}
        >
          {m.spellingHint}
        </Choice>
      </Checklist>
    </Section>
  );
}
