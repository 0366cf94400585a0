import { isOffLimitsToBuiltIns, type Paragraph, PARAGRAPH_BREAK, type Proposal, type Stage, stageOf } from '../core';
import { capsLock, dayNames, loneI, sentenceCapital, twoInitialCapitals, type Vocabulary } from './capitals';
import { isPieceOfToken } from './finished';
import { spaceAfterPunctuation } from './punctuation';
import type { TypingSwitches } from './settings';

/** The stages of the document pass. */
export interface DocumentStages {
  user?: Stage;
  typos?: Stage;
  rules?: Stage;
  science?: Stage;
}

const CASE_FIXES = { twoInitialCapitals, capsLock, loneI, dayNames };

/** The stages that the switches leave on, in their order. */
export function typingStages(
  { user, typos, rules, science }: DocumentStages,
  entries: Stage,
  switches: TypingSwitches,
  vocabulary: Vocabulary,
): Stage[] {
  const { replaceText, formulas } = switches;
  const caseFixes = (Object.keys(CASE_FIXES) as (keyof typeof CASE_FIXES)[]).filter((name) => switches[name]);
  /** What the user's rules have put in lower case in this scan, which the start of a sentence must not reverse. */
  const lowered = new Set<string>();
  const isUsable = (proposal: Proposal, { text }: Paragraph): boolean => {
    const rewordings = proposal.edits.filter((edit) => edit.kind === 'replace');
    for (const edit of rewordings) {
      if (edit.text !== edit.expected && edit.text === edit.expected.toLowerCase()) lowered.add(edit.text);
    }
    return rewordings.length === 0 || !isPieceOfToken(text, proposal);
  };
  // It has the user's rights so that it can add a capital to their expansions, and so keeps to the limits by itself.
  const sentences: Stage = {
    owner: 'user',
    run(paragraph, { paragraphs: [typed] }, settle) {
      const isInExpansion = (start: number): boolean =>
        paragraph.text[start - 1] === PARAGRAPH_BREAK && !typed.text.includes(PARAGRAPH_BREAK);
      const isAllowed = ({ edits: [edit] }: Proposal): boolean =>
        !lowered.has(edit.expected) && !isInExpansion(edit.start) && !isOffLimitsToBuiltIns(paragraph, edit);
      settle(sentenceCapital(paragraph, vocabulary).filter(isAllowed));
      lowered.clear();
    },
  };
  return [
    replaceText && filtered(entries, isUsable),
    replaceText && user && filtered(user, isUsable),
    switches.spaceAfterPunctuation && stageOf((paragraph) => spaceAfterPunctuation(paragraph, vocabulary)),
    replaceText && typos,
    rules && filtered(rules, (proposal) => (setsScript(proposal) ? formulas : replaceText)),
    formulas && science,
    stageOf((paragraph) => caseFixes.flatMap((name) => CASE_FIXES[name](paragraph, vocabulary))),
    switches.sentenceCapital && sentences,
  ].filter((stage) => stage !== undefined && stage !== false);
}

function filtered(stage: Stage, keep: (proposal: Proposal, paragraph: Paragraph) => boolean): Stage {
  return {
    owner: stage.owner,
    run(paragraph, context, settle) {
      let current = paragraph;
      stage.run(paragraph, context, (proposals) => (current = settle(proposals.filter((one) => keep(one, current)))));
    },
  };
}

function setsScript({ edits }: Proposal): boolean {
  return edits.some((edit) =>
    edit.kind === 'format' ? edit.format.script : edit.formats?.some(({ format }) => format.script),
  );
}
