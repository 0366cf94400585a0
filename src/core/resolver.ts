import { type Correction, Draft } from './draft';
import { type Edit, fits } from './edit';
import { type Certainty, type Finding, type Proposal, ruleKey, type ScanContext, type Stage } from './finding';
import type { Paragraph } from './paragraph';
import { isForbidden, isIrreversible, isOffLimitsToBuiltIns } from './protection';
import { shrinkEdits } from './shrink';
import { inOrder, type Span } from './span';
import { SpanSet } from './span-set';

/** How the user has overruled the finders. */
export interface Policy {
  /** By `ruleKey`. */
  rules?: ReadonlyMap<string, Certainty | 'off'>;
  /** Text that is never corrected. An entry also covers its form with a first capital. */
  neverCorrect?: ReadonlySet<string>;
}

/** What one built-in stage rewords may give another its cue. They run again until none does, so a second scan finds nothing. */
const MAX_ROUNDS = 4;

/** Runs the stages on one paragraph. The findings are in order, and the certain ones never overlap. */
export function scanParagraph(
  paragraph: Paragraph,
  stages: readonly Stage[],
  context: ScanContext,
  policy: Policy = {},
): Finding[] {
  // Most paragraphs get no proposal, and never need a resolver.
  let resolver: Resolver | undefined;
  let current = paragraph;
  for (let round = 0, isDue = true; round < MAX_ROUNDS && isDue; round++) {
    isDue = false;
    for (const stage of stages) {
      if (round > 0 && stage.owner === 'user') continue;
      const { text } = current;
      stage.run(current, context, (proposals) => {
        if (proposals.length > 0)
          current = (resolver ??= new Resolver(paragraph, policy)).settle(proposals, stage.owner);
        return current;
      });
      if (current.text !== text && stage.owner === 'builtIn' && context.mode === 'document') isDue = true;
    }
  }
  return resolver?.findings() ?? [];
}

class Resolver {
  private readonly draft: Draft;
  private readonly suggestions: Finding[] = [];
  /** Text of the original whose wording a user's rule has decided. */
  private readonly decidedByUser = new SpanSet();

  constructor(
    paragraph: Paragraph,
    private readonly policy: Policy,
  ) {
    this.draft = new Draft(paragraph);
  }

  settle(proposals: readonly Proposal[], owner: Stage['owner']): Paragraph {
    const accepted: Correction[] = [];
    // A proposal holds its ground even when it has nothing to change. Otherwise its rival would win the second pass.
    const claimed = new SpanSet();
    for (const proposal of proposals) {
      const setting = this.policy.rules?.size ? this.policy.rules.get(ruleKey(proposal)) : undefined;
      if (setting === 'off') continue;
      const isCertain = (setting ?? proposal.certainty) === 'certain' && !proposal.alternatives?.length;
      if (isCertain) {
        if (proposal.edits.some((edit) => claimed.touches(edit))) continue;
        for (const edit of proposal.edits) claimed.add(edit);
        if (owner === 'user') this.noteUserWording(proposal.edits);
      }
      const edits = this.isExempt(proposal) ? undefined : this.allowedEdits(proposal.edits, owner);
      if (!edits) continue;
      if (isCertain) accepted.push({ start: proposal.start, end: proposal.end, edits, sources: [proposal] });
      else this.suggest(proposal, edits, owner);
    }
    if (accepted.length > 0) this.draft.apply(accepted);
    return this.draft.current;
  }

  findings(): Finding[] {
    const certain = this.draft.corrections().map((correction) => this.finding(correction, 'certain'));
    return this.suggestions.length === 0 ? certain : inOrder(certain.concat(this.compatibleSuggestions(certain)));
  }

  private finding({ start, end, edits, sources }: Correction, certainty: Certainty): Finding {
    const { id: paragraphId, text } = this.draft.original;
    const { database, rule } = sources[0];
    const reason =
      sources.length === 1 ? sources[0].reason : [...new Set(sources.map((each) => each.reason))].join(' ');
    return { paragraphId, start, end, text: text.slice(start, end), certainty, database, rule, reason, edits };
  }

  private noteUserWording(edits: Edit[]): void {
    for (const edit of edits) if (edit.kind === 'replace') this.decidedByUser.add(this.draft.toOriginal(edit));
  }

  private isExempt({ start, end }: Span): boolean {
    const words = this.policy.neverCorrect;
    if (!words?.size) return false;
    const { text } = this.draft.current;
    const isWordCharacter = (offset: number): boolean => /[\p{Script=Latin}\p{N}]/u.test(text[offset] ?? '');
    const word = { start, end };
    while (isWordCharacter(word.start - 1)) word.start--;
    while (isWordCharacter(word.end)) word.end++;
    return [text.slice(start, end), text.slice(word.start, word.end)].some(
      (found) => words.has(found) || words.has(found.charAt(0).toLowerCase() + found.slice(1)),
    );
  }

  /** The edits shrunk, or undefined if there is nothing to do or any part of it may not be done. */
  private allowedEdits(proposed: Edit[], owner: Stage['owner']): Edit[] | undefined {
    const paragraph = this.draft.current;
    for (const edit of proposed) {
      if (!fits(paragraph.text, edit)) {
        throw new Error(`A finder expected "${edit.expected}" at ${edit.start}, where it does not stand.`);
      }
    }
    const edits = shrinkEdits(paragraph, proposed);
    for (const edit of edits) if (this.isBarred(edit, owner)) return undefined;
    return edits.length > 0 ? edits : undefined;
  }

  private isBarred(edit: Edit, owner: Stage['owner']): boolean {
    const paragraph = this.draft.current;
    if (isForbidden(paragraph, edit) || isIrreversible(paragraph, edit)) return true;
    return owner === 'builtIn' && (isOffLimitsToBuiltIns(paragraph, edit) || this.reversesUser(edit));
  }

  private reversesUser(edit: Edit): boolean {
    return edit.kind === 'replace' && this.decidedByUser.touches(this.draft.toOriginal(edit));
  }

  private suggest(proposal: Proposal, edits: Edit[], owner: Stage['owner']): void {
    let first = this.draft.editsOfOriginal(edits);
    const alternatives: Edit[][] = [];
    for (const other of proposal.alternatives ?? []) {
      const allowed = this.allowedEdits(other, owner);
      const reading = allowed && this.draft.editsOfOriginal(allowed);
      if (first && reading) alternatives.push(reading);
      first ??= reading;
    }
    if (!first) return;
    const { start, end } = this.draft.toOriginal(proposal);
    const suggestion = this.finding({ start, end, edits: first, sources: [proposal] }, 'suggested');
    if (alternatives.length > 0) suggestion.alternatives = alternatives;
    this.suggestions.push(suggestion);
  }

  /** A suggestion may reword what another finding formats, but no two findings do the same job on one character. */
  private compatibleSuggestions(certain: Finding[]): Finding[] {
    const reworded = new SpanSet();
    const formatted = new SpanSet();
    const takenFor = (edit: Edit): SpanSet => (edit.kind === 'replace' ? reworded : formatted);
    const isTaken = (edit: Edit): boolean => takenFor(edit).touches(edit);
    for (const { edits } of certain) for (const edit of edits) takenFor(edit).add(edit);
    return this.suggestions.filter(({ edits }) => {
      if (edits.some(isTaken)) return false;
      for (const edit of edits) takenFor(edit).add(edit);
      return true;
    });
  }
}
