import { Checkbox, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { ChevronDownRegular } from '@fluentui/react-icons/svg/chevron-down';
import { ChevronRightRegular } from '@fluentui/react-icons/svg/chevron-right';
import type { ReactNode } from 'react';
import { languageAt } from '../../core';
import { digits } from '../i18n/messages';
import { isHouseStyle } from '../records';
import { Choices } from '../spelling/Choices';
import { ChangeView, ContextView, Hint, useMessages, visibleText } from '../ui';
import { decisionOn, type Decisions, isVaried } from './items';
import { messages } from './messages';
import { RowActions } from './RowActions';
import { commonChoice, type Row, tickOf } from './rows';

export interface RowCommands {
  /** Gives the focus back to the tree. */
  focus(): void;
  flip(): void;
  tick(): void;
  choose(choice: number): void;
  accept(): void;
  skip(): void;
}

interface Props extends RowCommands {
  row: Row;
  decisions: Decisions;
  isActive: boolean;
  reason: string;
}

const useStyles = makeStyles({
  row: { display: 'flex', alignItems: 'start', padding: `2px ${tokens.spacingHorizontalM} 2px 0` },
  nested: { paddingLeft: tokens.spacingHorizontalXL },
  chevron: { display: 'grid', placeItems: 'center', flexShrink: 0, width: '20px', height: '32px', cursor: 'pointer' },
  tick: { marginLeft: '-4px', cursor: 'pointer' },
  body: { flexGrow: 1, minWidth: 0, paddingBlock: '6px' },
  title: { display: 'flex', justifyContent: 'space-between', gap: tokens.spacingHorizontalS },
  kind: { color: tokens.colorBrandForeground1, fontWeight: tokens.fontWeightSemibold },
  aside: { flexShrink: 0, color: tokens.colorNeutralForeground3, fontSize: tokens.fontSizeBase200 },
});

export function FindingRow({ row, decisions, isActive, reason, ...commands }: Props): ReactNode {
  const m = useMessages(messages);
  const styles = useStyles();
  const { level, items, isExpanded } = row;
  const [item] = items;
  const { choice } = decisionOn(item, decisions);
  const story = item.paragraph.story === 'body' ? undefined : m.stories[item.paragraph.story];
  const count = isVaried(items) ? m.alike(items.length) : m.times(items.length);

  const heading = (
    <div className={styles.title}>
      <span className={styles.kind}>{m.kinds[item.kind]}</span>
      <span className={styles.aside}>{digits(items.length)}</span>
    </div>
  );
  const finding = (
    <>
      {level === 2 && (
        <div className={styles.title}>
          <span>
            <ChangeView before={item.before} after={item.choices[choice]} />
          </span>
          <span className={styles.aside}>{items.length > 1 ? count : story}</span>
        </div>
      )}
      {level === 3 && isHouseStyle(item.finding.rule) && (
        <ChangeView before={item.before} after={item.choices[choice]} />
      )}
      {!isExpanded && <ContextView source={item.paragraph} span={item.finding} />}
      {level === 3 && story && <Hint>{story}</Hint>}
      {level === 2 && item.kind !== 'spelling' && <Hint>{visibleText(reason)}</Hint>}
      {(item.choices.length > 1 || item.kind === 'spelling') && (
        <div data-control="choices">
          <Choices
            choices={item.choices}
            chosen={commonChoice(row, decisions)}
            language={languageAt(item.paragraph, item.finding.start)}
            tabIndex={isActive ? 0 : -1}
            onChoose={commands.choose}
          />
        </div>
      )}
      {isActive && <RowActions row={row} choice={choice} {...commands} />}
    </>
  );

  // The row itself tells screen readers whether it is open and ticked, and the keys for both go to the tree.
  return (
    <div className={mergeClasses(styles.row, level === 3 && styles.nested)}>
      {isExpanded === undefined ? (
        <span className={styles.chevron} />
      ) : (
        <span data-control="expand" className={styles.chevron} onClick={commands.flip}>
          {isExpanded ? <ChevronDownRegular /> : <ChevronRightRegular />}
        </span>
      )}
      <div data-control="tick" className={styles.tick} onClick={commands.tick}>
        <div inert>
          <Checkbox checked={tickOf(row, decisions)} />
        </div>
      </div>
      <div className={styles.body}>{level === 1 ? heading : finding}</div>
    </div>
  );
}
