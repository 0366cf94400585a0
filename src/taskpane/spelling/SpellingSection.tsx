import { makeStyles, Switch, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { withMember } from '../records';
import { Checklist, Hint, Section, SelectField, useMessages, useRecord, WordList } from '../ui';
import { DictionaryFiles } from './DictionaryFiles';
import { messages } from './messages';
import { OWN_WORDS, SPELLING, type SpellingSettings } from './records';

const useStyles = makeStyles({
  pair: { display: 'grid', gridTemplateColumns: '1fr 1fr', gap: tokens.spacingHorizontalS },
});

export function SpellingSection(): ReactNode {
  const m = useMessages(messages);
  const styles = useStyles();
  const [settings, updateSettings] = useRecord(SPELLING);
  const [words, updateWords] = useRecord(OWN_WORDS);
  const change = (changes: Partial<SpellingSettings>): void => void updateSettings((old) => ({ ...old, ...changes }));
  return (
    <>
      <Section title={m.title}>
        <Checklist>
          <Switch label={m.isOn} checked={settings.isOn} onChange={(_, { checked }) => change({ isOn: checked })} />
          <Switch
            label={m.dyslexia}
            checked={settings.isDyslexiaFriendly}
            onChange={(_, { checked }) =>
              change(checked ? { isDyslexiaFriendly: true, isOn: true } : { isDyslexiaFriendly: false })
            }
          />
        </Checklist>
        <Hint>{m.dyslexiaHint}</Hint>
        <div className={styles.pair}>
          <SelectField
            label={m.english}
            options={m.regions}
            value={settings.english}
            onChange={(english) => change({ english })}
          />
          <SelectField
            label={m.keyboard}
            options={m.keyboards}
            value={settings.keyboard}
            onChange={(keyboard) => change({ keyboard })}
          />
        </div>
      </Section>
      <Section title={m.ownWords}>
        <WordList
          label={m.ownWords}
          words={words}
          onChange={(word, isListed) => void updateWords((old) => withMember(old, word, isListed))}
        />
      </Section>
      <DictionaryFiles />
    </>
  );
}
