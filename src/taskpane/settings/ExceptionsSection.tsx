import type { ReactNode } from 'react';
import { IGNORED_IN_DOCUMENT, SETTINGS, withMember, withNeverCorrect } from '../records';
import { Section, useMessages, useRecord, WordList } from '../ui';
import { messages } from './messages';

export function ExceptionsSection(): ReactNode {
  const m = useMessages(messages);
  const [settings, updateSettings] = useRecord(SETTINGS);
  const [ignored, updateIgnored] = useRecord(IGNORED_IN_DOCUMENT, 'documentStore');
  return (
    <>
      <Section title={m.neverCorrect}>
        <WordList
          label={m.neverCorrect}
          words={settings.neverCorrect}
          onChange={(word, isListed) => void updateSettings((old) => withNeverCorrect(old, word, isListed))}
        />
      </Section>
      <Section title={m.ignored}>
        <WordList
          label={m.ignored}
          words={ignored}
          onChange={(word, isListed) => void updateIgnored((old) => withMember(old, word, isListed))}
        />
      </Section>
    </>
  );
}
