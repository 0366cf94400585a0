import { Button, Field, makeStyles, Textarea, tokens } from '@fluentui/react-components';
import { type ReactNode, useMemo, useState } from 'react';
import type { Database } from '../../../rules/rule';
import { Hint, Row, useMessages, usePane } from '../../ui';
import { Message } from '../Message';
import { contributionOf } from './contribution';
import { messages } from './messages';
import { type Receipt, sendContribution } from './send';

/** Wrapping more than this takes a noticeable time. */
const LONGEST_WRAPPED = 50_000;

const useStyles = makeStyles({
  text: { fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200, wordBreak: 'break-all' },
});

/** The one text is both shown and sent. */
export function SendForm({ url, database }: { url: string; database: Database }): ReactNode {
  const { language } = usePane();
  const m = useMessages(messages);
  const styles = useStyles();
  const { text, rules, passages } = useMemo(() => contributionOf(database), [database]);
  const bytes = useMemo(() => new Blob([text]).size, [text]);
  const [isSending, setSending] = useState(false);
  const [last, setLast] = useState<{ text: string; receipt: Receipt }>();
  const receipt = last?.text === text && !isSending ? last.receipt : undefined;

  async function send(): Promise<void> {
    setSending(true);
    setLast({ text, receipt: await sendContribution(url, text, language) });
    setSending(false);
  }

  return (
    <>
      <Field label={m.exactly} hint={m.size(rules, bytes)}>
        <Textarea
          readOnly
          rows={7}
          wrap={text.length > LONGEST_WRAPPED ? 'off' : 'soft'}
          spellCheck={false}
          textarea={{ className: styles.text }}
          value={text}
        />
      </Field>
      {passages > 0 && <Hint>{m.passages(passages)}</Hint>}
      <Hint>{m.to(url)}</Hint>
      <Row>
        <Button
          appearance="primary"
          disabledFocusable={isSending || rules === 0 || receipt?.isTaken}
          onClick={() => void send()}
        >
          {isSending ? m.sending : m.send}
        </Button>
      </Row>
      {receipt && <Message intent={receipt.isTaken ? 'success' : 'error'} text={receipt.text} />}
    </>
  );
}
