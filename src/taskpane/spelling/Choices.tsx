import { Button, makeStyles, mergeClasses, ToggleButton, tokens } from '@fluentui/react-components';
import { Speaker2Regular } from '@fluentui/react-icons/svg/speaker';
import type { ReactNode } from 'react';
import type { RichText } from '../../core';
import { useMessages, useRecord, Wording } from '../ui';
import { messages } from './messages';
import { SPELLING } from './records';
import { useVoice } from './voice';

const useStyles = makeStyles({
  choices: { display: 'flex', flexWrap: 'wrap', gap: tokens.spacingHorizontalXS, marginTop: tokens.spacingVerticalXS },
  roomyChoices: { flexDirection: 'column', gap: tokens.spacingVerticalS, marginBlock: tokens.spacingVerticalS },
  line: { display: 'flex', alignItems: 'center', gap: tokens.spacingHorizontalXS },
  choice: { minWidth: 'auto', fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightRegular },
  roomyChoice: {
    flexGrow: 1,
    justifyContent: 'start',
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    fontSize: tokens.fontSizeBase500,
    lineHeight: tokens.lineHeightBase500,
    letterSpacing: '0.12em',
  },
});

interface Props {
  choices: readonly RichText[];
  /** The index of the one that is chosen, if any is. */
  chosen?: number;
  /** The language to read them in. */
  language?: string;
  tabIndex?: number;
  onChoose(index: number): void;
}

/** Words or readings to pick from. With Dyslexia-friendly on, they are large, spaced, and can be read aloud. */
export function Choices({ choices, chosen, language = 'en', tabIndex, onChoose }: Props): ReactNode {
  const m = useMessages(messages);
  const styles = useStyles();
  const [{ isDyslexiaFriendly }] = useRecord(SPELLING);
  const speak = useVoice(language);
  return (
    <div className={mergeClasses(styles.choices, isDyslexiaFriendly && styles.roomyChoices)}>
      {choices.map((choice, index) => (
        <div key={index} className={styles.line}>
          <ToggleButton
            size="small"
            className={mergeClasses(styles.choice, isDyslexiaFriendly && styles.roomyChoice)}
            tabIndex={tabIndex}
            checked={index === chosen}
            appearance={index === chosen ? 'primary' : undefined}
            onClick={() => onChoose(index)}
          >
            <span>
              <Wording value={choice} />
            </span>
          </ToggleButton>
          {isDyslexiaFriendly && speak && (
            <Button
              appearance="subtle"
              icon={<Speaker2Regular />}
              tabIndex={tabIndex}
              aria-label={m.readAloud(choice.text)}
              onClick={() => speak(choice.text)}
            />
          )}
        </div>
      ))}
    </div>
  );
}
