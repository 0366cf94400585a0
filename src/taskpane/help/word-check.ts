import { messageOf } from '../../core';
import type { GuidedStep } from '../../hosts/word/self-check';
import { oncePerPane, type Pane } from '../pane';
import { State } from '../state/observable';
import { messages } from './messages';
import { VERSION } from './version';

export type Answer = 'done' | 'skip' | 'skipAll';

export type CheckStage =
  | { name: 'idle' | 'consent' | 'running' }
  | { name: 'step'; step: GuidedStep; answer(answer: Answer): void }
  | { name: 'ended'; intent: 'success' | 'warning' | 'error'; text: string; report?: string };

export const checkStageOf = oncePerPane(() => new State<CheckStage>({ name: 'idle' }));

/** It is one task, so live typing and the commands stand aside for as long as it takes. */
export async function runCheck(pane: Pane): Promise<void> {
  const m = messages[pane.language];
  const stage = checkStageOf(pane);
  stage.set({ name: 'running' });
  try {
    const check = await pane.createSelfCheck();
    const result = await pane.tasks.run(m.checking, (control) =>
      check({ ...control.step(m.checking), ask: asker(stage, control.signal) }),
    );
    if ('refusal' in result) return stage.set({ name: 'ended', intent: 'warning', text: m.refusals[result.refusal] });
    stage.set({
      name: 'ended',
      intent: result.cleanup === 'clean' ? 'success' : 'warning',
      text: m.cleanups[result.cleanup],
      report: `Emend ${VERSION}: Check this Word\n${result.report}\n`,
    });
  } catch (error) {
    stage.set({ name: 'ended', intent: 'error', text: m.failed(messageOf(error)) });
  }
}

function asker(stage: State<CheckStage>, signal: AbortSignal): (step: GuidedStep) => Promise<boolean> {
  let skipsAll = false;
  return async (step) => {
    if (skipsAll || signal.aborted) return false;
    const answer = await new Promise<Answer>((resolve) => {
      signal.addEventListener('abort', () => resolve('skip'));
      stage.set({ name: 'step', step, answer: resolve });
    });
    stage.set({ name: 'running' });
    skipsAll = answer === 'skipAll';
    return answer === 'done';
  };
}
