import { Button, Field, Textarea } from '@fluentui/react-components';
import { DismissRegular } from '@fluentui/react-icons/svg/dismiss';
import type { ClipboardEvent, ReactNode } from 'react';
import { FileButton, Hint, Row, useMessages, visibleText } from '../../ui';
import { messages } from './messages';

/** Typed or pasted text, or a file. */
export type Source = string | File;

/** A text box is slow to lay out more than this, so longer text is held outside it. */
const LONGEST_IN_BOX = 50_000;

export function SourcePicker({ source, onChange }: { source: Source; onChange(source: Source): void }): ReactNode {
  const m = useMessages(messages);

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text/plain');
    const pasted = text || event.clipboardData.files[0];
    if (!pasted || (text && text.length <= LONGEST_IN_BOX)) return;
    event.preventDefault();
    onChange(pasted);
  }

  if (typeof source !== 'string' || source.length > LONGEST_IN_BOX) {
    return (
      <Row>
        <b>{typeof source === 'string' ? m.pastedText : visibleText(source.name)}</b>
        <Button
          appearance="subtle"
          size="small"
          icon={<DismissRegular />}
          aria-label={m.chooseAnother}
          title={m.chooseAnother}
          onClick={() => onChange('')}
        />
      </Row>
    );
  }
  return (
    <>
      <Field label={m.paste}>
        <Textarea
          rows={4}
          resize="vertical"
          spellCheck={false}
          placeholder={'btw=by the way\nteh->the'}
          value={source}
          onPaste={onPaste}
          onChange={(_, { value }) => onChange(value)}
        />
      </Field>
      {source === '' && (
        <>
          <Row>
            <FileButton onFiles={([file]) => onChange(file)}>{m.chooseFile}</FileButton>
            <Hint>{m.orDrop}</Hint>
          </Row>
          <Hint>{m.supported}</Hint>
        </>
      )}
    </>
  );
}
