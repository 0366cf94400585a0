import type { ReactNode } from 'react';
import { applyToRichText, type Format, formatEdit, type RichText } from '../../core';
import { plainPattern, plainReplacement } from '../../rules/plain-text';
import { isAction, type Rule } from '../../rules/rule';
import { ChangeView, useMessages } from '../ui';
import { messages } from './editor/messages';

const ACTION_FORMATS = new Map<string, Format>([
  ['$subscript', { script: 'sub' }],
  ['$superscript', { script: 'sup' }],
  ['$bold', { bold: true }],
  ['$italic', { italic: true }],
]);

const flat = (text: string): RichText => ({ text, formats: [] });

/** The found text as a formatting rule leaves it, where that can be told without running the rule. */
function formatted(found: string, { s1Opt, s2, s2Opt, to }: Rule): RichText | undefined {
  const format = ACTION_FORMATS.get(to);
  const part = s2 === undefined ? found : plainPattern(s2);
  if (!format || !part || s1Opt.matchWildCards || s2Opt?.matchWildCards || !found.includes(part)) return undefined;
  const edits = [];
  for (let start = found.indexOf(part); start >= 0; start = found.indexOf(part, start + part.length)) {
    edits.push(formatEdit(found, start, start + part.length, format));
  }
  return applyToRichText(flat(found), edits);
}

/** Tells the ending "…ign" and the beginning "recie…" from whole words. */
function withOpenEnd(found: string, { s1Opt: { matchPrefix, matchSuffix, matchWholeWord } }: Rule): string {
  if (matchWholeWord || !matchPrefix === !matchSuffix) return found;
  return matchSuffix ? `…${found}` : `${found}…`;
}

/** A rule in one line: "teh → the", "m3/d → m³/d", "[0-9]kw › kw → kW". */
export function RuleView({ rule }: { rule: Rule }): ReactNode {
  const m = useMessages(messages);
  const found = (rule.s1Opt.matchWildCards ? undefined : plainPattern(rule.s1)) ?? rule.s1;
  const shown = formatted(found, rule);
  if (shown) return <ChangeView before={flat(found)} after={shown} />;
  const after = isAction(rule.to)
    ? flat(`[${m.actions[rule.to]}]`)
    : { text: plainReplacement(rule.to) ?? rule.to, formats: rule.formats ?? [] };
  return (
    <ChangeView
      before={flat(rule.s2 === undefined ? withOpenEnd(found, rule) : `${found} › ${rule.s2}`)}
      after={after}
    />
  );
}
