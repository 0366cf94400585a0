import { Checkbox, Field, Input, makeStyles, Textarea, tokens } from '@fluentui/react-components';
import type { ReactNode, Ref } from 'react';
import type { Rule, SearchOptions } from '../../../rules/rule';
import { Checklist, SelectField, useMessages } from '../../ui';
import type { FormProps } from './forms';
import { messages } from './messages';

const useStyles = makeStyles({
  code: { fontFamily: tokens.fontFamilyMonospace },
  // One line high, and growing with its text where the webview can do that.
  growing: { minHeight: '30px', fieldSizing: 'content' },
  columns: {
    display: 'grid',
    gridTemplateColumns: 'minmax(max-content, 1fr) minmax(max-content, 1fr)',
    '& label': { paddingRight: 0 },
  },
});

interface TextProps {
  label: string;
  value: string;
  hint?: string;
  error?: string;
  placeholder?: string;
  onChange(value: string): void;
}

export function LineField({
  label,
  value,
  hint,
  error,
  placeholder,
  isCode,
  onChange,
}: TextProps & { isCode?: boolean }): ReactNode {
  const { code } = useStyles();
  return (
    <Field label={label} hint={error ? undefined : hint} validationMessage={error}>
      <Input
        input={{ className: isCode ? code : undefined }}
        spellCheck={false}
        autoComplete="off"
        placeholder={placeholder}
        value={value}
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}

export function LinesField({
  ref,
  label,
  value,
  hint,
  error,
  placeholder,
  onChange,
}: TextProps & { ref?: Ref<HTMLTextAreaElement> }): ReactNode {
  const { growing } = useStyles();
  return (
    <Field label={label} hint={hint} validationMessage={error}>
      <Textarea
        ref={ref}
        textarea={{ className: growing }}
        rows={1}
        spellCheck={false}
        placeholder={placeholder}
        value={value}
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}

interface OptionsProps {
  label: string;
  shown: readonly (keyof SearchOptions)[];
  options: SearchOptions;
  onChange(options: SearchOptions): void;
}

export function OptionBoxes({ label, shown, options, onChange }: OptionsProps): ReactNode {
  const m = useMessages(messages);
  return (
    <Checklist>
      <div role="group" aria-label={label} className={useStyles().columns}>
        {shown.map((name) => (
          <Checkbox
            key={name}
            label={m.options[name]}
            checked={options[name] === true}
            onChange={(_, { checked }) => onChange({ ...options, [name]: checked === true })}
          />
        ))}
      </div>
    </Checklist>
  );
}

export function ActsOnField({ rule, onChange }: FormProps): ReactNode {
  const m = useMessages(messages);
  const choose = (value: NonNullable<Rule['only']> | 'both'): void =>
    onChange({ ...rule, only: value === 'both' ? undefined : value });
  return <SelectField label={m.acts} options={m.actsOn} value={rule.only ?? 'both'} onChange={choose} />;
}
