import {
  formatRuns,
  type FormatSpan,
  InputError,
  OBJECT_MARK,
  pushFormat,
  type RichText,
  sliceRichText,
  withFormat,
} from '../core';
import { literalPattern, literalReplacement } from './codes';
import type { Rule } from './rule';
import { validateRule } from './validate';

/**
 * The rule that writes this formatted text wherever `trigger` stands as whole words. Without a trigger, it gives the
 * formatting to the same text standing flat. Throws an InputError if no rule can do that.
 */
export function ruleFromRichText(selection: RichText, trigger?: string): Rule {
  const start = selection.text.length - selection.text.trimStart().length;
  const trimmed = sliceRichText(selection, { start, end: Math.max(start, selection.text.trimEnd().length) });
  const { text } = trimmed;
  if (text === '') throw new InputError('Select some text to make a rule from.');
  if (text.includes(OBJECT_MARK)) throw new InputError('A rule cannot hold a picture, an equation or a note mark.');

  // A highlight marks a passage, and is not how a term is written.
  const formats: FormatSpan[] = [];
  for (const run of formatRuns(trimmed, { start: 0, end: text.length })) {
    pushFormat(formats, run.start, run.end, withFormat(run.format, { highlight: 'none' }));
  }
  // Capitals tell formatted terms apart (Km and km). Of plain text, they are all that there is to correct.
  const s1Opt = { matchWholeWord: true, ...(formats.length > 0 && trigger === undefined && { matchCase: true }) };
  const rule: Rule = { s1: literalPattern(trigger ?? text), s1Opt, to: literalReplacement(text) };
  if (formats.length > 0) rule.formats = formats;
  const [problem] = validateRule(rule);
  if (problem) throw new InputError(`No rule can be made from this selection. ${problem.cause}`);
  return rule;
}
