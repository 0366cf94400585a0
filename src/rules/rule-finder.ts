import { type Edit, type Paragraph, type Proposal, shrinkEdits, type Span, type Stage } from '../core';
import { type Editor, editorOf } from './actions';
import { isInIdentifier } from './identifiers';
import { compileReplacement } from './replacement';
import { type Action, isAction, type Rule } from './rule';
import type { Match } from './search/machine';
import { compileSearch } from './search/search';
import { Surroundings } from './surroundings';

export interface RuleStageOptions {
  owner: Stage['owner'];
  /** Reads a span as a formula, for the action `$formula`. Without it, that action does nothing. */
  formulaEdits?: Editor;
}

/** One rule's proposals: one for each match of `s1` that begins in `starts`. */
export type RuleFinder = (paragraph: Paragraph, starts: readonly Span[]) => Proposal[];

const DEEDS: Record<Action, string> = {
  $subscript: 'lowers',
  $superscript: 'raises',
  $bold: 'makes bold',
  $italic: 'makes italic',
  $uppercase: 'capitalises',
  $lowercase: 'takes the capitals from',
  $formula: 'formats as a formula',
};

const quoted = (text: string): string =>
  `“${text.length > 40 ? `${text.slice(0, 40).replace(/\p{Cs}$/u, '')}…` : text}”`;

function describe({ s1, s2, to }: Rule): string {
  const target = s2 === undefined ? quoted(s1) : `${quoted(s2)} in ${quoted(s1)}`;
  if (isAction(to)) return `A rule ${DEEDS[to]} ${target}.`;
  return to ? `A rule replaces ${target} with ${quoted(to)}.` : `A rule deletes ${target}.`;
}

/** Throws a PatternError if the rule is bad. */
export function compileRule(
  rule: Rule,
  name: { database: string; rule: string },
  options: RuleStageOptions,
): RuleFinder {
  const outer = compileSearch(rule.s1, rule.s1Opt ?? {});
  const inner = rule.s2 === undefined ? undefined : compileSearch(rule.s2, rule.s2Opt ?? {});
  const replace = isAction(rule.to) ? undefined : compileReplacement(rule, inner ?? outer);
  const edit: Editor<Match> = replace
    ? (paragraph, target) => [replace(paragraph, target)]
    : editorOf(rule.to as Action, options.formulaEdits);
  const surroundings = new Surroundings(rule);
  const reason = rule.note ?? describe(rule);

  // A user's rule speaks even where the text is right already, so that no built-in rule reverses it.
  const isWorthProposing = (paragraph: Paragraph, edits: Edit[]): boolean =>
    options.owner === 'user' ? edits.length > 0 : edits.some((one) => changesAnything(paragraph, one));

  const editsOf = (paragraph: Paragraph, targets: Match[]): Edit[] =>
    targets.length === 1 ? edit(paragraph, targets[0]) : targets.flatMap((target) => edit(paragraph, target));

  const propose = (paragraph: Paragraph, match: Match): Proposal | undefined => {
    const { text } = paragraph;
    const targets = inner ? inner.find(text, match) : [match];
    let edits = editsOf(paragraph, targets);
    // Most matches are right already, which is quicker to tell than what their surroundings say.
    if (!isWorthProposing(paragraph, edits)) return undefined;
    const allowed = targets.filter((target) => !surroundings.isException(text, target));
    if (allowed.length < targets.length) edits = editsOf(paragraph, allowed);
    let certainty = isWorthProposing(paragraph, edits) && surroundings.certaintyAt(text, match);
    if (!certainty) return undefined;
    if (options.owner !== 'user' && isInIdentifier(text, match)) certainty = 'suggested';
    return { start: match.start, end: match.end, database: name.database, rule: name.rule, reason, certainty, edits };
  };

  return (paragraph, starts) => {
    const proposals: Proposal[] = [];
    for (const match of outer.find(paragraph.text, { start: 0, end: paragraph.text.length }, starts)) {
      const proposal = propose(paragraph, match);
      if (proposal) proposals.push(proposal);
    }
    return proposals;
  };
}

function changesAnything(paragraph: Paragraph, edit: Edit): boolean {
  if (edit.kind === 'replace' && edit.text !== edit.expected) return true;
  return (edit.kind === 'format' || edit.formats !== undefined) && shrinkEdits(paragraph, [edit]).length > 0;
}
