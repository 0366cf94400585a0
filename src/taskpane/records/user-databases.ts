import type { Database, Rule } from '../../rules/rule';
import { arrayOf, type Guard, isObject, isString, objectOf, type RecordType } from '../storage';

const isRule = objectOf<Pick<Rule, 's1' | 'to'> & { s1Opt: object }>({ s1: isString, s1Opt: isObject, to: isString });

export const isDatabase: Guard<Database> = objectOf({ id: isString, name: isString, rules: arrayOf(isRule) });

/** The user's own databases, in the order in which they run. Treat them as immutable. */
export const USER_DATABASES: RecordType<Database[]> = {
  key: 'databases',
  version: 1,
  initial: [],
  isValid: arrayOf(isDatabase),
};

/** Where a rule goes that the user makes in passing, such as with "Always correct this". */
export const PERSONAL_DATABASE_ID = 'personal';

/** Adds the rule to the personal database, in place of one that looks for the same. Makes the database if need be. */
export function withPersonalRule(databases: readonly Database[], rule: Rule, name: string): Database[] {
  const existing = databases.find(({ id }) => id === PERSONAL_DATABASE_ID);
  if (!existing) return [...databases, { id: PERSONAL_DATABASE_ID, name, rules: [rule] }];
  const rules = [...existing.rules.filter(({ s1, s2 }) => s1 !== rule.s1 || s2 !== rule.s2), rule];
  return databases.map((database) => (database === existing ? { ...existing, rules } : database));
}
