import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import { useMessages, usePane, useReasons, VirtualTree } from '../ui';
import { FindingRow, type RowCommands } from './FindingRow';
import type { Decisions } from './items';
import { messages } from './messages';
import { reviewOf } from './review';
import { type Row, tickOf } from './rows';

const ROW_HEIGHT = 56;

interface Props {
  rows: Row[];
  decisions: Decisions;
  onFlip(key: string): void;
}

export function FindingsTree({ rows, decisions, onFlip }: Props): ReactNode {
  const pane = usePane();
  const review = reviewOf(pane);
  const m = useMessages(messages);
  const reasonOf = useReasons();
  const tree = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState({ index: 1, key: '' });
  const keyOf = useCallback((index: number) => rows[index].key, [rows]);

  // When the active row goes, the one that takes its place becomes active.
  const found = rows.findIndex(({ key }) => key === cursor.key);
  const active = found >= 0 ? found : Math.min(cursor.index, rows.length - 1);
  if (active !== cursor.index || rows[active].key !== cursor.key) setCursor({ index: active, key: rows[active].key });
  const activate = (index: number): void => setCursor({ index, key: rows[index].key });

  const focus = (): void => tree.current?.focus({ preventScroll: true });
  useEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body) focus();
  }, []);

  function commandsFor(row: Row): RowCommands {
    return {
      focus,
      flip: () => onFlip(row.key),
      tick: () => review.decide(row.items, { state: tickOf(row, decisions) === true ? 'unticked' : 'ticked' }),
      choose: (choice) => review.decide(row.items, { state: 'ticked', choice }),
      accept: () => void (pane.tasks.get() ?? review.apply(row.items)),
      skip: () => review.decide(row.items, { state: 'skipped' }),
    };
  }

  function open(row: Row): void {
    if (row.level === 1) onFlip(row.key);
    else void review.show(row.items[0]);
  }

  function onKey(key: string): boolean {
    const row = rows[active];
    const commands = commandsFor(row);
    const isFinding = row.level > 1;
    const choice = Number(key) - 1;
    if (key === ' ') commands.tick();
    else if (key === 'Enter') open(row);
    else if (key === 'ArrowRight' && row.isExpanded) activate(active + 1);
    else if (key === 'ArrowRight' && row.isExpanded === false) commands.flip();
    else if (key === 'ArrowLeft' && row.isExpanded) commands.flip();
    else if (key === 'ArrowLeft' && isFinding) activate(parentOf(rows, active));
    else if (isFinding && key.toLowerCase() === 'a') commands.accept();
    else if (isFinding && (key.toLowerCase() === 's' || key === 'Delete')) commands.skip();
    else if (isFinding && choice in row.items[0].choices) commands.choose(choice);
    else return false;
    return true;
  }

  return (
    <VirtualTree
      ref={tree}
      label={m.findings}
      count={rows.length}
      rowHeight={ROW_HEIGHT}
      keyOf={keyOf}
      active={active}
      onActive={activate}
      onKey={onKey}
      rowOf={(index) => {
        const row = rows[index];
        return {
          'aria-level': row.level,
          'aria-posinset': row.place,
          'aria-setsize': row.siblings,
          'aria-expanded': row.isExpanded,
          'aria-checked': tickOf(row, decisions),
          onClick: ({ target, currentTarget }) => {
            // A click in a menu bubbles up here from outside the row.
            if (!(target instanceof Element) || !currentTarget.contains(target)) return;
            if (target.closest('[data-control]')) return;
            activate(index);
            open(row);
          },
          children: (
            <FindingRow
              row={row}
              decisions={decisions}
              isActive={index === active}
              reason={reasonOf(row.items[0].finding)}
              {...commandsFor(row)}
            />
          ),
        };
      }}
    />
  );
}

function parentOf(rows: readonly Row[], index: number): number {
  let parent = index;
  while (rows[parent].level >= rows[index].level) parent--;
  return parent;
}
