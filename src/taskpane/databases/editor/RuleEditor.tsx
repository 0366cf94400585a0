import { Button, makeStyles, Tab, TabList, tokens } from '@fluentui/react-components';
import { type FormEvent, type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import type { Rule } from '../../../rules/rule';
import { validateRule } from '../../../rules/validate';
import { Row, useMessages } from '../../ui';
import { indexOfRule } from '../edits';
import { PinnedFoot } from '../parts';
import { ActsOnField } from './fields';
import { finished, type Form, formOf, type FormProps, inOtherForm, NEW_RULE } from './forms';
import { FullForm, FurtherFields } from './FullForm';
import { messages } from './messages';
import { FormatForm, ReplaceForm } from './SimpleForms';
import { Trial } from './Trial';
import { Warnings } from './Warnings';

const FORMS = { replace: ReplaceForm, format: FormatForm, full: FullForm };

const useStyles = makeStyles({
  editor: { display: 'flex', flexDirection: 'column', gap: tokens.spacingVerticalS, minWidth: 0 },
  forms: { marginBottom: tokens.spacingVerticalXS },
  // The full form is longer than the pane is high, so its sample stays in view where there is room for that.
  pinned: {
    zIndex: 1,
    top: 0,
    paddingBlock: tokens.spacingVerticalXS,
    backgroundColor: tokens.colorNeutralBackground1,
    '@media (min-height: 600px)': { position: 'sticky' },
  },
});

interface Props {
  /** The rules of its database, to warn of duplicates and loops. */
  rules: readonly Rule[];
  /** One of `rules` to change, or the start of a new one. It is read once: give the editor a new key to start afresh. */
  initial?: Rule;
  /** Whether `initial` is one of `rules`. */
  isExisting?: boolean;
  saveLabel?: string;
  onSave(rule: Rule): void;
  onCancel?(): void;
}

export function RuleEditor({ rules, initial = NEW_RULE, isExisting, saveLabel, onSave, onCancel }: Props): ReactNode {
  const m = useMessages(messages);
  const styles = useStyles();
  const [draft, setDraft] = useState(initial);
  const [form, setForm] = useState(() => formOf(initial));
  const [otherDraft, setOtherDraft] = useState<Rule>();
  const [hasTriedToSave, setTriedToSave] = useState(false);
  const rule = useMemo(() => finished(draft), [draft]);
  const [problem] = useMemo(() => validateRule(rule), [rule]);
  const original = isExisting ? initial : undefined;
  const others = useMemo(() => {
    const own = original ? indexOfRule(rules, original) : -1;
    return rules.filter((_, index) => index !== own);
  }, [rules, original]);
  // Deleting is a deliberate act, so only the full form takes an empty replacement for one.
  const lacksReplacement = form === 'replace' && rule.to === '' && original?.to !== '';
  const canRun = !problem && !lacksReplacement;

  function errorOf(field: keyof Rule): string | undefined {
    if (field === 'to' && lacksReplacement && hasTriedToSave) return m.needsReplacement;
    const isShown = problem?.field === field && (hasTriedToSave || problem.code !== 'empty-pattern');
    return isShown ? m.error(problem) : undefined;
  }

  function switchTo(next: Form): void {
    if (next !== 'full' && next !== formOf(draft)) {
      setDraft(inOtherForm(draft, otherDraft));
      setOtherDraft(draft);
    }
    setForm(next);
  }

  function save(event: FormEvent | KeyboardEvent): void {
    event.preventDefault();
    setTriedToSave(true);
    if (canRun) onSave(rule);
  }

  const Fields = FORMS[form];
  const props: FormProps = { rule: draft, onChange: setDraft, errorOf };
  return (
    <form
      className={styles.editor}
      onSubmit={save}
      onKeyDown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && save(event)}
    >
      <TabList
        className={styles.forms}
        appearance="subtle-circular"
        size="small"
        aria-label={m.form}
        selectedValue={form}
        onTabSelect={(_, { value }) => switchTo(value as Form)}
      >
        {(Object.keys(FORMS) as Form[]).map((name) => (
          <Tab key={name} value={name} type="button" disabled={name !== 'full' && formOf(draft) === 'full'}>
            {m.forms[name]}
          </Tab>
        ))}
      </TabList>
      {form !== 'full' && <Fields {...props} />}
      <div className={form === 'full' ? styles.pinned : undefined}>
        <Trial rule={rule} canRun={canRun} />
      </div>
      {form === 'full' && <Fields {...props} />}
      <ActsOnField {...props} />
      {form === 'full' && <FurtherFields {...props} />}
      <PinnedFoot>
        <Warnings rule={canRun ? rule : undefined} others={others} />
        <Row>
          <Button type="submit" appearance="primary">
            {saveLabel ?? m.save}
          </Button>
          {onCancel && <Button onClick={onCancel}>{m.cancel}</Button>}
        </Row>
      </PinnedFoot>
    </form>
  );
}
