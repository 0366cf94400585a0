import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { type ReactNode, use } from 'react';
import { describeChange } from '../actions/perform';
import { ChangeView, Hint, Section, useMessages, useObservable, usePane, useReasons, useRecord } from '../ui';
import { ActionList, ActionRow } from './ActionList';
import { exceptionsOf } from './exceptions';
import type { LiveTyping } from './live-typing';
import { messages } from './messages';
import { TYPING } from './records';

const useStyles = makeStyles({
  // Its height is fixed, so that what stands below does not move with each word.
  box: {
    height: '144px',
    overflowY: 'auto',
    paddingInline: `${tokens.spacingHorizontalS} ${tokens.spacingHorizontalXS}`,
    borderRadius: tokens.borderRadiusMedium,
    border: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
  },
  empty: { display: 'grid', placeItems: 'center', height: '100%', paddingInline: '16px', textAlign: 'center' },
  undone: { color: tokens.colorNeutralForeground3, '& *': { fontWeight: tokens.fontWeightRegular } },
});

export function RecentCorrections({ typing }: { typing: LiveTyping }): ReactNode {
  const m = useMessages(messages);
  const styles = useStyles();
  const recent = useObservable(typing.recent);
  const [{ isOn }] = useRecord(TYPING);
  const exceptions = useObservable(use(exceptionsOf(usePane())));
  const reasonOf = useReasons();
  const switchNames = new Map(Object.entries(m.switches));

  const rows = recent.map((correction) => {
    const { id, typed, result, isUndone, exception, database, rule } = correction;
    const change = describeChange(typed, result);
    const undoLabel = isUndone ? m.undone : m.undo;
    const text = (
      <span
        className={isUndone ? styles.undone : undefined}
        title={(database === 'typing' && switchNames.get(rule)) || reasonOf(correction)}
      >
        <ChangeView before={typed} after={result} />
      </span>
    );
    return (
      <ActionRow key={id} text={text}>
        <Button
          appearance="subtle"
          size="small"
          aria-label={m.labelFor(undoLabel, change)}
          disabledFocusable={isUndone}
          onClick={() => void typing.undo(id)}
        >
          {undoLabel}
        </Button>
        <Button
          appearance="subtle"
          size="small"
          aria-label={m.labelFor(m.never, change)}
          title={m.makeException[exception.list](exception.word)}
          disabledFocusable={exceptions[exception.list].includes(exception.word)}
          onClick={() => void typing.never(correction)}
        >
          {m.never}
        </Button>
      </ActionRow>
    );
  });

  return (
    <Section title={m.recent}>
      <div className={styles.box}>
        {rows.length > 0 ? (
          <ActionList label={m.recent}>{rows}</ActionList>
        ) : (
          <div className={styles.empty}>
            <Hint>{isOn ? m.noneYet : m.switchOnFirst}</Hint>
          </div>
        )}
      </div>
    </Section>
  );
}
