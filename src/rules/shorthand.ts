import { type Proposal, replaceEdit, type ScanContext, type Span } from '../core';
import { isAction, type Rule } from './rule';

/** An entry of a plain list: this text becomes that. Such entries compete by length, and not by their order. */
export function isShorthand({ s1Opt = {}, s2, to, carryCase, only }: Rule, mode: ScanContext['mode']): boolean {
  if (s1Opt.matchWildCards || s1Opt.matchSoundsLike || s2 !== undefined || isAction(to)) return false;
  return carryCase === true || only === 'typing' || (mode === 'typing' && s1Opt.matchWholeWord === true);
}

export function longestFirst(a: Span, b: Span): number {
  return b.end - b.start - (a.end - a.start);
}

export function expansionOf({ edits: [edit] }: Proposal): string {
  return edit.kind === 'replace' ? edit.text : '';
}

/** Whether the span is part of one of the expansions, as it stands in the text. */
export function isInsideExpansion(text: string, span: Span, expansions: Iterable<string>): boolean {
  for (const expansion of expansions) {
    if (expansion.length < span.end - span.start) continue;
    if (text.slice(Math.max(0, span.end - expansion.length), span.start + expansion.length).includes(expansion))
      return true;
  }
  return false;
}

/** An entry whose expansion holds its own trigger (`acme` → `Acme Ltd`) only holds its ground once it is expanded. */
export function unlessExpanded(text: string, proposal: Proposal): Proposal {
  const { start, end } = proposal;
  const expansion = expansionOf(proposal);
  if (expansion.length <= end - start || !isInsideExpansion(text, proposal, [expansion])) return proposal;
  return { ...proposal, edits: [replaceEdit(text, start, end, text.slice(start, end))] };
}
