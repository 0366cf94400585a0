/**
 * Changes to the user's databases. Each may be replayed on what another window has stored since, so it finds a rule by
 * its content and never by its number, and where the two windows disagree it keeps both versions.
 */
import type { Database, Rule } from '../../rules/rule';

export type Edit = (databases: readonly Database[]) => Database[];
/** Enough of a database to make it again, should another window have deleted it. */
export type Home = Pick<Database, 'id' | 'name'>;

/** An id is no part of what a rule does: it is added when the rule is switched off. */
const contentOf = (rule: Rule): string => JSON.stringify({ ...rule, id: undefined });

export function indexOfRule(rules: readonly Rule[], wanted: Rule): number {
  const same = rules.indexOf(wanted);
  if (same >= 0) return same;
  const content = contentOf(wanted);
  return rules.findIndex((rule) => rule.s1 === wanted.s1 && contentOf(rule) === content);
}

/** Those of `incoming` that are not among `rules`. */
export function newRules(rules: readonly Rule[], incoming: readonly Rule[]): Rule[] {
  const known = new Set(rules.map(contentOf));
  return incoming.filter((rule) => !known.has(contentOf(rule)));
}

const inserted = <T>(list: readonly T[], index: number, item: T): T[] => [
  ...list.slice(0, index),
  item,
  ...list.slice(index),
];

function moved<T>(list: readonly T[], index: number, step: number): T[] {
  if (index < 0 || list[index + step] === undefined) return [...list];
  return inserted(
    list.filter((_, other) => other !== index),
    index + step,
    list[index],
  );
}

export const changeDatabase =
  (id: string, change: (database: Database) => Partial<Database>): Edit =>
  (databases) =>
    databases.map((database) => (database.id === id ? { ...database, ...change(database) } : database));

/** For a change that adds something, which must have somewhere to go. */
const changeRules =
  ({ id, name }: Home, change: (rules: Rule[]) => Rule[]): Edit =>
  (databases) =>
    databases.some((database) => database.id === id)
      ? changeDatabase(id, ({ rules }) => ({ rules: change(rules) }))(databases)
      : [...databases, { id, name, rules: change([]) }];

export const addRules = (home: Home, rules: readonly Rule[]): Edit =>
  changeRules(home, (old) => [...old, ...newRules(old, rules)]);

export const insertRule = (home: Home, rule: Rule, index: number): Edit =>
  changeRules(home, (rules) => inserted(rules, index, rule));

export const replaceRule = (home: Home, original: Rule, rule: Rule): Edit =>
  changeRules(home, (rules) => {
    const index = indexOfRule(rules, original);
    if (index < 0) return [...rules, ...newRules(rules, [rule])];
    const { id } = rules[index];
    return rules.map((other, place) => (place === index ? { ...rule, ...(id && { id }) } : other));
  });

export const removeRule = (id: string, rule: Rule): Edit =>
  changeDatabase(id, ({ rules }) => {
    const index = indexOfRule(rules, rule);
    return { rules: rules.filter((_, other) => other !== index) };
  });

export const removeRules = (id: string, unwanted: readonly Rule[]): Edit =>
  changeDatabase(id, ({ rules }) => ({ rules: newRules(unwanted, rules) }));

export const moveRule = (id: string, rule: Rule, step: number): Edit =>
  changeDatabase(id, ({ rules }) => ({ rules: moved(rules, indexOfRule(rules, rule), step) }));

/** A rule without an id goes by its number, which changes when a rule above it is deleted. */
export const nameRule = (id: string, rule: Rule, ruleId: string): Edit =>
  changeDatabase(id, ({ rules }) => {
    const index = indexOfRule(rules, rule);
    return { rules: rules.map((other, place) => (place === index ? { ...other, id: other.id ?? ruleId } : other)) };
  });

/** If a database with its id has been made in the meantime, the two are joined. */
export const insertDatabase =
  (database: Database, index = Infinity): Edit =>
  (databases) =>
    databases.some(({ id }) => id === database.id)
      ? addRules(database, database.rules)(databases)
      : inserted(databases, index, database);

export const removeDatabase =
  (id: string): Edit =>
  (databases) =>
    databases.filter((database) => database.id !== id);

export const moveDatabase =
  (id: string, step: number): Edit =>
  (databases) =>
    moved(
      databases,
      databases.findIndex((database) => database.id === id),
      step,
    );

/** The name, with a number after it if a database has it already. */
export function unusedName(databases: readonly Database[], name: string): string {
  const names = new Set(databases.map((database) => database.name));
  let candidate = name;
  for (let count = 2; names.has(candidate); count++) candidate = `${name} (${count})`;
  return candidate;
}
