import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Rule } from '../../rules/rule';
import { NEW_RULE, RuleEditor } from '../databases/editor';
import { Hint, useMessages, usePane, useRecord } from '../ui';
import { addEntry } from './entries';
import { messages } from './messages';
import { TYPING } from './records';

const BLANK: Rule = { ...NEW_RULE, only: 'typing' };

/** The rule editor, which is cleared for the next rule as soon as one is added. */
export function NewRule({ rules }: { rules: readonly Rule[] }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const [{ switches }] = useRecord(TYPING);
  const [added, setAdded] = useState(0);
  const frame = useRef<HTMLDivElement>(null);

  function add(rule: Rule): void {
    void addEntry(pane, rule);
    flushSync(() => setAdded(added + 1));
    frame.current?.querySelector('input')?.focus();
  }

  return (
    <>
      {switches.replaceText === false && <Hint>{m.replaceTextIsOff}</Hint>}
      <div ref={frame}>
        <RuleEditor key={added} rules={rules} initial={BLANK} saveLabel={m.add} onSave={add} />
      </div>
    </>
  );
}
