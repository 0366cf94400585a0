import {
  applyEdits,
  createParagraph,
  editsToMake,
  type Finding,
  groupOverlapping,
  isCertain,
  isForbidden,
  mapOffset,
  type Paragraph,
  type Policy,
  type ReplaceEdit,
  resultOf,
  type RichText,
  type RuleSource,
  sameRichText,
  scanParagraph,
  shifted,
  sliceRichText,
  type Span,
  type Stage,
} from '../core';
import { TYPING_DATABASE } from './capitals';
import type { Correction, TypingException, TypingRequest } from './correction';
import { Entries } from './entries';
import { finishedUpTo, tokenStart } from './finished';
import type { OrdinaryWords } from './ordinary-words';
import { DEFAULT_SWITCHES, defaultExceptions, type TypingOptions } from './settings';
import { type DocumentStages, typingStages } from './stages';
import { TypedWindow, wordsBack } from './window';

export interface TypistParts {
  stages: DocumentStages;
  policy: Policy;
  words: OrdinaryWords;
  isScientificToken(word: string): boolean;
}

/** The text after the corrections, and where the caret then stands. */
export interface CorrectedText extends RichText {
  caret: number;
  corrections: Correction[];
}

/** A later word may settle any of this many words before it. */
const OPEN_WORDS = 7;
/** Each word gets a glance at a few words before it. Only what that finds gets a look with more context. */
const GLANCE_WORDS = 10;
const CONTEXT_WORDS = 40;
const WITHDRAWN: RuleSource = { database: TYPING_DATABASE, rule: 'withdrawn', reason: 'Later words say otherwise.' };

/** Decides what happens when a word is finished. It keeps nothing of the text between calls. */
export class Typist {
  readonly entries = new Entries();
  private stages: Stage[] = [];
  private policy: Policy = {};

  constructor(
    private readonly parts: TypistParts,
    options: TypingOptions = {},
  ) {
    this.configure(options);
  }

  /** Replaces the switches and exception lists. */
  configure({ switches, exceptions }: TypingOptions): void {
    const { stages, policy, words, isScientificToken } = this.parts;
    const lists = { ...defaultExceptions(), ...exceptions };
    const vocabulary = {
      ...words,
      isScientificToken,
      // Of `et al.`, it is the last word that stands before the next.
      noCapitalAfter: new Set(
        lists.noCapitalAfter.map(
          (entry) =>
            entry
              .trim()
              .toLowerCase()
              .replace(/^.*\s|\.$/g, '') + '.',
        ),
      ),
      initialCapitals: new Set(lists.initialCapitals),
    };
    this.stages = typingStages(stages, this.entries.stage, { ...DEFAULT_SWITCHES, ...switches }, vocabulary);
    this.policy = { ...policy, neverCorrect: new Set([...(policy.neverCorrect ?? []), ...lists.neverCorrect]) };
  }

  /** Call it after each key. Undefined if there is nothing to correct. A line break counts as Enter. */
  correctText(typed: string | RichText, offset?: number): CorrectedText | undefined {
    const { text, formats } = typeof typed === 'string' ? { text: typed, formats: [] } : typed;
    const [paragraph, caret] = [createParagraph(text, { formats }), offset ?? text.length];
    const corrections = this.correct({ paragraph, caret });
    if (corrections.length === 0) return undefined;
    const edits = corrections.flatMap((correction) => correction.edits);
    const corrected = applyEdits(paragraph, edits);
    return { text: corrected.text, formats: corrected.formats, caret: mapOffset(caret, edits, 'end'), corrections };
  }

  /** The corrections that the newly finished words call for, in order. Their edits are disjoint. */
  correct(request: TypingRequest): Correction[] {
    const { paragraph, caret, ending, past = [], typedFrom = 0, newFrom = caret - 1 } = request;
    if (!Number.isInteger(caret) || caret < 0 || caret > paragraph.text.length) {
      throw new RangeError(`The caret at ${caret} is outside the text.`);
    }
    const end = finishedUpTo(paragraph.text, caret, ending);
    if (end <= newFrom && !(ending && end === caret)) return [];
    const from = Math.max(0, Math.min(newFrom, end - 1));
    const openFrom = Math.max(typedFrom, wordsBack(paragraph.text, from, OPEN_WORDS, past));
    const look = (words: number): Correction[] => {
      const window = new TypedWindow(paragraph, { start: wordsBack(paragraph.text, from, words, past), end }, past);
      return this.differences(paragraph, window, openFrom);
    };
    return look(GLANCE_WORDS).length === 0 ? [] : look(CONTEXT_WORDS);
  }

  /** Where what the finders make of the typed text is not what stands in the paragraph. */
  private differences(source: Paragraph, window: TypedWindow, openFrom: number): Correction[] {
    const { paragraph, redo } = window;
    const context = { mode: 'typing', paragraphs: [paragraph] } as const;
    const findings = scanParagraph(paragraph, this.stages, context, this.policy).filter(isCertain);
    return groupOverlapping<Finding | ReplaceEdit>([...findings, ...redo]).flatMap(({ members, ...typedSpan }) => {
      const span = window.toSource(typedSpan);
      if (span.end <= openFrom) return [];
      const found = members.filter((member) => 'edits' in member);
      const made = members.filter((member) => 'kind' in member);
      const wanted = found.flatMap((finding) => finding.edits);
      const result = resultOf(paragraph, { ...typedSpan, edits: wanted });
      if (sameRichText(result, resultOf(paragraph, { ...typedSpan, edits: made }))) return [];

      const edits =
        made.length > 0
          ? editsToMake(source, span, result)
          : wanted.map((edit) => shifted(edit, span.start - typedSpan.start));
      if (edits.length === 0 || edits.some((edit) => isForbidden(source, edit))) return [];
      const { database, rule, reason } = found[0] ?? WITHDRAWN;
      const typed = sliceRichText(paragraph, typedSpan);
      const exception = exceptionFor(found[0] ?? WITHDRAWN, paragraph.text, typedSpan);
      return [{ ...span, edits, typed, result, database, rule, reason, exception }];
    });
  }
}

function exceptionFor({ database, rule }: RuleSource, text: string, span: Span): TypingException {
  const word = text.slice(span.start, span.end);
  if (database !== TYPING_DATABASE) return { list: 'neverCorrect', word };
  if (rule === 'twoInitialCapitals' || rule === 'capsLock') return { list: 'initialCapitals', word };
  if (rule === 'spaceAfterPunctuation') {
    return { list: 'neverCorrect', word: /[\p{L}\p{N}]*\S$/u.exec(text.slice(0, span.end))?.[0] ?? word };
  }
  const end = text.slice(0, span.start).trimEnd().length;
  const previous = /\p{L}[\p{L}.]*\.$/u.exec(text.slice(tokenStart(text, end), end))?.[0];
  return rule === 'sentenceCapital' && previous
    ? { list: 'noCapitalAfter', word: previous }
    : { list: 'neverCorrect', word };
}
