import { Button } from '@fluentui/react-components';
import { type FormEvent, type ReactNode, useState } from 'react';
import { randomId } from '../random-id';
import { Row, useMessages, usePane } from '../ui';
import { change } from './commands';
import { LineField } from './editor/fields';
import { changeDatabase, insertDatabase, unusedName } from './edits';
import { useDatabases } from './hooks';
import { messages } from './messages';
import { navigationOf, type RouteOf } from './navigation';
import { Column, SubScreen } from './parts';

/** Makes a database, or renames one. */
export function NameScreen({ id }: RouteOf<'name'>): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const { own, find } = useDatabases();
  const [name, setName] = useState(find(id)?.name ?? '');
  const [description, setDescription] = useState(find(id)?.description ?? '');
  const navigation = navigationOf(pane);

  function save(event: FormEvent): void {
    event.preventDefault();
    const others = own.filter((database) => database.id !== id);
    const details = {
      name: unusedName(others, name.trim() || m.untitled),
      description: description.trim() || undefined,
    };
    if (id) {
      void change(
        pane,
        changeDatabase(id, () => details),
      );
      return navigation.back();
    }
    const database = { id: randomId(), ...details, rules: [] };
    void change(pane, insertDatabase(database));
    navigation.replace({ screen: 'database', id: database.id });
  }

  return (
    <SubScreen title={id ? m.rename : m.newDatabase}>
      <form onSubmit={save}>
        <Column>
          <LineField label={m.name} placeholder={m.untitled} value={name} onChange={setName} />
          <LineField label={m.description} value={description} onChange={setDescription} />
          <Row>
            <Button type="submit" appearance="primary">
              {id ? m.save : m.create}
            </Button>
          </Row>
        </Column>
      </form>
    </SubScreen>
  );
}
