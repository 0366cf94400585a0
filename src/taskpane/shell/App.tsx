import {
  FluentProvider,
  makeStyles,
  Tab,
  TabList,
  teamsHighContrastTheme,
  tokens,
  webDarkTheme,
  webLightTheme,
} from '@fluentui/react-components';
import { type ReactNode, Suspense, useDeferredValue, useEffect, useState } from 'react';
import { useMessages, useObservable, usePane } from '../ui';
import { messages } from './messages';
import { NoticeList } from './NoticeList';
import { TABS } from './tabs';
import { TaskProgress } from './TaskProgress';
import { ViewBoundary } from './ViewBoundary';

const THEMES = { light: webLightTheme, dark: webDarkTheme, highContrast: teamsHighContrastTheme };

const useStyles = makeStyles({
  // Not on the provider, which hands its classes on to every menu and dialog.
  app: { display: 'flex', flexDirection: 'column', height: '100vh' },
  tabs: {
    flexShrink: 0,
    paddingInline: tokens.spacingHorizontalXS,
    borderBottom: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
  },
  // Four tabs must fit 320 px also where the system's font is a wide one.
  tab: { flexShrink: 1, minWidth: 0, paddingInline: tokens.spacingHorizontalXS },
  panel: { flexGrow: 1, flexBasis: 0, minHeight: 0, overflowY: 'auto' },
});

export function App(): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const styles = useStyles();
  const theme = useObservable(pane.theme);
  const current = useObservable(pane.tab);
  // The tab before stays on show until the next has loaded. A fallback, once shown, would hold the view back.
  const shown = useDeferredValue(current, '');
  // A tab that has been opened stays mounted, so that work in it survives a look at another.
  const [opened, setOpened] = useState<string[]>([]);
  if (!opened.includes(shown)) setOpened([...opened, shown]);

  useEffect(() => {
    // For scroll bars and native controls.
    document.documentElement.style.colorScheme = theme === 'light' ? 'light' : 'dark';
  }, [theme]);

  return (
    <FluentProvider theme={THEMES[theme]}>
      <main className={styles.app}>
        <TabList
          className={styles.tabs}
          size="small"
          aria-label="Emend"
          selectedValue={current}
          onTabSelect={(_, { value }) => {
            pane.notices.dismissPlainSuccesses();
            pane.tab.set(String(value));
          }}
        >
          {TABS.map(({ id }) => (
            <Tab key={id} className={styles.tab} id={`tab-${id}`} value={id}>
              {m.tabs[id]}
            </Tab>
          ))}
        </TabList>
        <Suspense fallback={<div className={styles.panel} />}>
          {TABS.filter(({ id }) => opened.includes(id)).map(({ id, View }) => (
            <div key={id} role="tabpanel" aria-labelledby={`tab-${id}`} hidden={id !== shown} className={styles.panel}>
              <ViewBoundary>
                <View />
              </ViewBoundary>
            </div>
          ))}
        </Suspense>
        <NoticeList />
        <TaskProgress />
      </main>
    </FluentProvider>
  );
}
