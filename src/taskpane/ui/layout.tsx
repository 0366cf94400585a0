import { makeStyles, tokens } from '@fluentui/react-components';
import { type ReactNode, useId } from 'react';

const useStyles = makeStyles({
  page: { display: 'flex', flexDirection: 'column', gap: tokens.spacingVerticalXL, padding: tokens.spacingHorizontalM },
  screen: { display: 'flex', flexDirection: 'column', height: '100%' },
  section: { display: 'flex', flexDirection: 'column', gap: tokens.spacingVerticalS, minWidth: 0 },
  heading: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  // Fluent's checkboxes and switches have a margin of their own, which this lines up with the heading.
  checklist: { display: 'flex', flexDirection: 'column', margin: '-4px 0 -4px -8px' },
  row: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: tokens.spacingHorizontalS },
  hint: {
    margin: 0,
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: 'anywhere',
  },
});

interface Props {
  children: ReactNode;
}

/** The padded column that a tab's sections stand in. */
export function Page({ children }: Props): ReactNode {
  return <div className={useStyles().page}>{children}</div>;
}

/** A column as high as the tab, for a view with a list that scrolls by itself. */
export function Screen({ children }: Props): ReactNode {
  return <div className={useStyles().screen}>{children}</div>;
}

export function Section({ title, children }: Props & { title: string }): ReactNode {
  const styles = useStyles();
  const id = useId();
  return (
    <section className={styles.section} aria-labelledby={id}>
      <h2 id={id} className={styles.heading}>
        {title}
      </h2>
      {children}
    </section>
  );
}

/** Controls side by side, wrapping when they do not fit. */
export function Row({ children }: Props): ReactNode {
  return <div className={useStyles().row}>{children}</div>;
}

/** Checkboxes or switches, one under the other. */
export function Checklist({ children }: Props): ReactNode {
  return <div className={useStyles().checklist}>{children}</div>;
}

export function Hint({ children }: Props): ReactNode {
  return <p className={useStyles().hint}>{children}</p>;
}
