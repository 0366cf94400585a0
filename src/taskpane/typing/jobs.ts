/** What the worker does for live typing. It keeps the typist between calls, so a key sends only its paragraph. */
import { createParagraph, type Policy, resultOf, type RichText, scanParagraph, type Stage } from '../../core';
import { Engine, type EngineOptions } from '../../engine';
import type { Correction, TypingOptions, TypingRequest, Typist } from '../../typing';
import type { SpellingOptions } from '../spelling/options';
import type { JobContext } from '../worker/protocol';

export interface TypistInput {
  /** Left out if it is as it was, since it may hold thousands of rules. */
  engine?: EngineOptions;
  typing: TypingOptions;
}

export interface WordInput {
  text: string;
  before: string;
  /** The words that were typed lately, this one included. One that is among them again and again is not flagged. */
  lately: string[];
}

/** A worker that has failed is started afresh, and has then to be prepared again. */
export type IfPrepared<T> = T | 'unprepared';

let typist: Typist | undefined;
let speller: { stage: Stage; policy: Policy } | undefined;

async function prepareTypist({ engine, typing }: TypistInput, { loadData }: JobContext): Promise<void> {
  if (!engine) return typist?.configure(typing);
  const { createTypist } = await import(/* webpackChunkName: "typist" */ '../../engine/typist');
  typist = await createTypist(await Engine.create(engine, loadData), loadData, typing);
}

function correctTyping(request: TypingRequest): IfPrepared<Correction[]> {
  return typist?.correct(request) ?? 'unprepared';
}

async function prepareSpeller(
  { options, neverCorrect }: { options: SpellingOptions; neverCorrect: string[] },
  { loadData }: JobContext,
): Promise<void> {
  const { spellingStageFor } = await import(/* webpackChunkName: "spelling" */ '../worker/spelling-stage');
  speller = { stage: await spellingStageFor(options, loadData), policy: { neverCorrect: new Set(neverCorrect) } };
}

/** The choices for a word, best first. None if it is known. */
function spellWord({ text, before, lately }: WordInput): IfPrepared<RichText[]> {
  if (!speller) return 'unprepared';
  const paragraph = createParagraph(`${before}${text} `);
  const context = { mode: 'typing', paragraphs: lately.map((word) => createParagraph(word)) } as const;
  const finding = scanParagraph(paragraph, [speller.stage], context, speller.policy).find(
    ({ start, end }) => start === before.length && end === start + text.length,
  );
  if (!finding) return [];
  return [finding.edits, ...(finding.alternatives ?? [])].map((edits) => resultOf(paragraph, { ...finding, edits }));
}

export const TYPING_JOBS = { prepareTypist, correctTyping, prepareSpeller, spellWord };
