import { Button, makeStyles, MessageBar, MessageBarBody, tokens } from '@fluentui/react-components';
import { type ReactNode, useEffect, useRef } from 'react';
import { Hint, Row, TextExport, useMessages, useObservable, usePane } from '../ui';
import { messages } from './messages';
import { type CheckStage, checkStageOf, runCheck } from './word-check';

const useStyles = makeStyles({
  check: {
    display: 'flex',
    flexDirection: 'column',
    gap: tokens.spacingVerticalS,
    outlineStyle: 'none',
    scrollMarginBlock: tokens.spacingVerticalM,
    '& button': { minWidth: 'auto' },
  },
  title: { margin: `${tokens.spacingVerticalS} 0 0`, fontSize: 'inherit', fontWeight: tokens.fontWeightSemibold },
  words: { display: 'flex', flexDirection: 'column', gap: tokens.spacingVerticalS, '& > p': { margin: 0 } },
});

function Words({ stage }: { stage: CheckStage }): ReactNode {
  const m = useMessages(messages);
  switch (stage.name) {
    case 'idle':
      return <Hint>{m.checkHint}</Hint>;
    case 'consent':
      return m.consent.map((text) => <p key={text}>{text}</p>);
    case 'running':
      return <p>{m.handsOff}</p>;
    case 'step':
      return (
        <MessageBar intent="info" layout="multiline">
          <MessageBarBody>
            <b>{m.yourTurn}</b>
            <div>{m.steps[stage.step]}</div>
          </MessageBarBody>
        </MessageBar>
      );
    case 'ended':
      return (
        <MessageBar intent={stage.intent} layout="multiline">
          <MessageBarBody>{stage.text}</MessageBarBody>
        </MessageBar>
      );
  }
}

function Controls({ stage }: { stage: CheckStage }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const go = (name: 'idle' | 'consent'): void => checkStageOf(pane).set({ name });
  switch (stage.name) {
    case 'running':
      return null;
    case 'consent':
      return (
        <Row>
          <Button appearance="primary" onClick={() => void runCheck(pane)}>
            {m.start}
          </Button>
          <Button onClick={() => go('idle')}>{m.cancel}</Button>
        </Row>
      );
    case 'step':
      return (
        <Row>
          <Button appearance="primary" onClick={() => stage.answer('done')}>
            {m.done}
          </Button>
          <Button onClick={() => stage.answer('skip')}>{m.skip}</Button>
          <Button onClick={() => stage.answer('skipAll')}>{m.skipAll}</Button>
        </Row>
      );
    default:
      return (
        <>
          {stage.name === 'ended' && stage.report && <TextExport fileName="emend-word-check.txt" text={stage.report} />}
          <Row>
            <Button onClick={() => go('consent')}>{stage.name === 'idle' ? m.check : m.again}</Button>
          </Row>
        </>
      );
  }
}

/** "Check this Word": consent, the guided steps, and the report. */
export function WordCheck(): ReactNode {
  const m = useMessages(messages);
  const styles = useStyles();
  const stage = useObservable(checkStageOf(usePane()));
  const frame = useRef<HTMLDivElement>(null);
  const firstStage = useRef(stage);

  useEffect(() => {
    if (stage === firstStage.current) return;
    frame.current?.scrollIntoView({ block: 'nearest' });
    // The pressed button has gone. The focus is never taken from the document, where the person may be typing.
    if (document.hasFocus()) frame.current?.focus({ preventScroll: true });
  }, [stage]);

  return (
    <div ref={frame} tabIndex={-1} className={styles.check}>
      {stage.name !== 'idle' && <h3 className={styles.title}>{m.check}</h3>}
      <div role="status" className={styles.words}>
        <Words stage={stage} />
      </div>
      <Controls key={stage.name} stage={stage} />
    </div>
  );
}
