import type { Database } from '../../../rules/rule';
import { isDatabase } from '../../records/user-databases';
import { arrayOf, isString, mapOf, objectOf, type RecordType } from '../../storage';

/** In the document's store. Anybody who edits the document can write it, so it is checked before it is used. */
export const EMBEDDED_DATABASES: RecordType<Database[]> = {
  key: 'embedded-databases',
  version: 1,
  initial: [],
  isValid: arrayOf(isDatabase),
};

export interface Consents {
  /** The fingerprints of the rules that the user has switched on. Changed rules have another, and so are off. */
  agreed: string[];
  declined: string[];
  /** For each copy that the user has embedded, the id of their own database. */
  originals: Record<string, string>;
}

/** In the user's store, where no document can write. */
export const CONSENTS: RecordType<Consents> = {
  key: 'embedded-consents',
  version: 1,
  initial: { agreed: [], declined: [], originals: {} },
  isValid: objectOf<Consents>({ agreed: arrayOf(isString), declined: arrayOf(isString), originals: mapOf(isString) }),
};
