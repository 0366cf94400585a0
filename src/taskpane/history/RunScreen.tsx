import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { type ReactNode, use, useEffect, useRef, useState } from 'react';
import { shifted } from '../../core';
import { undo } from '../actions';
import {
  ChangeView,
  ContextView,
  Hint,
  Screen,
  ScreenHeader,
  useIsBusy,
  useMessages,
  useObservable,
  usePane,
  useReasons,
  VirtualTree,
  visibleText,
} from '../ui';
import { historyOf, type Run, standingCount } from './history';
import { messages } from './messages';

const ROW_HEIGHT = 68;
const byIndex = (index: number): number => index;

const useStyles = makeStyles({
  entry: {
    display: 'flex',
    alignItems: 'start',
    gap: tokens.spacingHorizontalS,
    padding: `6px ${tokens.spacingHorizontalM} 6px 9px`,
  },
  body: { flexGrow: 1, minWidth: 0 },
  button: { flexShrink: 0 },
});

function Entries({ run }: { run: Run }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const styles = useStyles();
  const isBusy = useIsBusy();
  const reasonOf = useReasons();
  const list = useRef<HTMLDivElement>(null);
  const [active, setActive] = useState(0);
  const { entries, paragraphs } = run.log;
  useEffect(() => list.current?.focus(), []);

  function undoAt(index: number): void {
    if (!isBusy && !entries[index].undone) void undo(pane, run.id, [entries[index].id]);
  }

  return (
    <VirtualTree
      ref={list}
      label={m.keys}
      count={entries.length}
      rowHeight={ROW_HEIGHT}
      keyOf={byIndex}
      active={active}
      onActive={setActive}
      onKey={(key) => {
        if (key === 'Enter') undoAt(active);
        return key === 'Enter';
      }}
      rowOf={(index) => {
        const entry = entries[index];
        const formats = (entry.undone ? entry.before : entry.after).formats.map((span) => shifted(span, entry.start));
        return {
          'aria-posinset': index + 1,
          'aria-setsize': entries.length,
          onClick: () => setActive(index),
          children: (
            <div className={styles.entry}>
              <div className={styles.body}>
                <ChangeView before={entry.before} after={entry.after} />
                <ContextView source={{ text: paragraphs[entry.paragraph].text, formats }} span={entry} />
                <Hint>{visibleText(reasonOf(entry))}</Hint>
              </div>
              <Button
                size="small"
                className={styles.button}
                tabIndex={index === active ? 0 : -1}
                disabledFocusable={isBusy || entry.undone}
                onClick={() => undoAt(index)}
              >
                {entry.undone ? m.undone : m.undo}
              </Button>
            </div>
          ),
        };
      }}
    />
  );
}

/** The changes of one run, each with its own undo. */
export default function RunScreen({ runId, onBack }: { runId: string; onBack(): void }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const isBusy = useIsBusy();
  const run = useObservable(use(historyOf(pane))).find(({ id }) => id === runId);
  return (
    <Screen>
      <ScreenHeader title={m.changes(run?.log.entries.length ?? 0)} onBack={onBack}>
        <Button disabledFocusable={isBusy || !run || standingCount(run) === 0} onClick={() => void undo(pane, runId)}>
          {m.undoAll}
        </Button>
      </ScreenHeader>
      {run && <Entries run={run} />}
    </Screen>
  );
}
