import { Button, Textarea } from '@fluentui/react-components';
import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../core';
import { decodeText } from '../../formats/decode-text';
import { writeBackup } from '../storage/backup';
import { FileButton, Hint, Row, Section, TextExport, useMessages, useObservable, usePane } from '../ui';
import { messages } from './messages';
import { restoreBackup } from './restore';

/** Follows the store, so that the text on offer is never an old state. */
function BackupText(): ReactNode {
  const { store, notices } = usePane();
  const m = useMessages(messages);
  const revision = useObservable(store.revision);
  const [text, setText] = useState<string>();
  useEffect(() => {
    store.entries().then(
      (entries) => setText(writeBackup(entries)),
      (error) => notices.show({ id: 'backup', intent: 'error', text: m.backupFailed(messageOf(error)) }),
    );
  }, [store, revision, notices, m]);
  return text && <TextExport fileName={`emend-backup-${new Date().toISOString().slice(0, 10)}.json`} text={text} />;
}

function RestoreForm(): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const [pasted, setPasted] = useState('');
  // A backup is UTF-8. Guessing another code page would garble the user's rules without a word.
  const restoreFile = ([file]: File[]): void =>
    void restoreBackup(pane, async () => decodeText(new Uint8Array(await file.arrayBuffer()), 'utf-8'));
  const restorePasted = async (): Promise<void> => {
    if (await restoreBackup(pane, () => pasted)) setPasted('');
  };
  return (
    <>
      <Hint>{m.restoreHint}</Hint>
      <Row>
        <FileButton accept=".json,.txt" onFiles={restoreFile}>
          {m.chooseFile}
        </FileButton>
      </Row>
      <Textarea
        rows={3}
        aria-label={m.pasteBackup}
        placeholder={m.pasteBackup}
        spellCheck={false}
        value={pasted}
        onChange={(_, { value }) => setPasted(value)}
      />
      <Row>
        <Button disabledFocusable={!pasted.trim()} onClick={() => void restorePasted()}>
          {m.restorePasted}
        </Button>
      </Row>
    </>
  );
}

export function BackupSection(): ReactNode {
  const m = useMessages(messages);
  const isInView = useObservable(usePane().tab) === 'settings';
  const [open, setOpen] = useState<'backUp' | 'restore'>();
  return (
    <Section title={m.backup}>
      <Hint>{m.backupHint}</Hint>
      <Row>
        {(['backUp', 'restore'] as const).map((part) => (
          <Button key={part} aria-expanded={open === part} onClick={() => setOpen(open === part ? undefined : part)}>
            {m[part]}
          </Button>
        ))}
      </Row>
      {open === 'backUp' && isInView && <BackupText />}
      {open === 'restore' && <RestoreForm />}
    </Section>
  );
}
