import { Field, Select } from '@fluentui/react-components';
import type { ReactNode } from 'react';

interface Props<T extends string> {
  label: string;
  /** The text for each value, in the order shown. */
  options: Record<T, string>;
  value: T;
  onChange(value: T): void;
}

export function SelectField<T extends string>({ label, options, value, onChange }: Props<T>): ReactNode {
  return (
    <Field label={label}>
      <Select value={value} onChange={(_, data) => onChange(data.value as T)}>
        {Object.entries<string>(options).map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}
