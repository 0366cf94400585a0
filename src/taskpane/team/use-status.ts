import { use } from 'react';
import type { Database } from '../../rules/rule';
import { messages as tabMessages } from '../databases/messages';
import { timeOf } from '../i18n/messages';
import { addedDatabases, SETTINGS } from '../records';
import { useMessages, useObservable, usePane, useRecord } from '../ui';
import { messages } from './messages';
import { describeProblem } from './problem-messages';
import { COPIES, type Copy, copyOf, type Subscription } from './records';
import { runningRefreshes } from './refresh';
import { nameOf } from './subscriptions';

export interface Status {
  name: string;
  copy?: Copy;
  /** The copy as it acts. */
  database?: Database;
  isOn: boolean;
  isRefreshing: boolean;
  /** "12 rules · fetched 9:30". */
  summary: string;
  /** Why the last refresh failed. */
  warning?: string;
}

export function useStatus(subscription: Subscription): Status {
  const pane = usePane();
  const m = useMessages(messages);
  const tab = useMessages(tabMessages);
  const { id, problem, fetchedAt } = subscription;
  const copy = copyOf(useRecord(COPIES)[0], id);
  const database = useObservable(use(addedDatabases(pane))).find((each) => each.id === id);
  const isOn = !useRecord(SETTINGS)[0].disabledDatabases.includes(id);
  const isRefreshing = useObservable(runningRefreshes(pane)).has(id);

  const facts = [database ? tab.rules(database.rules.length) : m.noCopy];
  if (copy?.skipped) facts.push(m.skipped(copy.skipped));
  if (isRefreshing) facts.push(m.refreshing);
  else if (copy) facts.push(m.fetchedAt(timeOf(fetchedAt, pane.language).replace(/\s/g, '\u00A0')));
  // It goes while a refresh runs, so that the same failure is seen, and read out, anew.
  const cause = problem && !isRefreshing ? describeProblem(problem, pane.language) : undefined;
  const warning = cause && copy ? m.joined([cause, m.copyKept]) : cause;
  return { name: nameOf(subscription, copy), copy, database, isOn, isRefreshing, summary: facts.join(' · '), warning };
}
