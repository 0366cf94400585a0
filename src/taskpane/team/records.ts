import type { Database } from '../../rules/rule';
import { isDatabase } from '../records/user-databases';
import { arrayOf, isBoolean, isNumber, isString, objectOf, oneOf, optional, type RecordType } from '../storage';
import { CAUSES, type Problem } from './problems';

export interface Choices {
  /** Between refreshes. With 0, the list is refreshed only by hand. */
  hours: number;
  actsOn: 'asWritten' | 'typing' | 'both';
}

export interface Subscription extends Choices {
  /** Also the id of its database. */
  id: string;
  url: string;
  /** When the list was last asked for, and when that last went well, as ISO dates. */
  triedAt: string;
  fetchedAt: string;
  /** What went wrong with the last try. */
  problem?: Problem;
}

/** The last good reply from a subscription's address. */
export interface Copy {
  database: Database;
  /** How many of the list's entries could not be read. */
  skipped: number;
  /** Of the reply's bytes, so that the same reply is not read and stored again. */
  fingerprint?: string;
}

export const SUBSCRIPTIONS: RecordType<Subscription[]> = {
  key: 'team-subscriptions',
  version: 1,
  initial: [],
  isValid: arrayOf(
    objectOf<Subscription>({
      id: isString,
      url: isString,
      hours: isNumber,
      actsOn: oneOf('asWritten', 'typing', 'both'),
      triedAt: isString,
      fetchedAt: isString,
      problem: optional(objectOf<Problem>({ cause: oneOf(...CAUSES), detail: optional(isString) })),
    }),
  ),
};

/** Apart from the subscriptions, since those change with each refresh and these are large. */
export const COPIES: RecordType<Copy[]> = {
  key: 'team-copies',
  version: 1,
  initial: [],
  isValid: arrayOf(objectOf<Copy>({ database: isDatabase, skipped: isNumber, fingerprint: optional(isString) })),
};

export const IMPROVEMENT_PLAN: RecordType<{ isOn: boolean }> = {
  key: 'improvement-plan',
  version: 1,
  initial: { isOn: false },
  isValid: objectOf({ isOn: isBoolean }),
};

export function copyOf(copies: readonly Copy[], id: string): Copy | undefined {
  return copies.find(({ database }) => database.id === id);
}
