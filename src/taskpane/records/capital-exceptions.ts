import { defaultExceptions, type TypingExceptions } from '../../typing/settings';
import { arrayOf, isString, objectOf, type RecordType } from '../storage';

export type CapitalExceptions = Pick<TypingExceptions, 'noCapitalAfter' | 'initialCapitals'>;

const { noCapitalAfter, initialCapitals } = defaultExceptions();

/** The exceptions to the automatic capitals of typing. They start as the default lists. */
export const CAPITAL_EXCEPTIONS: RecordType<CapitalExceptions> = {
  key: 'capital-exceptions',
  version: 1,
  initial: { noCapitalAfter, initialCapitals },
  isValid: objectOf<CapitalExceptions>({ noCapitalAfter: arrayOf(isString), initialCapitals: arrayOf(isString) }),
};

export function withCapitalExceptions(old: CapitalExceptions, added: CapitalExceptions): CapitalExceptions {
  return {
    noCapitalAfter: [...new Set([...old.noCapitalAfter, ...added.noCapitalAfter])],
    initialCapitals: [...new Set([...old.initialCapitals, ...added.initialCapitals])],
  };
}
