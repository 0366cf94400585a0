import { makeStyles } from '@fluentui/react-components';
import { type ReactNode, useEffect, useRef } from 'react';

const useStyles = makeStyles({ layer: { position: 'absolute', inset: 0, overflowY: 'auto', outlineStyle: 'none' } });

/** One screen of a stack. A covered one keeps its state and scroll position, and gets its focus back when it is uncovered. */
export function Layer({
  isTop,
  isFirst,
  children,
}: {
  isTop: boolean;
  isFirst?: boolean;
  children: ReactNode;
}): ReactNode {
  const layer = useRef<HTMLDivElement>(null);
  const lastFocused = useRef<HTMLElement>(undefined);

  useEffect(() => {
    // The first screen leaves the focus on the tab that opened it.
    if (!isTop || (isFirst && !lastFocused.current)) return;
    const field = (selector: string): HTMLElement | null | undefined => layer.current?.querySelector(selector);
    const target = lastFocused.current ?? field('input[type=text], input[type=search]') ?? field('textarea');
    (target?.isConnected ? target : layer.current)?.focus({ preventScroll: true });
  }, [isTop, isFirst]);

  return (
    <div
      ref={layer}
      tabIndex={-1}
      inert={!isTop}
      className={useStyles().layer}
      style={isTop ? undefined : { visibility: 'hidden' }}
      // React hands on the events of a menu, which is drawn elsewhere and soon gone.
      onFocus={({ target }) => layer.current?.contains(target) && (lastFocused.current = target)}
    >
      {children}
    </div>
  );
}
