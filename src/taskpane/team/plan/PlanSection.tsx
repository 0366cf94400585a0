import { Switch } from '@fluentui/react-components';
import { type ReactNode, useEffect, useState } from 'react';
import { USER_DATABASES } from '../../records';
import { Checklist, Hint, Section, SelectField, useMessages, useRecord, visibleText } from '../../ui';
import { IMPROVEMENT_PLAN } from '../records';
import { messages } from './messages';
import { contributeUrlIn } from './send';
import { SendForm } from './SendForm';

const NONE = '';
const LONGEST_NAME = 40;

function DatabasePicker({ url }: { url: string }): ReactNode {
  const m = useMessages(messages);
  const databases = useRecord(USER_DATABASES)[0].filter(({ rules }) => rules.length > 0);
  const [chosen, setChosen] = useState(NONE);
  const database = databases.find(({ id }) => id === chosen);
  if (databases.length === 0) return <Hint>{m.noDatabases}</Hint>;
  const names = Object.fromEntries(databases.map(({ id, name }) => [id, visibleText(name.slice(0, LONGEST_NAME))]));
  return (
    <>
      <SelectField<string>
        label={m.database}
        options={{ [NONE]: m.choose, ...names }}
        value={database?.id ?? NONE}
        onChange={setChosen}
      />
      {database && <SendForm key={database.id} url={url} database={database} />}
    </>
  );
}

/** Hidden on a site that was packaged without an address for contributions. */
export function PlanSection(): ReactNode {
  const m = useMessages(messages);
  const [{ isOn }, updatePlan] = useRecord(IMPROVEMENT_PLAN);
  const [url, setUrl] = useState<string>();
  useEffect(() => void contributeUrlIn(new URL('config.json', document.baseURI).href).then(setUrl), []);
  if (!url) return null;
  return (
    <Section title={m.title}>
      <Hint>{m.about}</Hint>
      <Checklist>
        <Switch
          label={m.join}
          checked={isOn}
          onChange={(_, { checked }) => void updatePlan(() => ({ isOn: checked }))}
        />
      </Checklist>
      {isOn && <DatabasePicker url={url} />}
    </Section>
  );
}
