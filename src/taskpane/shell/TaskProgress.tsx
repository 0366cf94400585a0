import { Button, makeStyles, ProgressBar, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { useMessages, useObservable, usePane } from '../ui';
import { messages } from './messages';

const useStyles = makeStyles({
  line: {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'space-between',
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
  },
});

export function TaskProgress(): ReactNode {
  const task = useObservable(usePane().tasks);
  const m = useMessages(messages);
  const styles = useStyles();
  if (!task) return null;
  return (
    <div>
      <ProgressBar value={task.fraction} shape="square" aria-label={task.label} />
      <div className={styles.line}>
        {task.label}
        <Button size="small" onClick={task.cancel}>
          {m.cancel}
        </Button>
      </div>
    </div>
  );
}
