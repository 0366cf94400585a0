import { decisionOn, type Decisions, groupBy, type Item, type ItemKind } from './items';
import { openItems, type Session } from './session';

/** One line of the tree of findings: a heading for a kind, a group of like findings, or a finding in a group. */
export interface Row {
  key: string;
  level: 1 | 2 | 3;
  items: Item[];
  /** Undefined for a row that has nothing under it. */
  isExpanded?: boolean;
  /** Its place among its siblings, from 1, and how many they are. */
  place: number;
  siblings: number;
}

const KINDS: ItemKind[] = ['certain', 'suggested', 'spelling', 'style'];

/** Headings start open and groups start closed. `flipped` holds the keys of the rows that are the other way. */
export function rowsOf(session: Session, flipped: ReadonlySet<string>): Row[] {
  const open = openItems(session);
  const byKind = groupBy(open, (item) => item.kind);
  const byGroup = groupBy(open, (item) => item.group);
  const kinds = KINDS.filter((kind) => byKind.has(kind));
  const rows: Row[] = [];

  const addGroup = (key: string, index: number, groups: string[]): void => {
    const items = byGroup.get(key)!;
    const isExpanded = items.length > 1 ? flipped.has(key) : undefined;
    rows.push({ key, level: 2, items, isExpanded, place: index + 1, siblings: groups.length });
    if (!isExpanded) return;
    for (const [at, item] of items.entries()) {
      rows.push({ key: `${key} ${at}`, level: 3, items: [item], place: at + 1, siblings: items.length });
    }
  };

  for (const [index, kind] of kinds.entries()) {
    const isExpanded = !flipped.has(kind);
    rows.push({ key: kind, level: 1, items: byKind.get(kind)!, isExpanded, place: index + 1, siblings: kinds.length });
    if (isExpanded) session.order.filter((group) => byGroup.get(group)?.[0].kind === kind).forEach(addGroup);
  }
  return rows;
}

export function tickOf({ items }: Row, decisions: Decisions): boolean | 'mixed' {
  const ticked = items.filter((item) => decisionOn(item, decisions).state === 'ticked').length;
  return ticked === 0 || ticked === items.length ? ticked > 0 : 'mixed';
}

/** The reading that all the row's items are ticked with, if there is one. */
export function commonChoice(row: Row, decisions: Decisions): number | undefined {
  const choices = new Set(row.items.map((item) => decisionOn(item, decisions).choice));
  return choices.size === 1 && tickOf(row, decisions) === true ? [...choices][0] : undefined;
}
