/** The editor holds one rule. Each form is a view of it, so nothing is lost in going from one to another. */
import {
  type Format,
  formatChange,
  formatEdit,
  formatRuns,
  applyToRichText,
  type FormatSpan,
  PLAIN,
  pushFormat,
  sliceRichText,
  type Span,
} from '../../../core';
import { literalReplacement } from '../../../rules/codes';
import { plainPattern, plainReplacement } from '../../../rules/plain-text';
import { isAction, type Rule, type SearchOptions } from '../../../rules/rule';

export type Form = 'replace' | 'format' | 'full';

export interface FormProps {
  rule: Rule;
  onChange(rule: Rule): void;
  /** What is wrong with a key of the rule, in the user's language. */
  errorOf(field: keyof Rule): string | undefined;
}

export const NEW_RULE: Rule = { s1: '', s1Opt: { matchWholeWord: true }, to: '', carryCase: true };

function isPlainSearch(pattern: string, options: SearchOptions = {}, shown: string[]): boolean {
  return (
    plainPattern(pattern) !== undefined &&
    Object.entries(options).every(([name, isOn]) => !isOn || shown.includes(name))
  );
}

/** The simplest form that shows how the rule searches and what it does. */
export function formOf({ s1, s1Opt, s2, s2Opt, to }: Rule): Form {
  if (!isPlainSearch(s1, s1Opt, ['matchCase', 'matchWholeWord'])) return 'full';
  if (isAction(to)) return s2 === undefined || isPlainSearch(s2, s2Opt, ['matchCase']) ? 'format' : 'full';
  return s2 === undefined && plainReplacement(to) !== undefined ? 'replace' : 'full';
}

/** The other simple form's rule for the same text. `earlier` is what that form last held. */
export function inOtherForm(rule: Rule, earlier: Rule | undefined): Rule {
  const blank: Rule = isAction(rule.to)
    ? NEW_RULE
    : { s1: '', s1Opt: { matchCase: true, matchWholeWord: true }, to: '$subscript' };
  const { s1Opt, s2, s2Opt, to, formats, carryCase } = earlier ?? blank;
  return { ...rule, s1Opt, s2, s2Opt, to, formats, carryCase };
}

/** The rule as it is stored: no key that is unset, and no blank word in a list. */
export function finished(rule: Rule): Rule {
  const entries = Object.entries({ ...rule, s2Opt: rule.s2 === undefined ? undefined : rule.s2Opt }).map(
    ([key, value]: [string, unknown]) => {
      if (key === 's1Opt' || key === 's2Opt')
        return [key, value && Object.fromEntries(Object.entries(value).filter(([, isOn]) => isOn))];
      if (key === 's1' || key === 's2' || key === 'to') return [key, value];
      if (!Array.isArray(value)) return [key, value || undefined];
      const items = value.map((item: unknown) => (typeof item === 'string' ? item.trim() : item)).filter(Boolean);
      return [key, items.length > 0 ? items : undefined];
    },
  );
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The rule with another replacement text. Formatting stays on the characters that stay. */
export function withReplacement(rule: Rule, text: string): Rule {
  const old = { text: plainReplacement(rule.to) ?? '', formats: rule.formats ?? [] };
  const shorter = Math.min(old.text.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old.text[head] === text[head]) head++;
  while (tail < shorter - head && old.text.at(-tail - 1) === text.at(-tail - 1)) tail++;
  const formats: FormatSpan[] = sliceRichText(old, { start: 0, end: head }).formats;
  const shift = text.length - tail;
  for (const { start, end, format } of sliceRichText(old, { start: old.text.length - tail, end: old.text.length })
    .formats) {
    pushFormat(formats, start + shift, end + shift, format);
  }
  return { ...rule, to: literalReplacement(text), formats };
}

/** Sets a format on a part of the replacement, or takes it off where all of that part has it. */
export function withFormatToggled(rule: Rule, span: Span, format: Format): Rule {
  const source = { text: plainReplacement(rule.to) ?? '', formats: rule.formats ?? [] };
  const isSet = formatRuns(source, span).every((run) => !formatChange(run.format, format));
  const off = Object.fromEntries(Object.entries(PLAIN).filter(([key]) => key in format));
  const { formats } = applyToRichText(source, [formatEdit(source.text, span.start, span.end, isSet ? off : format)]);
  return { ...rule, formats };
}
