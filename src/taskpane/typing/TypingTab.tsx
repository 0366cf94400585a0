import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  Switch,
  tokens,
} from '@fluentui/react-components';
import { type ReactNode, use, useId, useMemo } from 'react';
import { SETTINGS, USER_DATABASES } from '../records';
import { Checklist, Hint, Page, useMessages, useObservable, usePane, useRecord } from '../ui';
import { entriesIn } from './entries';
import { EntryList } from './EntryList';
import { ExceptionLists } from './ExceptionLists';
import { liveTypingOf } from './live-typing';
import { messages } from './messages';
import { NewRule } from './NewRule';
import { RecentCorrections } from './RecentCorrections';
import { TYPING } from './records';
import { SpellingStrip } from './SpellingStrip';
import { switchTyping } from './switch';
import { Switches } from './Switches';

const useStyles = makeStyles({
  switchLabel: { fontWeight: tokens.fontWeightSemibold },
  status: { marginTop: tokens.spacingVerticalXS },
  folds: { marginInline: `calc(-1 * ${tokens.spacingHorizontalM})` },
  fold: { borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}` },
  foldTitle: { fontWeight: tokens.fontWeightSemibold },
  foldBody: {
    display: 'flex',
    flexDirection: 'column',
    gap: tokens.spacingVerticalS,
    paddingBottom: tokens.spacingVerticalM,
    // Room for its heading.
    scrollMarginTop: '48px',
  },
});

const reveal = (body: HTMLElement | null): void => void body?.scrollIntoView({ block: 'nearest' });

function Fold({ name, title, children }: { name: string; title: string; children: ReactNode }): ReactNode {
  const styles = useStyles();
  return (
    <AccordionItem value={name} className={styles.fold}>
      <AccordionHeader as="h2" expandIconPosition="end" button={{ className: styles.foldTitle }}>
        {title}
      </AccordionHeader>
      <AccordionPanel collapseMotion={null}>
        <div ref={reveal} className={styles.foldBody}>
          {children}
        </div>
      </AccordionPanel>
    </AccordionItem>
  );
}

export default function TypingTab(): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const styles = useStyles();
  const statusId = useId();
  const typing = use(liveTypingOf(pane));
  const status = useObservable(typing.status);
  const [{ isOn }] = useRecord(TYPING);
  const [databases] = useRecord(USER_DATABASES);
  const [{ disabledDatabases }] = useRecord(SETTINGS);
  const entries = useMemo(() => entriesIn(databases, disabledDatabases), [databases, disabledDatabases]);
  const rules = useMemo(() => entries.map(({ rule }) => rule), [entries]);

  return (
    <Page>
      <div>
        <Checklist>
          <Switch
            label={{ children: m.isOn, className: styles.switchLabel }}
            aria-describedby={statusId}
            checked={isOn}
            onChange={(_, { checked }) => void switchTyping(pane, checked)}
          />
        </Checklist>
        <div id={statusId} className={styles.status}>
          <Hint>{m.status[status]}</Hint>
        </div>
      </div>
      <SpellingStrip typing={typing} />
      <RecentCorrections typing={typing} />
      <Accordion className={styles.folds} multiple collapsible>
        <Fold name="rule" title={m.addRule}>
          <NewRule rules={rules} />
        </Fold>
        <Fold name="entries" title={m.entries(entries.length)}>
          <EntryList entries={entries} rules={rules} />
        </Fold>
        <Fold name="switches" title={m.whatToCorrect}>
          <Switches />
        </Fold>
        <Fold name="exceptions" title={m.exceptions}>
          <ExceptionLists />
        </Fold>
      </Accordion>
    </Page>
  );
}
