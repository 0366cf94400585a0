import { applyToRichText, createParagraph } from '../core';
import type { Candidate } from './prefilter/prefilter';
import { problemAt, type RuleProblem } from './problems';
import { parseReplacement } from './replacement';
import { isAction, type Rule } from './rule';
import { RuleSet } from './rule-set';
import { foldText } from '../core/characters';
import { isPlain } from './search/parse-pattern';
import { isShorthand } from './shorthand';
import { validateRule } from './validate';

/** The longest circle of rules that is looked for. */
const MAX_STEPS = 8;

/** Rules that never come to rest: they match their own result again, or other rules lead back to what they replace. */
export function loops(rules: readonly Rule[]): RuleProblem[] {
  const ruleSet = new RuleSet([{ id: '', name: '', rules: [...rules] }], { owner: 'user' });
  const triggers = new Set(rules.map((rule) => foldText(rule.s1)));
  return rules.flatMap((rule, index) => {
    // A shorthand entry's result is left alone in the same run, so only a whole trigger can lead back from it.
    if (isShorthand(rule, rule.only ?? 'document') && !triggers.has(foldText(rule.to))) return [];
    const sample = sampleOf(rule);
    const other = sample === undefined ? undefined : loopFrom(ruleSet, index, sample);
    if (other === undefined) return [];
    const cause =
      other === index
        ? 'The rule matches its own result, so every run changes the text again.'
        : `Rule ${other + 1} brings back what this rule replaces.`;
    return problemAt({ index, other }, 'loop', cause);
  });
}

/** A text that the rule may well change: what it looks for, or failing that, what it writes. */
function sampleOf(rule: Rule): string | undefined {
  if (isAction(rule.to)) return undefined;
  if (isPlain(rule.s1, rule.s1Opt)) return rule.s1;
  if (validateRule(rule).length > 0) return undefined;
  const written = parseReplacement(rule.to).map((piece) => (typeof piece === 'string' ? piece : rule.s1));
  return written.join('');
}

function rewritten(ruleSet: RuleSet, candidate: Candidate, text: string): string {
  const paragraph = createParagraph(text);
  const edits = ruleSet.proposals(candidate, paragraph).flatMap((proposal) => proposal.edits);
  return edits.length === 0 ? text : applyToRichText(paragraph, edits).text;
}

/** The rule that closes a circle which begins with this one, if any does. */
function loopFrom(ruleSet: RuleSet, first: number, sample: string): number | undefined {
  const rule = ruleSet.rules[first];
  const mode = rule.only ?? 'document';
  const own = { index: first, starts: [{ start: 0, end: Infinity }] };
  // Most results match no rule at all, and then nothing needs compiling.
  if (rule.s2 === undefined && !/[\^\\]/.test(rule.to) && ruleSet.candidates(rule.to, mode).length === 0)
    return undefined;

  let text = rewritten(ruleSet, own, sample);
  if (text === sample) return undefined;
  if (!isShorthand(rule, mode) && text.length >= sample.length && rewritten(ruleSet, own, text) !== text) return first;
  for (let step = 0; step < MAX_STEPS; step++) {
    const next = firstRewriting(ruleSet, text, mode, first);
    if (!next) return undefined;
    if (next.text === sample) return next.index;
    text = next.text;
  }
  return undefined;
}

function firstRewriting(
  ruleSet: RuleSet,
  text: string,
  mode: 'typing' | 'document',
  except: number,
): { index: number; text: string } | undefined {
  for (const candidate of ruleSet.candidates(text, mode)) {
    const result = candidate.index === except ? text : rewritten(ruleSet, candidate, text);
    // A text that keeps growing is not on its way back.
    if (result !== text)
      return result.length > 4 * text.length + 1000 ? undefined : { index: candidate.index, text: result };
  }
  return undefined;
}
