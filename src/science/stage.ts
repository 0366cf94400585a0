import { type Certainty, overlaps, type Paragraph, type Proposal, type ScanContext, scriptAt } from '../core';
import { shifted, type Span, SpanSet, type Stage } from '../core';
import { candidateChunks } from './chunks';
import { documentFacts } from './document-facts';
import { createGrammar, type ScienceOptions } from './grammar';
import { couldTeach, readLearned } from './learned';
import { agreement, editsOf } from './marks';
import type { Reader, Reading } from './reading';
import { sourceOf } from './rules';
import { flattened, unicodeScriptOf } from './unicode-scripts';
import { styleOfScript } from './units/house-style';

/** A reading that its context accepts, in the offsets of the paragraph. */
type Accepted = Reading & { certainty: Certainty };

/** How many characters on each side count as a token's context. */
const REACH = 60;

const isStyle = ({ rule }: Reading): boolean => rule.startsWith('style-');

export function scienceStage(options: ScienceOptions): Stage {
  const read = createGrammar(options);
  return {
    owner: 'builtIn',
    run(paragraph, context, settle) {
      const accepted = candidateChunks(paragraph.text).flatMap((chunk) => readChunk(read, paragraph, chunk, context));
      const corrections = accepted.filter((reading) => !isStyle(reading));
      const learned = options.chemical ? learnedBeside(corrections, paragraph, context) : [];
      if (accepted.length + learned.length === 0) return;
      const { text } = settle([...corrections, ...learned].map((reading) => proposalOf(paragraph.text, reading)));
      if (!options.unit) return;
      // House style settles second, since it rewords what a correction formats. No correction changes the length.
      const ofScripts = corrections.flatMap((reading) =>
        reading.certainty === 'certain' ? styleOfScript(text, reading) : [],
      );
      const styles = [...accepted.filter(isStyle), ...ofScripts];
      settle(styles.map((reading) => proposalOf(text, { ...reading, certainty: 'suggested' })));
    },
    learnsFrom: (paragraph, context) => options.chemical && couldTeach(paragraph, context),
  };
}

function readChunk(read: Reader, paragraph: Paragraph, chunk: Span, context: ScanContext): Accepted[] {
  const accepted: Accepted[] = [];
  const consider = (end: number): void => {
    for (const relative of read(paragraph.text.slice(chunk.start, end))) {
      const reading = judged(relative, chunk.start, paragraph, context);
      if (reading && !accepted.some((other) => competes(other, reading))) accepted.push(reading);
    }
  };
  consider(chunk.end);
  // A raised citation may stand joined to a formula, which then has to be read without it.
  const raised = accepted.length === 0 ? firstRaised(paragraph, chunk) : undefined;
  if (raised) consider(raised);
  return accepted;
}

/** Two readings of one token compete, except that a unit's letter case, exponent and style go together. */
function competes(a: Reading, b: Reading): boolean {
  if (isStyle(a) || isStyle(b) || !overlaps(a, b)) return false;
  return !(a.rule === 'exponent' && b.rule === 'unit-case');
}

function firstRaised(paragraph: Paragraph, { start, end }: Span): number | undefined {
  for (let offset = start + 2; offset < end; offset++) {
    if ((unicodeScriptOf(paragraph.text[offset]) ?? scriptAt(paragraph, offset)) === 'sup') return offset;
  }
  return undefined;
}

function judged(relative: Reading, offset: number, paragraph: Paragraph, context: ScanContext): Accepted | undefined {
  const { text } = paragraph;
  const { start, end } = shifted(relative, offset);
  if (start < 0 || (relative.start < 0 && text[start] !== ' ')) return undefined;
  const before = flattened(text.slice(Math.max(0, start - REACH), start));
  const after = flattened(text.slice(end, end + REACH));
  const certainty = relative.judge({ before, after, document: documentFacts(context) });
  if (!certainty) return undefined;
  const marks = relative.marks.map((mark) => shifted(mark, offset));
  const alternative = relative.alternative?.map((mark) => shifted(mark, offset));
  const reading = { ...relative, start, end, marks, alternative, certainty };
  return isStyle(reading) || (reading.rule === 'unit-case' && marks.length === 1)
    ? reading
    : reconciled(reading, paragraph);
}

/** The author's scripts overrule a reading, and choose between two. */
function reconciled(reading: Accepted, paragraph: Paragraph): Accepted | undefined {
  const { marks, alternative, rule } = reading;
  const state = agreement(paragraph, reading, marks);
  if (state === 'flat') return reading;
  if (state === 'agrees') return { ...reading, alternative: undefined };
  if (alternative) return reconciled({ ...reading, marks: alternative, alternative: undefined }, paragraph);
  if (state === 'conflicts') return undefined;
  // SO² cannot be right, but H² and R₂ can, and so can the citation in H2O².
  const token = paragraph.text.slice(reading.start, reading.end);
  const cannotBeRight =
    rule === 'formula' ? /^\D*[A-Z]\D*[A-Z]\D*$/.test(token) : rule === 'ion' || rule === 'exponent';
  return cannotBeRight ? reading : undefined;
}

function learnedBeside(corrections: readonly Accepted[], paragraph: Paragraph, context: ScanContext): Accepted[] {
  const learned = readLearned(paragraph, context);
  if (learned.length === 0) return [];
  const taken = new SpanSet();
  for (const correction of corrections) taken.add(correction);
  return learned
    .filter((reading) => !taken.touches(reading) && agreement(paragraph, reading, reading.marks) === 'flat')
    .map((reading) => ({ ...reading, certainty: 'suggested' }));
}

function proposalOf(text: string, { start, end, rule, certainty, marks, alternative }: Accepted): Proposal {
  const proposal = { start, end, ...sourceOf(rule), certainty, edits: editsOf(text, marks) };
  return alternative ? { ...proposal, alternatives: [editsOf(text, alternative)] } : proposal;
}
