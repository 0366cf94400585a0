import { Button, Link, makeStyles, tokens } from '@fluentui/react-components';
import { ArrowClockwiseRegular } from '@fluentui/react-icons/svg/arrow-clockwise';
import { type ReactNode, useMemo, useState } from 'react';
import { Hint, Page, Screen, ScreenHeader, useIsBusy, useMessages, usePane } from '../ui';
import { FindingsTree } from './FindingsTree';
import { messages } from './messages';
import { reviewOf } from './review';
import { rowsOf } from './rows';
import { openItems, type Session, tickedItems } from './session';

const useStyles = makeStyles({
  apply: { flexShrink: 0 },
  foot: {
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM}`,
    borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
  },
});

export default function FindingsScreen({ session }: { session: Session }): ReactNode {
  const review = reviewOf(usePane());
  const m = useMessages(messages);
  const styles = useStyles();
  const isBusy = useIsBusy();
  const [flipped, setFlipped] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(() => rowsOf(session, flipped), [session, flipped]);
  const ticked = tickedItems(session);
  const openCount = openItems(session).length;
  const skippedCount = session.items.length - openCount;

  function flip(key: string): void {
    const next = new Set(flipped);
    if (!next.delete(key)) next.add(key);
    setFlipped(next);
  }

  return (
    <Screen>
      <ScreenHeader title={m.found(openCount)} onBack={() => review.close()}>
        <Button
          appearance="subtle"
          icon={<ArrowClockwiseRegular />}
          aria-label={m.scanAgain}
          title={m.scanAgain}
          disabledFocusable={isBusy}
          onClick={() => void review.refresh()}
        />
        <Button
          appearance="primary"
          className={styles.apply}
          disabledFocusable={isBusy || ticked.length === 0}
          onClick={() => void review.apply(ticked)}
        >
          {m.apply(ticked.length)}
        </Button>
      </ScreenHeader>
      {rows.length > 0 ? (
        <FindingsTree rows={rows} decisions={session.decisions} onFlip={flip} />
      ) : (
        <Page>{m.allSettled}</Page>
      )}
      <div className={styles.foot}>
        {skippedCount > 0 && (
          <Link as="button" inline onClick={() => void review.reopen(() => true)}>
            {m.showSkipped(skippedCount)}
          </Link>
        )}
        <Hint>{m.keys}</Hint>
      </div>
    </Screen>
  );
}
