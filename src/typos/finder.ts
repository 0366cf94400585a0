import { carryCase, type Edit, type Finder, type Paragraph, type Proposal, replaceEdit, type Span } from '../core';
import { judge, occurrenceAt } from './context';
import { englishness } from './language';
import { HASH_SEED, hashLetter, type TypoEntry, type TypoList } from './typo-list';

export type TypoMode = 'safe' | 'expanded';

export function actsIn(mode: TypoMode, { grade }: TypoEntry): boolean {
  return mode === 'expanded' || grade === 'safe';
}

/** Hashes each word where it stands, so that text without typos costs no allocation. */
export function typoFinder(list: TypoList, mode: TypoMode): Finder {
  return (paragraph) => {
    const { text } = paragraph;
    const proposals: Proposal[] = [];
    let start = 0;
    let hash = HASH_SEED;
    for (let end = 0; end <= text.length; end++) {
      const code = end < text.length ? text.charCodeAt(end) : 0;
      if (isAsciiLetter(code)) {
        hash = hashLetter(hash, code);
        continue;
      }
      if (end - start > 2 && list.mayHave(hash)) {
        const proposal = propose(list, mode, paragraph, { start, end });
        if (proposal) proposals.push(proposal);
      }
      start = end + 1;
      hash = HASH_SEED;
    }
    return proposals;
  };
}

function isAsciiLetter(code: number): boolean {
  return ((code | 32) - 97) >>> 0 < 26;
}

function propose(list: TypoList, mode: TypoMode, paragraph: Paragraph, span: Span): Proposal | undefined {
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
  const isCertain = verdict === 'certain' && language === 'english' && entry.grade !== 'doubtful';
  return {
    ...span,
    database: 'typos',
    rule: isCertain ? 'misspelling' : 'possible-misspelling',
    reason: isCertain ? 'A common misspelling.' : 'A common misspelling, unless it is a name or a special term.',
    certainty: isCertain ? 'certain' : 'suggested',
    edits,
    ...(alternatives.length > 0 && { alternatives }),
  };
}
