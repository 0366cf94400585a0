import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { type HTMLAttributes, type KeyboardEvent, type ReactNode, type RefObject, useEffect, useId } from 'react';

const PAGE_ROWS = 10;

const useStyles = makeStyles({
  list: {
    flexGrow: 1,
    flexBasis: 0,
    overflowY: 'auto',
    outlineStyle: 'none',
    ':focus-visible > * > [aria-selected=true]': {
      outline: `${tokens.strokeWidthThick} solid ${tokens.colorStrokeFocus2}`,
      outlineOffset: '-2px',
    },
  },
  canvas: { position: 'relative' },
  row: {
    position: 'absolute',
    insetInline: 0,
    cursor: 'default',
    overflowWrap: 'anywhere',
    borderLeft: `${tokens.strokeWidthThicker} solid ${tokens.colorNeutralBackground1}`,
    ':hover': { backgroundColor: tokens.colorNeutralBackground2 },
    '@media (forced-colors: active)': { borderLeftColor: 'Canvas' },
  },
  active: {
    backgroundColor: tokens.colorNeutralBackground2,
    borderLeftColor: tokens.colorBrandStroke1,
    '@media (forced-colors: active)': { borderLeftColor: 'Highlight' },
  },
});

interface Props {
  ref: RefObject<HTMLDivElement | null>;
  label: string;
  count: number;
  /** A guess at a row's height in pixels. Rows are measured once they are drawn. */
  rowHeight: number;
  keyOf(index: number): string | number;
  active: number;
  onActive(index: number): void;
  /** Gets the keys that do not move through the list. True if it took the key. */
  onKey(key: string): boolean;
  /** The row's ARIA attributes, handlers and content. */
  rowOf(index: number): HTMLAttributes<HTMLDivElement>;
}

/** A tree that draws only the rows in view. It is one tab stop, and the arrow keys move its active row. */
export function VirtualTree({ ref, label, count, rowHeight, keyOf, active, onActive, onKey, rowOf }: Props): ReactNode {
  const styles = useStyles();
  const id = useId();
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => ref.current,
    getItemKey: keyOf,
    estimateSize: () => rowHeight,
    overscan: 6,
    // The active row may hold the focus, so it stays drawn when it is scrolled away.
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), active])].sort((a, b) => a - b),
  });

  useEffect(() => {
    if (active < virtualizer.options.count) virtualizer.scrollToIndex(active);
  }, [virtualizer, active]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== ref.current || event.ctrlKey || event.metaKey || event.altKey) return;
    const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -PAGE_ROWS, PageDown: PAGE_ROWS, Home: -count, End: count };
    const step = steps[event.key as keyof typeof steps];
    if (step !== undefined) onActive(Math.min(Math.max(active + step, 0), count - 1));
    if (step !== undefined || onKey(event.key)) event.preventDefault();
  }

  return (
    <div
      ref={ref}
      role="tree"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={`${id}-${active}`}
      className={styles.list}
      onKeyDown={onKeyDown}
    >
      <div role="presentation" className={styles.canvas} style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ key, index, start }) => (
          <div
            key={key}
            ref={virtualizer.measureElement}
            data-index={index}
            id={`${id}-${index}`}
            role="treeitem"
            aria-selected={index === active}
            className={mergeClasses(styles.row, index === active && styles.active)}
            style={{ top: start }}
            {...rowOf(index)}
          />
        ))}
      </div>
    </div>
  );
}
