import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyle: 'none' },
  row: { display: 'flex', alignItems: 'center', minHeight: '32px', '& > button': { minWidth: 'auto', flexShrink: 0 } },
  text: { flexGrow: 1, minWidth: 0, paddingRight: tokens.spacingHorizontalS, overflowWrap: 'anywhere' },
});

export function ActionList({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <ul className={useStyles().list} aria-label={label}>
      {children}
    </ul>
  );
}

/** A line of text with its buttons at the end. */
export function ActionRow({ text, children }: { text: ReactNode; children: ReactNode }): ReactNode {
  const styles = useStyles();
  return (
    <li className={styles.row}>
      <div className={styles.text}>{text}</div>
      {children}
    </li>
  );
}
