import { makeStyles, ToggleButton, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { Wording } from '../ui';
import { decisionOn, type Decisions } from './items';
import type { Row } from './rows';

const useStyles = makeStyles({
  choices: { display: 'flex', flexWrap: 'wrap', gap: tokens.spacingHorizontalXS, marginTop: tokens.spacingVerticalXS },
  choice: { minWidth: 'auto', fontSize: tokens.fontSizeBase300 },
});

interface Props {
  row: Row;
  decisions: Decisions;
  isActive: boolean;
  onChoose(choice: number): void;
}

/** The readings of a finding that has several. Choosing one ticks the finding. */
export function Choices({ row, decisions, isActive, onChoose }: Props): ReactNode {
  const styles = useStyles();
  const { choices } = row.items[0];
  if (choices.length < 2) return null;
  const isChosen = (index: number): boolean =>
    row.items.every((item) => {
      const { state, choice } = decisionOn(item, decisions);
      return state === 'ticked' && choice === index;
    });
  return (
    <div data-control="choices" className={styles.choices}>
      {choices.map((choice, index) => (
        <ToggleButton
          key={index}
          size="small"
          className={styles.choice}
          tabIndex={isActive ? 0 : -1}
          checked={isChosen(index)}
          appearance={isChosen(index) ? 'primary' : undefined}
          onClick={() => onChoose(index)}
        >
          <span>
            <Wording value={choice} />
          </span>
        </ToggleButton>
      ))}
    </div>
  );
}
