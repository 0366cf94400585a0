import { Button, Input, makeStyles, tokens } from '@fluentui/react-components';
import { DismissRegular } from '@fluentui/react-icons/svg/dismiss';
import { type FormEvent, type ReactNode, useRef, useState } from 'react';
import { useMessages } from './hooks';
import { Hint } from './layout';
import { messages } from './messages';
import { visibleText } from './RichTextView';

const MOST_SHOWN = 60;

const useStyles = makeStyles({
  form: { display: 'flex', gap: tokens.spacingHorizontalS },
  input: { flexGrow: 1, minWidth: 0 },
  add: { minWidth: 'auto', flexShrink: 0 },
  list: {
    display: 'flex',
    flexWrap: 'wrap',
    gap: tokens.spacingHorizontalXS,
    margin: 0,
    padding: 0,
    listStyle: 'none',
  },
  word: { minWidth: 'auto', overflowWrap: 'anywhere' },
});

interface Props {
  /** Names the box for screen readers. */
  label: string;
  words: readonly string[];
  onChange(word: string, isListed: boolean): void;
}

/** A list of words to add to and remove from, newest first. The box also filters it. */
export function WordList({ label, words, onChange }: Props): ReactNode {
  const m = useMessages(messages);
  const styles = useStyles();
  const box = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const word = typed.trim();
  const matching = words.filter((other) => other.toLowerCase().includes(word.toLowerCase())).reverse();

  function add(event: FormEvent): void {
    event.preventDefault();
    if (word) onChange(word, true);
    setTyped('');
  }

  function remove(listed: string): void {
    onChange(listed, false);
    box.current?.focus();
  }

  return (
    <>
      <form className={styles.form} onSubmit={add}>
        <Input
          ref={box}
          className={styles.input}
          aria-label={label}
          placeholder={m.findOrAdd}
          spellCheck={false}
          value={typed}
          onChange={(_, { value }) => setTyped(value)}
        />
        <Button type="submit" className={styles.add} disabledFocusable={!word}>
          {m.add}
        </Button>
      </form>
      {matching.length > 0 && (
        <ul className={styles.list}>
          {matching.slice(0, MOST_SHOWN).map((listed) => (
            <li key={listed}>
              <Button
                className={styles.word}
                size="small"
                icon={<DismissRegular fontSize={12} />}
                iconPosition="after"
                aria-label={m.remove(listed)}
                onClick={() => remove(listed)}
              >
                {visibleText(listed)}
              </Button>
            </li>
          ))}
        </ul>
      )}
      {matching.length > MOST_SHOWN && <Hint>{m.more(matching.length - MOST_SHOWN)}</Hint>}
    </>
  );
}
