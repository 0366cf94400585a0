import { Input, makeStyles, tokens } from '@fluentui/react-components';
import { SearchRegular } from '@fluentui/react-icons/svg/search';
import type { ReactNode } from 'react';
import { Screen, ScreenHeader, useMessages, usePane, visibleText } from '../ui';
import { messages } from './messages';
import { navigationOf } from './navigation';

const LONGEST_TITLE = 50;

const useStyles = makeStyles({
  frame: { height: '100%', overflowWrap: 'anywhere' },
  body: {
    display: 'flex',
    flexDirection: 'column',
    flexGrow: 1,
    flexBasis: 0,
    overflowY: 'auto',
    // Keeps a focused field from scrolling under what is pinned.
    scrollPaddingBlock: '160px 100px',
  },
  column: {
    display: 'flex',
    flexDirection: 'column',
    gap: tokens.spacingVerticalM,
    padding: tokens.spacingHorizontalM,
  },
  bar: {
    display: 'flex',
    gap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
  },
  pinnedFoot: {
    position: 'sticky',
    bottom: 0,
    zIndex: 1,
    display: 'grid',
    gap: tokens.spacingVerticalS,
    paddingBlock: tokens.spacingVerticalS,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  search: { flexGrow: 1, minWidth: 0 },
  foot: {
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM}`,
    borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
  },
});

interface Props {
  children?: ReactNode;
}

/** A screen that lies over another: a header that stays, and a body that scrolls. */
export function SubScreen({ title, buttons, children }: Props & { title: string; buttons?: ReactNode }): ReactNode {
  const styles = useStyles();
  const shown = title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE)}…` : title;
  return (
    <div className={styles.frame}>
      <Screen>
        <ScreenHeader title={visibleText(shown)} onBack={navigationOf(usePane()).back}>
          {buttons}
        </ScreenHeader>
        <div className={styles.body}>{children}</div>
      </Screen>
    </div>
  );
}

export function Column({ children }: Props): ReactNode {
  return <div className={useStyles().column}>{children}</div>;
}

/** A form's buttons, which stay in view while the form scrolls. */
export function PinnedFoot({ children }: Props): ReactNode {
  return <div className={useStyles().pinnedFoot}>{children}</div>;
}

export function Foot({ children }: Props): ReactNode {
  return <div className={useStyles().foot}>{children}</div>;
}

export function SearchBar({
  query,
  onChange,
  children,
}: Props & { query: string; onChange(query: string): void }): ReactNode {
  const m = useMessages(messages);
  const styles = useStyles();
  return (
    <div className={styles.bar}>
      <Input
        type="search"
        className={styles.search}
        contentBefore={<SearchRegular />}
        aria-label={m.search}
        placeholder={m.search}
        spellCheck={false}
        value={query}
        onChange={(_, { value }) => onChange(value)}
      />
      {children}
    </div>
  );
}
