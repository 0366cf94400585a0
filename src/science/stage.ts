import type { Proposal, Stage } from '../core';
import { acceptedReadings } from './accept';
import { documentFacts } from './document-facts';
import { createGrammar, type ScienceOptions } from './grammar';
import { couldTeach, learnedReadings } from './learned';
import { editsOf } from './marks';
import { type Accepted, isStyle } from './reading';
import { sourceOf } from './rules';
import { addStyleOfScript } from './units/house-style';

export function scienceStage(options: ScienceOptions): Stage {
  const read = createGrammar(options);
  return {
    owner: 'builtIn',
    run(paragraph, context, settle) {
      const corrections: Accepted[] = [];
      const styles: Accepted[] = [];
      for (const reading of acceptedReadings(read, paragraph, documentFacts(context))) {
        (isStyle(reading) ? styles : corrections).push(reading);
      }
      const learned = options.chemical ? learnedReadings(paragraph, context, corrections) : [];
      const { text } = settle(proposalsOf(paragraph.text, corrections.concat(learned)));
      // House style settles second, since it rewords what a correction formats. No correction changes the length.
      if (options.unit) for (const correction of corrections) addStyleOfScript(styles, text, correction);
      if (styles.length > 0) settle(proposalsOf(text, styles));
    },
    learnsFrom: (paragraph, context) => options.chemical && couldTeach(paragraph, context),
  };
}

function proposalsOf(text: string, readings: readonly Accepted[]): Proposal[] {
  return readings.map(({ start, end, rule, certainty, marks, alternative }) => {
    const { database, reason } = sourceOf(rule);
    const proposal: Proposal = { start, end, database, rule, reason, certainty, edits: editsOf(text, marks) };
    if (alternative) proposal.alternatives = [editsOf(text, alternative)];
    return proposal;
  });
}
