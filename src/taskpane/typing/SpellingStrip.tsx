import { Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { type ReactNode, useRef } from 'react';
import { Choices } from '../spelling/Choices';
import { messages as spellingMessages } from '../spelling/messages';
import { SPELLING } from '../spelling/records';
import { addToDictionary } from '../spelling/word-orders';
import { giveOrder } from '../standing-order';
import { Hint, Section, useMessages, useObservable, usePane, useRecord, visibleText } from '../ui';
import type { LiveTyping } from './live-typing';
import { messages } from './messages';

const useStyles = makeStyles({
  // As high with a word as without, so that the buttons below do not move under the pointer.
  strip: { minHeight: '56px', outlineStyle: 'none' },
  roomyStrip: { minHeight: '190px' },
  line: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', '& > button': { minWidth: 'auto' } },
  word: {
    flexGrow: 1,
    overflowWrap: 'anywhere',
    textDecorationLine: 'underline',
    textDecorationStyle: 'wavy',
    textDecorationColor: tokens.colorPaletteRedBorder2,
    textUnderlineOffset: '3px',
  },
  roomyWord: { fontSize: tokens.fontSizeBase500, lineHeight: tokens.lineHeightBase500, letterSpacing: '0.12em' },
});

/** The last unknown word, with its choices. */
export function SpellingStrip({ typing }: { typing: LiveTyping }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const spelling = useMessages(spellingMessages);
  const styles = useStyles();
  const strip = useRef<HTMLDivElement>(null);
  const [{ isOn, isDyslexiaFriendly }] = useRecord(SPELLING);
  const unknown = useObservable(typing.speller);
  if (!isOn) return null;

  /** The buttons go with the word, so the focus needs somewhere to stay. */
  function settle(action?: () => Promise<void>): void {
    strip.current?.focus();
    void action?.();
    typing.speller.set(undefined);
  }

  return (
    <Section title={spelling.title}>
      <div ref={strip} tabIndex={-1} className={mergeClasses(styles.strip, isDyslexiaFriendly && styles.roomyStrip)}>
        {unknown ? (
          <>
            <div className={styles.line}>
              <bdi className={mergeClasses(styles.word, isDyslexiaFriendly && styles.roomyWord)}>
                {visibleText(unknown.word.text)}
              </bdi>
              <Button
                appearance="subtle"
                size="small"
                onClick={() => settle(() => giveOrder(pane, addToDictionary(pane, unknown.word.text)))}
              >
                {spelling.addToDictionary}
              </Button>
              <Button appearance="subtle" size="small" onClick={() => settle()}>
                {m.skip}
              </Button>
            </div>
            <Choices choices={unknown.choices} onChoose={(index) => settle(() => typing.choose(index))} />
          </>
        ) : (
          <Hint>{m.noUnknownWord}</Hint>
        )}
      </div>
    </Section>
  );
}
