import { makeStyles, tokens } from '@fluentui/react-components';
import type { ComponentProps, ReactNode } from 'react';
import type { Rule } from '../../../rules/rule';
import { Section } from '../../ui';
import { ROW_HEIGHT, RuleList } from '../RuleList';
import { Reports } from './Reports';

/** Half a row shows that there is more to scroll to. */
const MOST_ROWS = 4.5;

const useStyles = makeStyles({
  rules: {
    display: 'flex',
    flexDirection: 'column',
    border: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    overflow: 'hidden',
  },
});

interface Props {
  title: string;
  rules: readonly Rule[];
  reports: ComponentProps<typeof Reports>;
}

/** The rules that a list would bring in, and what it holds that could not be carried over. */
export function ListContents({ title, rules, reports: { skipped, notes, countedBy } }: Props): ReactNode {
  const styles = useStyles();
  return (
    <Section title={title}>
      {rules.length > 0 && (
        <div className={styles.rules} style={{ height: Math.min(rules.length + 0.5, MOST_ROWS) * ROW_HEIGHT }}>
          <RuleList label={title} rules={rules} />
        </div>
      )}
      <Reports skipped={skipped} notes={notes} countedBy={countedBy} />
    </Section>
  );
}
