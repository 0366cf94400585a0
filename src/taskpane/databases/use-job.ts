import { useEffect, useState } from 'react';
import { messageOf } from '../../core';
import { usePane } from '../ui';
import type { Jobs } from '../worker/jobs';

export interface JobState<Output> {
  /** The last answer stays until the next has come, so that a view does not flicker. */
  output?: Output;
  error?: string;
  /** Whether the answer is to the present input. */
  isFresh: boolean;
}

/** Has the worker do a job whenever `input` is a new object, after a pause in the changes. Undefined asks nothing. */
export function useJob<Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0] | undefined,
  pauseMs = 0,
): JobState<Awaited<ReturnType<Jobs[Name]>>> {
  const { worker } = usePane();
  const [answer, setAnswer] = useState<{ input: unknown; output?: Awaited<ReturnType<Jobs[Name]>>; error?: string }>();

  useEffect(() => {
    if (input === undefined) return setAnswer(undefined);
    const controller = new AbortController();
    const { signal } = controller;
    const ask = (): Promise<unknown> =>
      worker.call(name, input, { signal }).then(
        (output) => setAnswer({ input, output }),
        (error: unknown) => signal.aborted || setAnswer({ input, error: messageOf(error) }),
      );
    const timer = setTimeout(ask, pauseMs);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [worker, name, input, pauseMs]);

  return input === undefined
    ? { isFresh: false }
    : { output: answer?.output, error: answer?.error, isFresh: answer?.input === input };
}
