import {
  carryCase,
  type Edit,
  type Finder,
  type Paragraph,
  type Proposal,
  replaceEdit,
  type ScanContext,
  type Span,
} from '../core';
import { isWatched, tokensOf } from '../core/tokens';
import { judge, occurrenceAt } from './context';
import { englishness, isShortAmongForeign } from './language';
import type { TypoEntry, TypoList } from './typo-list';

export type TypoMode = 'safe' | 'expanded';

export function actsIn(mode: TypoMode, { grade }: TypoEntry): boolean {
  return mode === 'expanded' || grade === 'safe';
}

/** Goes by each word's hash, so that text without typos costs no allocation. */
export function typoFinder(list: TypoList, mode: TypoMode): Finder {
  return (paragraph, context) => {
    const tokens = tokensOf(paragraph.text);
    const { hashes, starts, count } = tokens;
    const proposals: Proposal[] = [];
    for (let index = 0; index < count; index++) {
      if (!isWatched(hashes[index]) || !list.mayHave(hashes[index])) continue;
      const span = { start: starts[index], end: tokens.endOfWord(index) };
      const proposal = span.end - span.start > 2 && propose(list, mode, paragraph, span, context);
      if (proposal) proposals.push(proposal);
    }
    return proposals;
  };
}

function propose(
  list: TypoList,
  mode: TypoMode,
  paragraph: Paragraph,
  span: Span,
  context: ScanContext,
): Proposal | undefined {
  const word = paragraph.text.slice(span.start, span.end);
  const entry = list.find(word);
  if (!entry || !actsIn(mode, entry)) return undefined;
  const verdict = judge(occurrenceAt(paragraph, span, entry.fixes[0]));
  if (verdict === 'leave') return undefined;
  const language = englishness(paragraph, span, (other) => list.find(other)?.grade === 'safe');
  if (language === 'foreign') return undefined;

  // Word curls apostrophes as they are typed, so a fix follows the paragraph's habit.
  const nearby = paragraph.text.slice(Math.max(0, span.start - 200), span.end + 200);
  const apostrophe = /[‘’“”]/.test(nearby) ? '’' : "'";
  const [edits, ...alternatives] = entry.fixes.map((fix): Edit[] => [
    replaceEdit(paragraph.text, span.start, span.end, carryCase(word, fix).replace("'", apostrophe)),
  ]);
  const isCertain =
    verdict === 'certain' &&
    language === 'english' &&
    entry.grade !== 'doubtful' &&
    !isShortAmongForeign(paragraph, span, context);
  const proposal: Proposal = {
    start: span.start,
    end: span.end,
    database: 'typos',
    rule: isCertain ? 'misspelling' : 'possible-misspelling',
    reason: isCertain ? 'A common misspelling.' : 'A common misspelling, unless it is a name or a special term.',
    certainty: isCertain ? 'certain' : 'suggested',
    edits,
  };
  if (alternatives.length > 0) proposal.alternatives = alternatives;
  return proposal;
}
