import { Checkbox, makeStyles, tokens } from '@fluentui/react-components';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { fromHtml, ruleKey, type RuleSummary } from '../../core';
import type { BuiltInId } from '../../engine';
import { translationOf } from '../i18n/reasons';
import { SETTINGS, withNeverCorrect } from '../records';
import { messages as reviewMessages } from '../review/messages';
import {
  ChangeView,
  Checklist,
  Hint,
  Page,
  RichTextView,
  Section,
  useMessages,
  usePane,
  useRecord,
  useRuleSummaries,
} from '../ui';
import { switchRule } from './commands';
import { messages } from './messages';
import type { RouteOf } from './navigation';
import { SearchBar, SubScreen } from './parts';
import { summaryMatches } from './search';
import { useJob } from './use-job';

const TYPO_PAUSE_MS = 150;

const useStyles = makeStyles({
  list: { flexGrow: 1, flexBasis: 0, overflowY: 'auto' },
  examples: { margin: '2px 0 0 28px', fontSize: tokens.fontSizeBase200 },
  summary: { cursor: 'pointer', color: tokens.colorNeutralForeground3 },
  tag: { color: tokens.colorNeutralForeground3, fontSize: tokens.fontSizeBase200 },
});

function BuiltInRule({ summary, isOn, isOpen }: { summary: RuleSummary; isOn: boolean; isOpen: boolean }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const styles = useStyles();
  const { changes = [], leaves = [] } = summary.examples;
  const [first, ...more] = changes.map(([before, after], index) => (
    <div key={index}>
      <ChangeView before={fromHtml(before)} after={fromHtml(after)} />
    </div>
  ));
  const label = (
    <>
      {translationOf(summary.translations, pane.language) ?? summary.note}{' '}
      {summary.certainty === 'suggested' && <span className={styles.tag}>({m.tags.suggested})</span>}
    </>
  );
  return (
    <div>
      <Checklist>
        <Checkbox label={label} checked={isOn} onChange={() => void switchRule(pane, keyOf(summary), !isOn)} />
      </Checklist>
      <div className={styles.examples}>
        {first}
        {more.length + leaves.length > 0 && (
          <details open={isOpen}>
            <summary className={styles.summary}>{m.moreExamples}</summary>
            {more}
            {leaves.map((html, index) => (
              <div key={index}>
                <span className={styles.tag}>{m.leaves}</span> <RichTextView value={fromHtml(html)} />
              </div>
            ))}
          </details>
        )}
      </div>
    </div>
  );
}

const keyOf = ({ database, id }: RuleSummary): string => ruleKey({ database, rule: id });

/** Unticking a typo puts it on the list of words that are never corrected. */
function TypoList({ query }: { query: string }): ReactNode {
  const m = useMessages(messages);
  const [{ typoMode: mode, neverCorrect }, updateSettings] = useRecord(SETTINGS);
  const { output, error } = useJob(
    'searchTypos',
    useMemo(() => ({ query, mode }), [query, mode]),
    TYPO_PAUSE_MS,
  );
  return (
    <Section title={m.typoList}>
      <Hint>{error ?? (output ? m.typosFound(output.entries.length, output.total) : m.loading)}</Hint>
      <Checklist>
        {output?.entries.map(({ typo, fixes }) => (
          <Checkbox
            key={typo}
            label={<ChangeView before={{ text: typo, formats: [] }} after={{ text: fixes.join(', '), formats: [] }} />}
            checked={!neverCorrect.includes(typo)}
            onChange={(_, { checked }) => void updateSettings((old) => withNeverCorrect(old, typo, !checked))}
          />
        ))}
      </Checklist>
    </Section>
  );
}

export function BuiltInScreen({ id }: RouteOf<'builtIn'>): ReactNode {
  const m = useMessages(messages);
  const { builtIn: names } = useMessages(reviewMessages);
  const [{ ruleSettings }] = useRecord(SETTINGS);
  const [typed, setTyped] = useState('');
  const query = useDeferredValue(typed).trim();
  const found = useRuleSummaries().filter(
    (summary) => (id ?? summary.database) === summary.database && summaryMatches(summary, query),
  );
  const databases = (Object.keys(names) as BuiltInId[]).filter((each) =>
    found.some(({ database }) => database === each),
  );
  const hasTypos = id === 'typos' || (!id && query !== '');

  return (
    <SubScreen title={id ? names[id] : m.builtIn}>
      <SearchBar query={typed} onChange={setTyped} />
      <div className={useStyles().list}>
        <Page>
          {databases.map((each) => (
            <Section key={each} title={id ? m.ruleList : names[each]}>
              {found
                .filter(({ database }) => database === each)
                .map((summary) => (
                  <BuiltInRule
                    key={summary.id}
                    summary={summary}
                    isOn={ruleSettings[keyOf(summary)] !== 'off'}
                    isOpen={query.length > 2}
                  />
                ))}
            </Section>
          ))}
          {hasTypos && <TypoList query={query} />}
          {!hasTypos && found.length === 0 && <Hint>{m.noMatch}</Hint>}
        </Page>
      </div>
    </SubScreen>
  );
}
