import { Checkbox } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { isAction, SEARCH_OPTIONS } from '../../../rules/rule';
import { Checklist, SelectField, useMessages } from '../../ui';
import { LineField, LinesField, OptionBoxes } from './fields';
import type { FormProps } from './forms';
import { messages } from './messages';

const WORD_LISTS = ['exceptions', 'within', 'near', 'notNear'] as const;

export function FullForm({ rule, onChange, errorOf }: FormProps): ReactNode {
  const m = useMessages(messages);
  const action = isAction(rule.to) ? rule.to : 'text';
  return (
    <>
      <LineField
        isCode
        label={m.s1}
        hint={rule.s1Opt.matchWildCards ? m.wildcardHint : m.codeHint}
        value={rule.s1}
        error={errorOf('s1')}
        onChange={(s1) => onChange({ ...rule, s1 })}
      />
      <OptionBoxes
        label={m.searchOptions}
        shown={SEARCH_OPTIONS}
        options={rule.s1Opt}
        onChange={(s1Opt) => onChange({ ...rule, s1Opt })}
      />
      <LineField
        isCode
        label={m.s2}
        placeholder={m.optional}
        value={rule.s2 ?? ''}
        error={errorOf('s2')}
        onChange={(s2) => onChange({ ...rule, s2: s2 || undefined, s2Opt: rule.s2Opt ?? {} })}
      />
      {rule.s2 !== undefined && (
        <OptionBoxes
          label={m.innerOptions}
          shown={SEARCH_OPTIONS}
          options={rule.s2Opt ?? {}}
          onChange={(s2Opt) => onChange({ ...rule, s2Opt })}
        />
      )}
      <SelectField
        label={m.action}
        options={{ text: m.replaceWithText, ...m.actions }}
        value={action}
        onChange={(value) => onChange({ ...rule, to: value === 'text' ? '' : value, formats: undefined })}
      />
      {action === 'text' && (
        <>
          <LineField
            isCode
            label={m.to}
            hint={m.toHint}
            value={rule.to}
            error={errorOf('to')}
            onChange={(to) => onChange({ ...rule, to, formats: undefined })}
          />
          <Checklist>
            <Checkbox
              label={m.carryCase}
              checked={rule.carryCase === true}
              onChange={(_, { checked }) => onChange({ ...rule, carryCase: checked === true })}
            />
          </Checklist>
        </>
      )}
    </>
  );
}

/** What few rules need. */
export function FurtherFields({ rule, onChange }: FormProps): ReactNode {
  const m = useMessages(messages);
  return (
    <>
      <SelectField
        label={m.certainty}
        options={m.certainties}
        value={rule.certainty ?? 'certain'}
        onChange={(value) => onChange({ ...rule, certainty: value === 'certain' ? undefined : value })}
      />
      {WORD_LISTS.map((key) => (
        <LinesField
          key={key}
          label={m[key]}
          placeholder={m.oneALine}
          value={rule[key]?.join('\n') ?? ''}
          onChange={(text) => onChange({ ...rule, [key]: text.split('\n') })}
        />
      ))}
      <LineField
        label={m.note}
        placeholder={m.optional}
        value={rule.note ?? ''}
        onChange={(note) => onChange({ ...rule, note, translations: undefined })}
      />
    </>
  );
}
