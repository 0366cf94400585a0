import {
  type Edit,
  type Finding,
  type Paragraph,
  resultOf,
  type RichText,
  ruleKey,
  sliceRichText,
  type Span,
} from '../../core';
import { isHouseStyle } from '../records';

export type ItemKind = 'certain' | 'suggested' | 'spelling' | 'style';

/** A finding as the review shows it. */
export interface Item {
  finding: Finding;
  paragraph: Paragraph;
  /** The paragraph's place in the document. */
  position: number;
  kind: ItemKind;
  before: RichText;
  /** What each reading would leave, best first. */
  choices: RichText[];
  /** Equal for findings that make the same change by the same rule, and for all of one house-style rule. */
  group: string;
}

export interface Decision {
  state: 'ticked' | 'unticked' | 'skipped';
  /** An index into the item's `choices`. */
  choice: number;
}

/** Holds only what the user has decided. */
export type Decisions = ReadonlyMap<Item, Decision>;

const DEFAULTS: Record<ItemKind, Decision> = {
  certain: { state: 'ticked', choice: 0 },
  suggested: { state: 'unticked', choice: 0 },
  spelling: { state: 'unticked', choice: 0 },
  style: { state: 'unticked', choice: 0 },
};

export function decisionOn(item: Item, decisions: Decisions): Decision {
  return decisions.get(item) ?? DEFAULTS[item.kind];
}

function readingsOf({ edits, alternatives = [] }: Finding): Edit[][] {
  return [edits, ...alternatives];
}

/** The finding with the reading that the user chose. */
export function chosenFinding(item: Item, decisions: Decisions): Finding {
  return { ...item.finding, edits: readingsOf(item.finding)[decisionOn(item, decisions).choice] };
}

/** Bold and italic do not make CO2 a different change. */
function wording({ text, formats }: RichText): unknown[] {
  const scripts = formats.flatMap(({ start, end, format }) => (format.script ? [start, end, format.script] : []));
  return [text, ...scripts];
}

function kindOf({ database, rule, certainty }: Finding): ItemKind {
  if (database === 'spelling') return 'spelling';
  return certainty === 'suggested' && isHouseStyle(rule) ? 'style' : certainty;
}

const LONGEST_NUMBER = 12;

/** A change to a space or a sign makes sense only with the number beside it. */
function withNumbers({ text }: Paragraph, { start, end }: Span): Span {
  const before = /\d[\d.,]*$/.exec(text.slice(Math.max(0, start - LONGEST_NUMBER), start))?.[0] ?? '';
  const after = /^\d+([.,]\d+)*/.exec(text.slice(end, end + LONGEST_NUMBER))?.[0] ?? '';
  return { start: start - before.length, end: end + after.length };
}

export function itemsOf(paragraphs: readonly Paragraph[], findings: readonly Finding[]): Item[] {
  const positions = new Map(paragraphs.map(({ id }, position) => [id, position]));
  return findings.map((finding) => {
    const position = positions.get(finding.paragraphId)!;
    const paragraph = paragraphs[position];
    const kind = kindOf(finding);
    const isStyle = isHouseStyle(finding.rule) && !finding.alternatives;
    const { start, end } = isStyle ? withNumbers(paragraph, finding) : finding;
    const before = sliceRichText(paragraph, { start, end });
    const choices = readingsOf(finding).map((edits) => resultOf(paragraph, { start, end, edits }));
    const group = JSON.stringify([kind, ruleKey(finding), isStyle ? [] : [before, ...choices].map(wording)]);
    return { finding, paragraph, position, kind, before, choices, group };
  });
}

/** Whether the items of a group differ in their text, as those of a house-style rule may. */
export function isVaried(items: readonly Item[]): boolean {
  return items.some(({ before }) => before.text !== items[0].before.text);
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
