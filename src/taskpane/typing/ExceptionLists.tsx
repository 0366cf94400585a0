import { type ReactNode, use, useState } from 'react';
import { Hint, SelectField, useMessages, useObservable, usePane, WordList } from '../ui';
import { exceptionsOf, type ListName, setException } from './exceptions';
import { messages } from './messages';

export function ExceptionLists(): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const exceptions = useObservable(use(exceptionsOf(pane)));
  const [list, setList] = useState<ListName>('noCapitalAfter');
  return (
    <>
      <SelectField label={m.list} options={m.lists} value={list} onChange={(name) => setList(name)} />
      <Hint>{m.listHints[list]}</Hint>
      <WordList
        key={list}
        label={m.lists[list]}
        words={exceptions[list]}
        onChange={(word, isListed) => void setException(pane, list, word, isListed)}
      />
    </>
  );
}
