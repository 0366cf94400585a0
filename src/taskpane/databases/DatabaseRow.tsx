import { Button, makeStyles, Switch, tokens } from '@fluentui/react-components';
import { ChevronRightRegular } from '@fluentui/react-icons/svg/chevron-right';
import type { ReactNode } from 'react';
import { useMessages, visibleText } from '../ui';
import { CommandMenu } from './CommandMenu';
import type { Command } from './commands';
import { messages } from './messages';

const useStyles = makeStyles({
  row: { display: 'flex', alignItems: 'center', margin: '-3px -6px -3px -8px' },
  open: {
    flexGrow: 1,
    justifyContent: 'space-between',
    minWidth: 0,
    paddingInline: tokens.spacingHorizontalS,
    textAlign: 'start',
    fontWeight: tokens.fontWeightRegular,
  },
  text: { minWidth: 0, color: tokens.colorNeutralForeground1 },
  name: { display: 'block', overflow: 'hidden', whiteSpace: 'nowrap', textOverflow: 'ellipsis' },
  detail: {
    display: 'block',
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
});

interface Props {
  name: string;
  detail: string;
  isOn: boolean;
  /** Without it, there is no switch. */
  onSwitch?(isOn: boolean): void;
  onOpen(): void;
  commands?: readonly Command[];
}

export function DatabaseRow({ name, detail, isOn, onSwitch, onOpen, commands }: Props): ReactNode {
  const m = useMessages(messages);
  const styles = useStyles();
  const shownName = visibleText(name);
  return (
    <div className={styles.row}>
      {onSwitch && <Switch aria-label={shownName} checked={isOn} onChange={(_, { checked }) => onSwitch(checked)} />}
      <Button appearance="subtle" className={styles.open} onClick={onOpen}>
        <span className={styles.text}>
          <span className={styles.name}>{shownName}</span> <span className={styles.detail}>{detail}</span>
        </span>
        {!commands && <ChevronRightRegular fontSize={16} />}
      </Button>
      {commands && <CommandMenu label={m.moreFor(shownName)} commands={commands} />}
    </div>
  );
}
