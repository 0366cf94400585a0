import { Button, makeStyles, MessageBar, MessageBarBody, tokens } from '@fluentui/react-components';
import { DismissRegular } from '@fluentui/react-icons/svg/dismiss';
import type { ReactNode } from 'react';
import type { Notice } from '../state/notices';
import { Row, useMessages, useObservable, usePane, visibleText } from '../ui';
import { messages } from './messages';

const useStyles = makeStyles({
  list: { flexShrink: 0, maxHeight: '45%', overflowY: 'auto' },
  bar: { margin: tokens.spacingHorizontalS, paddingTop: tokens.spacingVerticalS },
  // A short message has its button beside it, which leaves more room for the list above.
  body: {
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'baseline',
    gap: tokens.spacingVerticalS,
    paddingRight: 0,
    overflowWrap: 'anywhere',
  },
  more: { flexBasis: '100%' },
  dismiss: { gridArea: 'actions', alignSelf: 'start', margin: '-2px 4px 0' },
  details: { margin: 0, paddingLeft: tokens.spacingHorizontalL, fontSize: tokens.fontSizeBase200 },
});

function NoticeBar({ notice }: { notice: Notice }): ReactNode {
  const { notices } = usePane();
  const m = useMessages(messages);
  const styles = useStyles();
  return (
    <MessageBar intent={notice.intent} layout="multiline" className={styles.bar}>
      <MessageBarBody className={styles.body}>
        <div>{visibleText(notice.text)}</div>
        {notice.details && notice.details.length > 0 && (
          <details className={styles.more}>
            <summary>{m.details}</summary>
            <ul className={styles.details}>
              {notice.details.map((line, index) => (
                <li key={index}>{visibleText(line)}</li>
              ))}
            </ul>
          </details>
        )}
        {notice.actions && notice.actions.length > 0 && (
          <Row>
            {notice.actions.map(({ label, run }) => (
              <Button key={label} size="small" onClick={run}>
                {label}
              </Button>
            ))}
          </Row>
        )}
      </MessageBarBody>
      <Button
        className={styles.dismiss}
        appearance="transparent"
        size="small"
        icon={<DismissRegular />}
        aria-label={m.dismiss}
        onClick={() => notices.dismiss(notice.id)}
      />
    </MessageBar>
  );
}

export function NoticeList(): ReactNode {
  const notices = useObservable(usePane().notices);
  return (
    <div className={useStyles().list} role="status" aria-atomic={false}>
      {notices.map((notice) => (
        <NoticeBar key={notice.id} notice={notice} />
      ))}
    </div>
  );
}
