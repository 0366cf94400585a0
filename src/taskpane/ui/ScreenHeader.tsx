import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { ArrowLeftRegular } from '@fluentui/react-icons/svg/arrow-left';
import type { ReactNode } from 'react';
import { useMessages } from './hooks';
import { messages } from './messages';

const useStyles = makeStyles({
  header: {
    display: 'flex',
    alignItems: 'center',
    gap: tokens.spacingHorizontalXS,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM} ${tokens.spacingVerticalS} ${tokens.spacingHorizontalXS}`,
    borderBottom: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
  },
  title: { flexGrow: 1, margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
});

interface Props {
  title: string;
  onBack(): void;
  /** Buttons at the end of the line. */
  children?: ReactNode;
}

/** The top line of a screen that the user goes back from. */
export function ScreenHeader({ title, onBack, children }: Props): ReactNode {
  const { back } = useMessages(messages);
  const styles = useStyles();
  return (
    <div className={styles.header}>
      <Button appearance="subtle" icon={<ArrowLeftRegular />} aria-label={back} title={back} onClick={onBack} />
      <h2 className={styles.title}>{title}</h2>
      {children}
    </div>
  );
}
