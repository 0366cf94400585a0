import { Button } from '@fluentui/react-components';
import { TextBoldRegular } from '@fluentui/react-icons/svg/text-bold';
import { TextItalicRegular } from '@fluentui/react-icons/svg/text-italic';
import { TextSubscriptRegular } from '@fluentui/react-icons/svg/text-subscript';
import { TextSuperscriptRegular } from '@fluentui/react-icons/svg/text-superscript';
import { type ReactNode, useRef } from 'react';
import type { Format } from '../../../core';
import { literalPattern } from '../../../rules/codes';
import { plainPattern, plainReplacement } from '../../../rules/plain-text';
import type { Action } from '../../../rules/rule';
import { RichTextView, Row, SelectField, useMessages } from '../../ui';
import { LineField, LinesField, OptionBoxes } from './fields';
import { type FormProps, withFormatToggled, withReplacement } from './forms';
import { messages } from './messages';

const SIMPLE_OPTIONS = ['matchWholeWord', 'matchCase'] as const;
const FORMATS = [
  ['$subscript', TextSubscriptRegular, { script: 'sub' }],
  ['$superscript', TextSuperscriptRegular, { script: 'sup' }],
  ['$bold', TextBoldRegular, { bold: true }],
  ['$italic', TextItalicRegular, { italic: true }],
] as const;

/** "Replace this with that". */
export function ReplaceForm({ rule, onChange, errorOf }: FormProps): ReactNode {
  const m = useMessages(messages);
  const box = useRef<HTMLTextAreaElement>(null);
  const replacement = plainReplacement(rule.to) ?? '';

  function toggle(format: Format): void {
    const { selectionStart: start = 0, selectionEnd: end = 0 } = box.current ?? {};
    const span = start < end ? { start, end } : { start: 0, end: replacement.length };
    onChange(withFormatToggled(rule, span, format));
    box.current?.focus();
  }

  return (
    <>
      <LineField
        label={m.replace}
        value={plainPattern(rule.s1) ?? ''}
        error={errorOf('s1')}
        onChange={(text) => onChange({ ...rule, s1: literalPattern(text) })}
      />
      <LinesField
        ref={box}
        label={m.with}
        value={replacement}
        error={errorOf('to')}
        onChange={(text) => onChange(withReplacement(rule, text))}
      />
      <Row>
        <div role="group" aria-label={m.formatSelected}>
          {FORMATS.map(([action, Icon, format]) => (
            <Button
              key={action}
              appearance="subtle"
              size="small"
              icon={<Icon />}
              aria-label={m.actions[action]}
              title={m.actions[action]}
              disabled={!replacement}
              onClick={() => toggle(format)}
            />
          ))}
        </div>
        {rule.formats && rule.formats.length > 0 && (
          <bdi>
            <RichTextView value={{ text: replacement.slice(0, 30), formats: rule.formats }} />
          </bdi>
        )}
      </Row>
      <OptionBoxes
        label={m.searchOptions}
        shown={SIMPLE_OPTIONS}
        options={rule.s1Opt}
        onChange={(s1Opt) =>
          onChange({
            ...rule,
            s1Opt,
            carryCase: Boolean(s1Opt.matchCase) === Boolean(rule.s1Opt.matchCase) ? rule.carryCase : !s1Opt.matchCase,
          })
        }
      />
    </>
  );
}

/** "Lower this part of that". */
export function FormatForm({ rule, onChange, errorOf }: FormProps): ReactNode {
  const m = useMessages(messages);
  const setPart = (text: string): void =>
    onChange({ ...rule, s2: text ? literalPattern(text) : undefined, s2Opt: text ? (rule.s2Opt ?? {}) : undefined });
  return (
    <>
      <LineField
        label={m.inText}
        value={plainPattern(rule.s1) ?? ''}
        error={errorOf('s1')}
        onChange={(text) => onChange({ ...rule, s1: literalPattern(text) })}
      />
      <LineField
        label={m.part}
        placeholder={m.allOfIt}
        value={plainPattern(rule.s2 ?? '') ?? ''}
        error={errorOf('s2')}
        onChange={setPart}
      />
      <SelectField
        label={m.action}
        options={m.actions}
        value={rule.to as Action}
        onChange={(to) => onChange({ ...rule, to })}
      />
      <OptionBoxes
        label={m.searchOptions}
        shown={SIMPLE_OPTIONS}
        options={rule.s1Opt}
        onChange={(s1Opt) => onChange({ ...rule, s1Opt })}
      />
    </>
  );
}
