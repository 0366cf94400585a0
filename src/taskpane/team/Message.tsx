import { makeStyles, MessageBar, MessageBarBody, type MessageBarIntent } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { visibleText } from '../ui';

const useStyles = makeStyles({ body: { minWidth: 0, overflowWrap: 'anywhere' } });

/** How a request went. The text may quote a server. */
export function Message({ intent, text }: { intent: MessageBarIntent; text: string }): ReactNode {
  return (
    <MessageBar intent={intent} layout="multiline" role={intent === 'error' ? 'alert' : 'status'}>
      <MessageBarBody className={useStyles().body}>{visibleText(text)}</MessageBarBody>
    </MessageBar>
  );
}
