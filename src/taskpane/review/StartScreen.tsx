import { Button, Checkbox, makeStyles, Radio, RadioGroup, tokens } from '@fluentui/react-components';
import { type ReactNode, useEffect, useRef } from 'react';
import { fixNow, formatSelectionAsFormula, type Scope } from '../actions';
import { HistorySection } from '../history/HistorySection';
import { oncePerPane } from '../pane';
import { SETTINGS } from '../records';
import { State } from '../state/observable';
import { Checklist, Hint, Page, Section, useIsBusy, useMessages, useObservable, usePane, useRecord } from '../ui';
import { DatabaseChoices } from './DatabaseChoices';
import { messages } from './messages';
import { reviewOf } from './review';

const chosenScope = oncePerPane(() => new State<Scope>('document'));
const canTrackChanges = oncePerPane((pane) => pane.createHost().canTrackChanges);

const useStyles = makeStyles({
  start: { display: 'grid', gap: tokens.spacingVerticalXS },
  buttons: { display: 'grid', gridTemplateColumns: '1fr 1fr', gap: tokens.spacingHorizontalS },
  scope: { marginLeft: '-8px' },
});

export function StartScreen({ onOpenRun }: { onOpenRun(id: string): void }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const styles = useStyles();
  const isBusy = useIsBusy();
  const scope = useObservable(chosenScope(pane));
  const [settings, updateSettings] = useRecord(SETTINGS);
  const scanButton = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    // The screen before took the focused control with it. The focus is never taken from the document.
    if (document.hasFocus() && document.activeElement === document.body) scanButton.current?.focus();
  }, []);

  const option = (name: 'highlight' | 'trackChanges'): ReactNode => (
    <Checkbox
      label={m[name]}
      checked={settings[name]}
      onChange={(_, { checked }) => void updateSettings((old) => ({ ...old, [name]: checked === true }))}
    />
  );

  return (
    <Page>
      <div className={styles.start}>
        <div className={styles.buttons}>
          <Button
            ref={scanButton}
            appearance="primary"
            size="large"
            disabledFocusable={isBusy}
            onClick={() => void reviewOf(pane).start(scope)}
          >
            {m.scan}
          </Button>
          <Button size="large" disabledFocusable={isBusy} onClick={() => void fixNow(pane, scope)}>
            {m.fixNow}
          </Button>
        </div>
        <RadioGroup
          className={styles.scope}
          layout="horizontal"
          aria-label={m.scope}
          value={scope}
          onChange={(_, { value }) => chosenScope(pane).set(value as Scope)}
        >
          <Radio value="document" label={m.scopes.document} />
          <Radio value="selection" label={m.scopes.selection} />
        </RadioGroup>
        <Hint>{m.startHint}</Hint>
      </div>
      <DatabaseChoices />
      <Section title={m.options}>
        <Checklist>
          {option('highlight')}
          {canTrackChanges(pane) && option('trackChanges')}
        </Checklist>
        <Button disabledFocusable={isBusy} onClick={() => void formatSelectionAsFormula(pane)}>
          {m.formatAsFormula}
        </Button>
      </Section>
      <HistorySection onOpenRun={onOpenRun} />
    </Page>
  );
}
