import { toHtml } from '../../src/core';
import { fixNow, undo } from '../../src/taskpane/actions';
import type { Pane } from '../../src/taskpane/pane';
import { SETTINGS, withRuleSetting } from '../../src/taskpane/records';
import { ordersFor } from '../../src/taskpane/review/item-orders';
import { decisionOn } from '../../src/taskpane/review/items';
import { reviewOf } from '../../src/taskpane/review/review';
import { rowsOf } from '../../src/taskpane/review/rows';
import { tickedItems } from '../../src/taskpane/review/session';
import { addTestRules } from './rules';
import { idle, lastNotice, openPane, pressInNotice } from './support';

async function reviewing(paragraphs: string[]) {
  const { word, pane } = await openPane(paragraphs);
  await addTestRules(pane);
  const review = reviewOf(pane);
  await review.start('document');
  return { word, pane, review, items: review.get()!.items };
}

function states(pane: Pane) {
  const { items = [], decisions = new Map() } = reviewOf(pane).get() ?? {};
  return items.map((item) => `${item.position} ${item.finding.text} ${decisionOn(item, decisions).state}`);
}

test('groups like findings, commonest first, and ticks only the certain ones', async () => {
  const { word, review } = await reviewing(['We utilise the wwtp.', 'H2O and <b>H2O</b>']);
  const rows = rowsOf(review.get()!, new Set()).map(({ level, key, items }) =>
    level === 1 ? key : `${toHtml(items[0].choices[0])} ×${items.length}`,
  );
  expect(rows).toEqual(['certain', 'H<sub>2</sub>O ×2', 'treatment works ×1', 'suggested', 'use ×1']);
  expect(tickedItems(review.get()!)).toHaveLength(3);
  expect(word.markup()[1]).toBe('H2O and <b>H2O</b>');
});

test('keeps ticks and skips through an apply that moves the text', async () => {
  const { word, pane, review, items } = await reviewing(['wwtp H2O H2O H2O utilise', 'H2O', 'H2O']);
  review.decide([items[2], items[6]], { state: 'unticked' });
  review.decide([items[3]], { state: 'skipped' });
  review.decide([items[4]], { state: 'ticked' });
  await review.apply([items[0], items[1]]);
  expect(states(pane)).toEqual([
    '0 H2O unticked',
    '0 H2O skipped',
    '0 utilise ticked',
    '1 H2O ticked',
    '2 H2O unticked',
  ]);
  await review.apply(tickedItems(review.get()!));
  expect(word.markup()).toEqual(['treatment works H<sub>2</sub>O H2O H2O use', 'H<sub>2</sub>O', 'H2O']);
});

test('keeps decisions through the writer’s edits, and never ticks what may have been turned down', async () => {
  const { word, pane, review, items } = await reviewing(['wwtp one', 'wwtp two', 'H2O a', 'H2O b']);
  review.decide([items[1], items[2]], { state: 'unticked' });
  word.coauthor.insert(2, 0, 'H2O and ');
  word.coauthor.insert(1, 0, 'The ');
  word.coauthor.insert(0, 0, 'New\n');
  await review.refresh();
  expect(states(pane)).toEqual([
    '1 wwtp ticked',
    '2 wwtp unticked',
    '3 H2O unticked',
    '3 H2O unticked',
    '4 H2O ticked',
  ]);
});

test('stays within the first selection, although showing a finding moves it', async () => {
  const { word, pane } = await openPane(['H2O', 'H2O', 'H2O', 'H2O']);
  const review = reviewOf(pane);
  word.user.select({ paragraph: 1, offset: 0 }, { paragraph: 2, offset: 3 });
  await review.start('selection');
  const [first] = review.get()!.items;
  await review.show(first);
  expect(word.user.selection).toEqual({ start: { paragraph: 1, offset: 0 }, end: { paragraph: 1, offset: 3 } });
  await review.apply([first]);
  expect(states(pane)).toEqual(['2 H2O ticked']);
});

test('applies once when asked twice, and ends when nothing is left', async () => {
  const { word, pane, review, items } = await reviewing(['wwtp and wwtp']);
  await Promise.all([review.apply([items[0]]), review.apply([items[0]])]);
  expect(word.markup()).toEqual(['treatment works and wwtp']);
  await review.apply(review.get()!.items);
  expect([review.get(), lastNotice(pane).text]).toEqual([undefined, 'Made 1 change.']);
});

