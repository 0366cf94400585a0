import {
  type ApplyResult,
  type Change,
  type Finding,
  logRun,
  planChanges,
  resultOf,
  sliceRichText,
  withHighlight,
} from '../../core';
import { historyOf, type Run } from '../history/history';
import type { Pane } from '../pane';
import { SETTINGS } from '../records';
import type { Notice } from '../state/notices';
import type { TaskControl } from '../state/tasks';
import { messages } from './messages';
import { describeChange } from './perform';
import type { Reading } from './scan';
import { clearAllHighlights, undo } from './undo';

const HIGHLIGHT = 'yellow';

export interface Applied {
  result: ApplyResult;
  /** What to tell the user. */
  outcome: Omit<Notice, 'id'>;
}

/** Writes the findings with the user's options, and logs whatever got into the document. */
export async function applyToDocument(
  pane: Pane,
  { host, paragraphs }: Reading,
  findings: readonly Finding[],
  { step }: TaskControl,
): Promise<Applied> {
  const [settings, history] = await Promise.all([pane.store.open(SETTINGS), historyOf(pane)]);
  const { highlight } = settings.get();
  const trackChanges = settings.get().trackChanges && host.canTrackChanges;
  const byId = new Map(paragraphs.map((paragraph) => [paragraph.id, paragraph]));
  const changes = planChanges(paragraphs, findings).map((change) =>
    highlight ? withHighlight(byId.get(change.paragraphId)!, change, HIGHLIGHT) : change,
  );

  const progress = step(messages[pane.language].applying);
  const run = await history.begin(logRun(paragraphs, { applied: changes, skipped: [] }, { trackChanges }), highlight);
  const result = await host.apply(changes, { ...progress, trackChanges });
  const log = logRun(paragraphs, result, { trackChanges });
  await history.finish(run.id, { log });

  const describe = (change: Change): string => {
    const paragraph = byId.get(change.paragraphId)!;
    return describeChange(sliceRichText(paragraph, change), resultOf(paragraph, change));
  };
  const actions = log.entries.length > 0 ? actionsFor(pane, run) : undefined;
  return { result, outcome: { ...reportOf(pane, result, describe), actions } };
}

function reportOf(pane: Pane, result: ApplyResult, describe: (change: Change) => string): Applied['outcome'] {
  const m = messages[pane.language];
  const { applied, skipped, partial = [], error } = result;
  const sentences = applied.length > 0 || partial.length === 0 ? [m.made(applied.length)] : [];
  if (partial.length > 0) sentences.push(m.halfMade(partial.length));
  if (skipped.length > 0) sentences.push(m.notMade(skipped.length));
  if (error !== undefined) sentences.push(m.wordStopped(error));
  return {
    intent: error !== undefined ? 'error' : skipped.length + partial.length > 0 ? 'warning' : 'success',
    text: m.sentences(sentences),
    details: [
      ...partial.map((change) => m.detail(describe(change), m.causes.partial)),
      ...skipped.map(({ change, reason }) => m.detail(describe(change), m.causes[reason])),
    ],
  };
}

function actionsFor(pane: Pane, { id, hasHighlights }: Run): Notice['actions'] {
  const m = messages[pane.language];
  const actions = [{ label: m.undo, run: () => void undo(pane, id) }];
  return hasHighlights ? [...actions, { label: m.clearHighlights, run: () => void clearAllHighlights(pane) }] : actions;
}
