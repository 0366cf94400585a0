import { arrayOf, isString, type RecordType } from '../storage';

/** Text that is left alone in this document. It belongs in the document's store. */
export const IGNORED_IN_DOCUMENT: RecordType<string[]> = {
  key: 'ignored',
  version: 1,
  initial: [],
  isValid: arrayOf(isString),
};
