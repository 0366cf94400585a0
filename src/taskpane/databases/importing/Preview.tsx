import { Button, Checkbox } from '@fluentui/react-components';
import { type ReactNode, useMemo, useState } from 'react';
import type { ActsOn, ImportedList } from '../../../formats';
import { withActsOn } from '../../../formats/entry-rule';
import { Checklist, Row, SelectField, useMessages, usePane } from '../../ui';
import { LineField } from '../editor/fields';
import { messages as editorMessages } from '../editor/messages';
import { useDatabases } from '../hooks';
import { PinnedFoot } from '../parts';
import { finishImport } from './finish-import';
import { ListContents } from './ListContents';
import { messages } from './messages';

const NEW = '';

interface Props {
  list: ImportedList;
  /** False while a newer text or format is being read. */
  isFresh: boolean;
  into?: string;
}

/** What would be imported, and the choices about it. */
export function Preview({ list, isFresh, into = NEW }: Props): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const editor = useMessages(editorMessages);
  const { own } = useDatabases();
  const [chosen, setChosen] = useState<ActsOn | 'asWritten'>();
  const [target, setTarget] = useState(into);
  const [name, setName] = useState<string>();
  const [takesExceptions, setTakesExceptions] = useState(true);

  const { database, exceptions } = list;
  const modes = useMemo(() => new Set(database.rules.map(({ only }) => only ?? 'both')), [database]);
  const actsOn = chosen ?? (modes.size > 1 ? 'asWritten' : [...modes][0]);
  const rules = useMemo(
    () => (chosen && chosen !== 'asWritten' ? database.rules.map((rule) => withActsOn(rule, chosen)) : database.rules),
    [database, chosen],
  );
  const exceptionCount = exceptions.noCapitalAfter.length + exceptions.initialCapitals.length;
  const modeOptions = { ...(modes.size > 1 && { asWritten: m.asWritten }), ...editor.actsOn } as Record<
    typeof actsOn,
    string
  >;
  const targets = { [NEW]: m.newDatabase, ...Object.fromEntries(own.map(({ id, name }) => [id, name.slice(0, 40)])) };
  const hasAnything = rules.length > 0 || (takesExceptions && exceptionCount > 0);

  const finish = (): Promise<void> =>
    finishImport(pane, {
      database: { ...database, name: name?.trim() || database.name, rules },
      into: own.find(({ id }) => id === target),
      exceptions: takesExceptions && exceptionCount > 0 ? exceptions : undefined,
    });

  return (
    <>
      {/* Above the list, whose reports can push all that follows out of sight. */}
      {rules.length > 0 && (
        <SelectField label={editor.acts} options={modeOptions} value={actsOn} onChange={setChosen} />
      )}
      <ListContents title={m.preview(rules.length)} rules={rules} reports={list} />
      {exceptionCount > 0 && (
        <Checklist>
          <Checkbox
            label={m.takeExceptions(exceptionCount)}
            checked={takesExceptions}
            onChange={() => setTakesExceptions(!takesExceptions)}
          />
        </Checklist>
      )}
      {rules.length > 0 && (
        <>
          {own.length > 0 && (
            <SelectField<string> label={m.addTo} options={targets} value={target} onChange={setTarget} />
          )}
          {target === NEW && <LineField label={m.name} value={name ?? database.name} onChange={setName} />}
        </>
      )}
      <PinnedFoot>
        <Row>
          <Button appearance="primary" disabledFocusable={!isFresh || !hasAnything} onClick={() => void finish()}>
            {m.importRules(rules.length)}
          </Button>
        </Row>
      </PinnedFoot>
    </>
  );
}
