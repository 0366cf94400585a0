import { Checkbox, makeStyles, Select, tokens } from '@fluentui/react-components';
import { type ReactNode, useId } from 'react';
import { fromHtml, ruleKey, type RuleSummary } from '../../core';
import { translationOf } from '../i18n/reasons';
import { isHouseStyle, type RuleSetting, SETTINGS, withRuleSetting } from '../records';
import { ChangeView, Checklist, Hint, Section, useMessages, usePane, useRecord, useRuleSummaries } from '../ui';
import { messages } from './messages';

const useStyles = makeStyles({
  rule: { display: 'grid', gridTemplateColumns: '1fr auto', alignItems: 'start', gap: tokens.spacingHorizontalS },
});

function StyleRule({ summary }: { summary: RuleSummary }): ReactNode {
  const { language } = usePane();
  const m = useMessages(messages);
  const [settings, updateSettings] = useRecord(SETTINGS);
  const labelId = useId();
  const key = ruleKey({ database: summary.database, rule: summary.id });
  const example = summary.examples.changes?.[0];
  const choose = (setting: RuleSetting): void =>
    void updateSettings((old) => withRuleSetting(old, key, setting === summary.certainty ? undefined : setting));
  return (
    <div className={useStyles().rule}>
      <div id={labelId}>
        {example && <ChangeView before={fromHtml(example[0])} after={fromHtml(example[1])} />}
        <Hint>{translationOf(summary.translations, language) ?? summary.note}</Hint>
      </div>
      <Select
        size="small"
        aria-labelledby={labelId}
        value={settings.ruleSettings[key] ?? summary.certainty}
        onChange={(_, { value }) => choose(value as RuleSetting)}
      >
        {Object.entries(m.ruleSettings).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </Select>
    </div>
  );
}

export function HouseStyleSection(): ReactNode {
  const m = useMessages(messages);
  const [settings, updateSettings] = useRecord(SETTINGS);
  const rules = useRuleSummaries().filter(({ id, certainty }) => isHouseStyle(id) && certainty === 'suggested');
  return (
    <>
      {' '}
      <Section title={m.houseStyle}>
        <Hint>{m.houseStyleHint}</Hint>
        {rules.map((summary) => (
          <StyleRule key={`${summary.database}/${summary.id}`} summary={summary} />
        ))}
      </Section>
      <Section title={m.typos}>
        {' '}
        <Checklist>
          <Checkbox
            label={m.moreTypos}
            checked={settings.typoMode === 'expanded'}
            onChange={(_, { checked }) =>
              void updateSettings((old) => ({ ...old, typoMode: checked ? 'expanded' : 'safe' }))
            }
          />
        </Checklist>
      </Section>
    </>
  );
}
