import { Button, Link, makeStyles, tokens } from '@fluentui/react-components';
import { type ReactNode, use, useState } from 'react';
import { clearAllHighlights, undo } from '../actions';
import { timeOf } from '../i18n/messages';
import { ConfirmButton, Hint, Row, Section, useIsBusy, useMessages, useObservable, usePane } from '../ui';
import { historyOf, type Run, standingCount } from './history';
import { messages } from './messages';

const SHOWN_AT_FIRST = 3;

const useStyles = makeStyles({
  list: { display: 'grid', gap: tokens.spacingVerticalS, margin: 0, padding: 0 },
  run: { display: 'flex', alignItems: 'center', justifyContent: 'space-between', gap: tokens.spacingHorizontalS },
});

function RunLine({ run, onOpen }: { run: Run; onOpen(): void }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const isBusy = useIsBusy();
  const title = m.changes(run.log.entries.length);
  const time = timeOf(run.log.time, pane.language);
  const standing = standingCount(run);
  const undone = run.log.entries.length - standing;
  return (
    <li className={useStyles().run}>
      <div>
        <Link as="button" inline onClick={onOpen}>
          {title}
        </Link>
        <Hint>{undone === 0 ? time : `${time} · ${standing === 0 ? m.undone : m.someUndone(undone)}`}</Hint>
        {run.isUnfinished && !isBusy && <Hint>{m.interrupted}</Hint>}
      </div>
      <Button
        size="small"
        aria-label={m.undoRun(`${title}, ${time}`)}
        disabledFocusable={isBusy || standing === 0}
        onClick={() => void undo(pane, run.id)}
      >
        {m.undo}
      </Button>
    </li>
  );
}

export function HistorySection({ onOpenRun }: { onOpenRun(id: string): void }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const styles = useStyles();
  const isBusy = useIsBusy();
  const history = use(historyOf(pane));
  const runs = useObservable(history);
  const [isAllShown, setAllShown] = useState(false);
  if (runs.length === 0) return null;
  const shown = isAllShown ? runs : runs.slice(0, SHOWN_AT_FIRST);
  return (
    <Section title={m.title}>
      <ul className={styles.list}>
        {shown.map((run) => (
          <RunLine key={run.id} run={run} onOpen={() => onOpenRun(run.id)} />
        ))}
      </ul>
      <Row>
        {shown.length < runs.length && (
          <Button size="small" onClick={() => setAllShown(true)}>
            {m.showAll(runs.length)}
          </Button>
        )}
        {runs.some((run) => run.hasHighlights && standingCount(run) > 0) && (
          <Button size="small" disabledFocusable={isBusy} onClick={() => void clearAllHighlights(pane)}>
            {m.clearHighlights}
          </Button>
        )}
        <ConfirmButton confirmation={m.confirmClear} onConfirm={() => void history.clear()}>
          {m.clearLog}
        </ConfirmButton>
      </Row>
    </Section>
  );
}
