import { Link, makeStyles, MessageBar, MessageBarBody, tokens } from '@fluentui/react-components';
import { type ReactNode, useState } from 'react';
import type { ImportedList, ListReport } from '../../../formats';
import { useMessages, visibleText } from '../../ui';
import { messages } from './messages';

/** A few show at once, so that they are not overlooked, and the rest by the page. */
const AT_FIRST = 3;
const PAGE = 200;

const useStyles = makeStyles({
  body: { minWidth: 0 },
  list: {
    display: 'grid',
    gap: tokens.spacingVerticalXS,
    margin: 0,
    padding: 0,
    listStyle: 'none',
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  entry: { display: 'block', fontFamily: tokens.fontFamilyMonospace },
  more: { fontSize: tokens.fontSizeBase200 },
});

type Unit = ImportedList['countedBy'] | 'rule';

function ReportList({
  title,
  reports,
  countedBy,
}: {
  title?: string;
  reports: ListReport[];
  countedBy: Unit;
}): ReactNode {
  const m = useMessages(messages);
  const styles = useStyles();
  const [count, setCount] = useState(AT_FIRST);
  if (reports.length === 0) return null;
  return (
    <MessageBar intent={title ? 'warning' : 'info'} layout="multiline" aria-label={title ?? m.notes}>
      <MessageBarBody className={styles.body}>
        {title && <b>{title}</b>}
        <ul className={styles.list}>
          {reports.slice(0, count).map((report, index) => (
            <li key={index}>
              {report.line !== undefined && m.place[countedBy](report.line)}
              {visibleText(m.reason(report))}
              {report.text && <bdi className={styles.entry}>{visibleText(report.text)}</bdi>}
            </li>
          ))}
        </ul>
        {count < reports.length && (
          <Link as="button" inline className={styles.more} onClick={() => setCount(count + PAGE)}>
            {m.showMore(reports.length - count)}
          </Link>
        )}
      </MessageBarBody>
    </MessageBar>
  );
}

export function Reports({
  skipped,
  notes,
  countedBy,
}: Pick<ImportedList, 'skipped' | 'notes'> & { countedBy: Unit }): ReactNode {
  const m = useMessages(messages);
  return (
    <>
      <ReportList title={m.leftOut(skipped.length)} reports={skipped} countedBy={countedBy} />
      <ReportList reports={notes} countedBy={countedBy} />
    </>
  );
}
