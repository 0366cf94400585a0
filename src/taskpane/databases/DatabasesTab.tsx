import { makeStyles, tokens } from '@fluentui/react-components';
import { type ComponentType, type DragEvent, type ReactNode, useState } from 'react';
import { SubscribeScreen } from '../team/SubscribeScreen';
import { SubscriptionScreen } from '../team/SubscriptionScreen';
import { useMessages, useObservable, usePane, useRuleSummaries } from '../ui';
import { BuiltInScreen } from './BuiltInScreen';
import { DatabaseScreen } from './DatabaseScreen';
import { ExportScreen } from './ExportScreen';
import { HomeScreen } from './HomeScreen';
import { ImportScreen } from './importing/ImportScreen';
import { Layer } from './Layer';
import { messages } from './messages';
import { NameScreen } from './NameScreen';
import { navigationOf, type Route, type RouteOf } from './navigation';
import { RuleScreen } from './RuleScreen';

const SCREENS: { [Screen in Route['screen']]: ComponentType<RouteOf<Screen>> } = {
  builtIn: BuiltInScreen,
  database: DatabaseScreen,
  name: NameScreen,
  rule: RuleScreen,
  import: ImportScreen,
  export: ExportScreen,
  subscribe: SubscribeScreen,
  subscription: SubscriptionScreen,
};

const useStyles = makeStyles({
  stack: { position: 'relative', height: '100%' },
  target: {
    position: 'absolute',
    inset: tokens.spacingHorizontalS,
    zIndex: 2,
    display: 'grid',
    placeItems: 'center',
    border: `${tokens.strokeWidthThick} dashed ${tokens.colorBrandStroke1}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorBrandBackground2,
    pointerEvents: 'none',
  },
});

/** Gives each route a key, so that a screen starts afresh when its route is replaced. */
const keys = new WeakMap<Route, number>();
let lastKey = 0;
function keyOf(route: Route): number {
  if (!keys.has(route)) keys.set(route, ++lastKey);
  return keys.get(route) as number;
}

export default function DatabasesTab(): ReactNode {
  const m = useMessages(messages);
  const styles = useStyles();
  const navigation = navigationOf(usePane());
  const routes = useObservable(navigation);
  const [isDragging, setDragging] = useState(false);
  // Fetched with the tab, so that no screen has to wait and blank the pane.
  useRuleSummaries();

  function onDragOver(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setDragging(true);
  }

  function onDrop(event: DragEvent): void {
    const [file] = event.dataTransfer.files;
    setDragging(false);
    if (!file) return;
    event.preventDefault();
    const top = routes.at(-1);
    if (top?.screen === 'import') navigation.replace({ ...top, file });
    else navigation.open({ screen: 'import', file });
  }

  return (
    <div className={styles.stack} onDragOver={onDragOver} onDragLeave={() => setDragging(false)} onDrop={onDrop}>
      <Layer isFirst isTop={routes.length === 0}>
        <HomeScreen />
      </Layer>
      {routes.map((route, index) => {
        const View = SCREENS[route.screen] as ComponentType<Route>;
        return (
          <Layer key={keyOf(route)} isTop={index === routes.length - 1}>
            <View {...route} />
          </Layer>
        );
      })}
      {isDragging && <div className={styles.target}>{m.dropHere}</div>}
    </div>
  );
}
