import {
  Button,
  makeStyles,
  Menu,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  tokens,
} from '@fluentui/react-components';
import { MoreHorizontalRegular } from '@fluentui/react-icons/svg/more-horizontal';
import type { ReactNode } from 'react';
import { useIsBusy, useMessages, usePane } from '../ui';
import type { RowCommands } from './FindingRow';
import { ordersFor } from './item-orders';
import { messages } from './messages';
import type { Row } from './rows';

const useStyles = makeStyles({
  actions: { display: 'flex', flexWrap: 'wrap', gap: tokens.spacingHorizontalXS, marginTop: tokens.spacingVerticalS },
});

interface Props extends RowCommands {
  row: Row;
  choice: number;
}

export function RowActions({ row, choice, focus, accept, skip }: Props): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const isBusy = useIsBusy();
  const isGroup = row.items.length > 1;
  const orders = ordersFor(pane, row.items, choice);
  // Most unknown words in technical text are right, so adding one must not hide in the menu.
  const inView = row.items[0].kind === 'spelling' ? orders.shift() : undefined;
  // Each of these takes the row away, and the focused button with it.
  const leaving = (command: () => unknown) => (): void => {
    focus();
    command();
  };
  return (
    <div data-control="actions" className={useStyles().actions}>
      <Button size="small" disabledFocusable={isBusy} onClick={leaving(accept)}>
        {isGroup ? m.acceptAll : m.accept}
      </Button>
      <Button size="small" onClick={leaving(skip)}>
        {isGroup ? m.skipAll : m.skip}
      </Button>
      <Menu positioning="below-end">
        <MenuTrigger disableButtonEnhancement>
          <Button size="small" icon={<MoreHorizontalRegular />} aria-label={m.more} title={m.more} />
        </MenuTrigger>
        <MenuPopover>
          <MenuList>
            {orders.map((order) => (
              <MenuItem key={order.label} onClick={leaving(order.give)}>
                {order.label}
              </MenuItem>
            ))}
          </MenuList>
        </MenuPopover>
      </Menu>
      {inView && (
        <Button size="small" onClick={leaving(inView.give)}>
          {inView.label}
        </Button>
      )}
    </div>
  );
}
