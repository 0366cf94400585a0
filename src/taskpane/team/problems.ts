/** Stored with a subscription, so a cause keeps its name. */
export const CAUSES = [
  'notAddress',
  'notSecure',
  'hasPassword',
  'offline',
  'unreachable',
  'slow',
  'status',
  'tooLarge',
  'webPage',
  'folder',
  'invalid',
  'empty',
  'unlike',
] as const;

/** Why a request brought nothing of use. It is plain data, and is put into words when it is shown. */
export interface Problem {
  cause: (typeof CAUSES)[number];
  /** The HTTP status, or the words of the list's reader. */
  detail?: string;
}

export type Outcome<T> = T | { problem: Problem };

export function failure(cause: Problem['cause'], detail?: string | number): { problem: Problem } {
  return { problem: detail === undefined ? { cause } : { cause, detail: String(detail) } };
}
