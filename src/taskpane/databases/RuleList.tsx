import { Checkbox, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { type HTMLAttributes, type MouseEvent, type ReactNode, useRef, useState } from 'react';
import type { Rule } from '../../rules/rule';
import { Hint, useMessages, VirtualTree, visibleText } from '../ui';
import { RuleView } from './RuleView';
import { messages } from './messages';

export const ROW_HEIGHT = 32;
const LONGEST_NOTE = 120;

const useStyles = makeStyles({
  row: { display: 'flex', alignItems: 'start', paddingRight: tokens.spacingHorizontalM },
  opens: { cursor: 'pointer' },
  body: { flexGrow: 1, minWidth: 0, paddingBlock: '6px' },
  alone: { paddingLeft: tokens.spacingHorizontalS },
  tags: {
    flexShrink: 0,
    padding: `6px 0 0 ${tokens.spacingHorizontalS}`,
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
  },
});

interface Props {
  label: string;
  rules: readonly Rule[];
  /** The indexes of the rules to show. All, if absent. */
  shown?: readonly number[];
  /** Without it, rules have no tick box. */
  switches?: { isOn(index: number): boolean; flip(index: number): void };
  onOpen?(index: number): void;
  onDelete?(index: number): void;
}

/** Draws only the rules in view, however many there are. */
export function RuleList({ label, rules, shown, switches, onOpen, onDelete }: Props): ReactNode {
  const m = useMessages(messages);
  const styles = useStyles();
  const tree = useRef<HTMLDivElement>(null);
  const [chosen, setChosen] = useState(0);
  const count = shown?.length ?? rules.length;
  const active = Math.min(chosen, count - 1);
  const indexAt = (row: number): number => shown?.[row] ?? row;

  function onKey(key: string): boolean {
    const command = { Enter: onOpen, ' ': switches?.flip, Delete: onDelete, Backspace: onDelete }[key];
    command?.(indexAt(active));
    return command !== undefined;
  }

  function rowOf(row: number): HTMLAttributes<HTMLDivElement> {
    const index = indexAt(row);
    const rule = rules[index];
    const onClick = ({ target }: MouseEvent): void => {
      setChosen(row);
      ((target as Element).closest('[data-tick]') ? switches?.flip : onOpen)?.(index);
    };
    const children = (
      <div className={mergeClasses(styles.row, onOpen && styles.opens)}>
        {switches && (
          <div data-tick>
            <div inert>
              <Checkbox checked={switches.isOn(index)} />
            </div>
          </div>
        )}
        <div className={mergeClasses(styles.body, !switches && styles.alone)}>
          <RuleView rule={rule} />
          {rule.note && <Hint>{visibleText(rule.note.slice(0, LONGEST_NOTE))}</Hint>}
        </div>
        <span className={styles.tags}>
          {rule.certainty === 'suggested' ? m.tags.suggested : rule.only && m.tags[rule.only]}
        </span>
      </div>
    );
    return {
      'aria-checked': switches?.isOn(index),
      'aria-posinset': row + 1,
      'aria-setsize': count,
      onClick,
      children,
    };
  }

  return (
    <VirtualTree
      ref={tree}
      label={label}
      count={count}
      rowHeight={ROW_HEIGHT}
      keyOf={indexAt}
      active={active}
      onActive={setChosen}
      onKey={onKey}
      rowOf={rowOf}
    />
  );
}
