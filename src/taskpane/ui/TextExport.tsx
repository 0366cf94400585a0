import { Button, Textarea } from '@fluentui/react-components';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useMessages } from './hooks';
import { Hint, Row } from './layout';
import { messages } from './messages';

/** Laying out more than this in a text box takes a noticeable time, so longer text is shown only when asked for. */
const SHOWN_AT_ONCE = 50_000;
const DOWNLOAD_LIFETIME_MS = 60_000;

function download(fileName: string, content: string): void {
  const url = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_LIFETIME_MS);
}

/** Hands text to the user as a file and as text to copy, since some hosts block one way or the other. */
export function TextExport({ fileName, text }: { fileName: string; text: string }): ReactNode {
  const m = useMessages(messages);
  const box = useRef<HTMLTextAreaElement>(null);
  const [isRevealed, setRevealed] = useState(false);
  const [status, setStatus] = useState<string>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setStatus(m.copied);
    } catch {
      flushSync(() => setRevealed(true));
      box.current?.select();
      setStatus(document.execCommand('copy') ? m.copied : m.copyByHand);
    }
  }

  const isShown = isRevealed || text.length <= SHOWN_AT_ONCE;
  return (
    <>
      {isShown && <Textarea ref={box} readOnly rows={5} value={text} aria-label={fileName} spellCheck={false} />}
      <Row>
        <Button appearance="primary" onClick={() => download(fileName, text)}>
          {m.download}
        </Button>
        <Button onClick={() => void copy()}>{m.copy}</Button>
        {!isShown && <Button onClick={() => setRevealed(true)}>{m.showText}</Button>}
      </Row>
      <div role="status">
        <Hint>{status ?? m.downloadHint}</Hint>
      </div>
    </>
  );
}
