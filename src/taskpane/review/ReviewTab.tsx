import { lazy, type ReactNode, useDeferredValue, useState } from 'react';
import { useObservable, usePane } from '../ui';
import { reviewOf } from './review';
import { StartScreen } from './StartScreen';

const FindingsScreen = lazy(() => import(/* webpackChunkName: "review" */ './FindingsScreen'));
const RunScreen = lazy(() => import(/* webpackChunkName: "review" */ '../history/RunScreen'));

export default function ReviewTab(): ReactNode {
  const session = useObservable(reviewOf(usePane()));
  const [openRun, setOpenRun] = useState<string>();
  // The start screen stays until the next one has loaded.
  const hasFindings = useDeferredValue(session !== undefined);
  const runId = useDeferredValue(openRun);

  if (session && hasFindings) return <FindingsScreen session={session} />;
  if (runId) return <RunScreen runId={runId} onBack={() => setOpenRun(undefined)} />;
  return <StartScreen onOpenRun={setOpenRun} />;
}
