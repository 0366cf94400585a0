import type { Scan, Scope } from '../actions/scan';
import { pairUp, type Trace } from './carry-over';
import { type Decision, decisionOn, type Decisions, groupBy, type Item, itemsOf } from './items';

/** One scan under review. */
export interface Session {
  scope: Scope;
  scan: Scan;
  items: Item[];
  decisions: Decisions;
  /** The groups in the order shown. It holds across rescans, so that the list does not move under the user. */
  order: string[];
}

function commonestFirst(items: readonly Item[]): string[] {
  return [...groupBy(items, (item) => item.group)].sort((a, b) => b[1].length - a[1].length).map(([group]) => group);
}

export function newSession(scope: Scope, scan: Scan): Session {
  const items = itemsOf(scan.paragraphs, scan.findings);
  return { scope, scan, items, decisions: new Map(), order: commonestFirst(items) };
}

/** The session after a rescan, with the user's decisions carried over to the traced items. */
export function continuedSession(old: Session, traces: readonly Trace[], scan: Scan): Session {
  const found = itemsOf(scan.paragraphs, scan.findings);
  const pairs = pairUp(traces, found);
  // The selection has moved since, so only what it held is still under review.
  const items = old.scope === 'selection' ? found.filter((item) => pairs.has(item)) : found;

  const paired = new Set(pairs.values());
  const lostRefusals = new Set(
    traces
      .filter(({ item }) => !paired.has(item) && decisionOn(item, old.decisions).state !== 'ticked')
      .map(({ item }) => item.group),
  );
  const decisions = new Map<Item, Decision>();
  for (const item of items) {
    const earlier = pairs.get(item);
    const decision = earlier && old.decisions.get(earlier);
    if (decision) decisions.set(item, decision);
    // It may be one that the user turned down, so it must not come back ticked.
    else if (!earlier && lostRefusals.has(item.group)) decisions.set(item, { state: 'unticked', choice: 0 });
  }
  return { scope: old.scope, scan, items, decisions, order: [...new Set([...old.order, ...commonestFirst(items)])] };
}

export function openItems({ items, decisions }: Session): Item[] {
  return items.filter((item) => decisionOn(item, decisions).state !== 'skipped');
}

export function tickedItems({ items, decisions }: Session): Item[] {
  return items.filter((item) => decisionOn(item, decisions).state === 'ticked');
}
