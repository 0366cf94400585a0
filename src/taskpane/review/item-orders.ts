import { ruleKey } from '../../core';
import type { Pane } from '../pane';
import {
  IGNORED_IN_DOCUMENT,
  isHouseStyle,
  type RuleSetting,
  SETTINGS,
  withMember,
  withNeverCorrect,
  withRuleSetting,
} from '../records';
import { addToDictionary, alwaysCorrect } from '../spelling/word-orders';
import { giveOrder, type StandingOrder } from '../standing-order';
import { decisionOn, isVaried, type Item } from './items';
import { messages } from './messages';
import { reviewOf } from './review';

export interface ItemOrder {
  label: string;
  give(): Promise<void>;
}

/** The standing orders that can be given about an item or a group. Each also settles the like items under review. */
export function ordersFor(pane: Pane, group: readonly Item[], choice: number): ItemOrder[] {
  const [item] = group;
  const m = messages[pane.language];
  const review = reviewOf(pane);
  const { text } = item.finding;
  const openItemsWhere = (isLike: (other: Item) => boolean): Item[] => {
    const { items = [], decisions = new Map() } = review.get() ?? {};
    return items.filter((other) => isLike(other) && decisionOn(other, decisions).state !== 'skipped');
  };
  const hasSameText = (other: Item): boolean => other.finding.text === text;

  const sparing = (order: StandingOrder, isLike = hasSameText): ItemOrder => ({
    label: order.label,
    give() {
      review.decide(openItemsWhere(isLike), { state: 'skipped' });
      return giveOrder(pane, order, () => review.reopen(isLike));
    },
  });
  const ticking = (order: StandingOrder): ItemOrder => ({
    label: order.label,
    give() {
      review.decide(
        openItemsWhere(({ group }) => group === item.group),
        { state: 'ticked', choice },
      );
      return giveOrder(pane, order);
    },
  });

  const ignoreHere = sparing({
    label: m.ignoreHere,
    confirmation: m.ignoredHere(text),
    store: async (isGiven) =>
      (await pane.documentStore.open(IGNORED_IN_DOCUMENT)).update((old) => withMember(old, text, isGiven)),
  });
  if (item.kind === 'spelling') {
    return [
      sparing(addToDictionary(pane, text)),
      ticking(alwaysCorrect(pane, text, item.choices[choice].text)),
      ignoreHere,
    ];
  }
  const never = sparing({
    label: m.never,
    confirmation: m.neverAgain(text),
    store: async (isGiven) => (await pane.store.open(SETTINGS)).update((old) => withNeverCorrect(old, text, isGiven)),
  });
  if (!isHouseStyle(item.finding.rule)) return [ignoreHere, never];
  const rule = ruleKey(item.finding);
  const off = { label: m.turnOffRule, confirmation: m.ruleIsOff, store: ruleSetter(pane, rule, 'off') };
  const always = { label: m.makeRuleCertain, confirmation: m.ruleIsCertain, store: ruleSetter(pane, rule, 'certain') };
  return [
    // These two are about one text, so they would settle only a part of a varied group.
    ...(isVaried(group) ? [] : [ignoreHere, never]),
    ...(item.kind === 'style' ? [ticking(always)] : []),
    sparing(off, ({ finding }) => ruleKey(finding) === rule),
  ];
}

function ruleSetter(pane: Pane, rule: string, setting: RuleSetting): StandingOrder['store'] {
  let before: RuleSetting | undefined;
  return async (isGiven) => {
    const settings = await pane.store.open(SETTINGS);
    if (isGiven) before = settings.get().ruleSettings[rule];
    return settings.update((old) => withRuleSetting(old, rule, isGiven ? setting : before));
  };
}
