import { use, useMemo } from 'react';
import type { RuleSource, RuleSummary } from '../../core';
import { reasonTranslator } from '../i18n/reasons';
import { oncePerPane } from '../pane';
import { addedDatabases } from '../records';
import { useObservable, usePane } from './hooks';

// A worker that cannot start is reported by the scan. It must not keep the user from their backup and undo.
const summariesOf = oncePerPane((pane) => pane.worker.call('builtInSummaries', undefined).catch(() => []));

/** The built-in rules, fetched from the worker. Suspends until they are there. */
export function useRuleSummaries(): RuleSummary[] {
  return use(summariesOf(usePane()));
}

/** Gives a finding's or a logged change's reason in the user's language. */
export function useReasons(): (source: RuleSource) => string {
  const pane = usePane();
  const summaries = pane.language === 'en' ? undefined : use(summariesOf(pane));
  const databases = useObservable(use(addedDatabases(pane)));
  return useMemo(
    () => (summaries ? reasonTranslator(summaries, databases, pane.language) : ({ reason }) => reason),
    [summaries, databases, pane.language],
  );
}
