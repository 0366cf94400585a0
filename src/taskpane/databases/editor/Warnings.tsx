import { MessageBar, MessageBarBody } from '@fluentui/react-components';
import { type ReactNode, useMemo } from 'react';
import type { Rule } from '../../../rules/rule';
import { useMessages } from '../../ui';
import { RuleView } from '../RuleView';
import { useJob } from '../use-job';
import { messages } from './messages';
import type { Warning } from './rule-jobs';

/** The whole database goes to the worker, so this waits for a pause in the typing. */
const LINT_PAUSE_MS = 350;

export function Warnings({ rule, others }: { rule: Rule | undefined; others: readonly Rule[] }): ReactNode {
  const m = useMessages(messages);
  const { output: warnings = [] } = useJob(
    'lintDraft',
    useMemo(() => rule && { rule, others }, [rule, others]),
    LINT_PAUSE_MS,
  );

  function textOf({ code, cause, other }: Warning): string {
    if (code === 'duplicate' || code === 'conflict') return m[code];
    if (code === 'loop') return other ? m.loop : m.ownLoop;
    if (code !== 'forbidden-options') return code === 'unknown-action' ? m.unknownAction : cause;
    const [first, second] = Object.entries(m.options).filter(([name]) => cause.includes(name));
    return m.forbidden(first[1], second[1]);
  }

  return warnings.map((warning, index) => (
    <MessageBar key={index} intent="warning" layout="multiline" role="status">
      <MessageBarBody style={{ overflowWrap: 'anywhere' }}>
        {textOf(warning)} {warning.other && <RuleView rule={warning.other} />}
      </MessageBarBody>
    </MessageBar>
  ));
}