test('skips and names a finding whose text was edited since the scan', async () => {
  const { word, pane, review, items } = await reviewing(['wwtp', 'H2O']);
  word.coauthor.replace(0, 0, 4, 'plant');
  await review.apply(items);
  expect(word.markup()).toEqual(['plant', 'H<sub>2</sub>O']);
  expect(lastNotice(pane).details).toEqual(['wwtp → treatment works: the text has changed since']);
});

test('follows an undo, and settings changed on another tab', async () => {
  const { pane, review, items } = await reviewing(['H2O utilise']);
  await review.apply([items[0]]);
  await undo(pane);
  await idle(pane);
  expect(states(pane)).toEqual(['0 H2O ticked', '0 utilise unticked']);

  pane.tab.set('settings');
  const { database, rule } = items[1].finding;
  await (await pane.store.open(SETTINGS)).update((old) => withRuleSetting(old, `${database}/${rule}`, 'certain'));
  pane.tab.set('review');
  await idle(pane);
  expect(states(pane)).toEqual(['0 H2O ticked', '0 utilise ticked']);
});

test('takes over the suggestions that Fix now leaves', async () => {
  const { pane } = await openPane(['The wwtp may utilise it.']);
  await addTestRules(pane);
  await fixNow(pane);
  await pressInNotice(pane, 'Review');
  expect(states(pane)).toEqual(['0 utilise unticked']);
});

test.each(['Ignore in this document', 'Never correct this'])('“%s” holds until it is taken back', async (label) => {
  const { pane, review, items } = await reviewing(['H2O wwtp H2O']);
  await ordersFor(pane, [items[0]], 0)
    .find((order) => order.label === label)!
    .give();
  expect(tickedItems(review.get()!)).toEqual([items[1]]);
  await review.refresh();
  expect(states(pane)).toEqual(['0 wwtp ticked']);
  await pressInNotice(pane, 'Undo');
  expect(review.get()!.items).toHaveLength(3);
});

test('a house-style rule is turned off for all its findings, and on again', async () => {
  const { pane, review, items } = await reviewing(['Add 5 kg and 2 km of wwtp.']);
  await ordersFor(pane, [items[0]], 0).at(-1)!.give();
  await review.refresh();
  expect(states(pane)).toEqual(['0 wwtp ticked']);
  await pressInNotice(pane, 'Undo');
  expect(review.get()!.items).toHaveLength(3);
});

test('house style comes last, with one row for each rule, which can be made certain', async () => {
  const { word, pane, review } = await reviewing(['Add 0.5 kg and 2 km, then 3 cm.', 'We utilise it.']);
  const rows = rowsOf(review.get()!, new Set());
  expect(rows.map(({ level, key, items }) => (level === 1 ? key : `${items[0].before.text} ×${items.length}`))).toEqual(
    ['suggested', 'utilise ×1', 'style', '0.5 kg ×3'],
  );
  const orders = ordersFor(pane, rows[3].items, 0);
  expect(orders.map(({ label }) => label)).toEqual([
    'Always follow this house-style rule',
    'Turn off this house-style rule',
  ]);
  await orders[0].give();
  expect(tickedItems(review.get()!)).toEqual(rows[3].items);
  await fixNow(pane);
  expect(word.paragraphs()[0]).toBe('Add 0.5\u00a0kg and 2\u00a0km, then 3\u00a0cm.');
});

test('a sign is shown with its number', async () => {
  const { items } = await reviewing(['Store at -80°C.']);
  expect(items.map(({ before, choices }) => `${before.text} ${choices[0].text}`)).toContain('-80 −80');
});

test('an accept reads again only what it wrote and what the writer has changed', async () => {
  const { word, pane, review, items } = await reviewing(['wwtp H2O', 'H2O a', 'plain', 'H2O b']);
  word.coauthor.insert(2, 0, 'H2SO4 ');
  const call = jest.spyOn(pane.worker, 'call');
  await review.apply([items[0]]);
  expect(call.mock.calls).toMatchObject([['scan', { chosen: ['0', '2'] }, {}]]);
  expect(states(pane)).toEqual(['0 H2O ticked', '1 H2O ticked', '2 H2SO4 ticked', '3 H2O ticked']);

  word.coauthor.insert(0, 0, 'New\n');
  await review.apply([review.get()!.items[0]]);
  expect(states(pane)).toEqual(['2 H2O ticked', '3 H2SO4 ticked', '4 H2O ticked']);
  await review.apply(review.get()!.items);
  expect(word.markup().join()).not.toContain('H2');
});
