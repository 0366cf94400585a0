/** A rule with one of these cannot run. */
export type ErrorCode =
  | 'not-a-rule'
  | 'missing-key'
  | 'wrong-type'
  | 'unknown-option'
  | 'unknown-word-list'
  | 'empty-pattern'
  | 'too-long'
  | 'too-complex'
  | 'unclosed-bracket'
  | 'unopened-bracket'
  | 'bad-range'
  | 'bad-repeat'
  | 'bad-code'
  | 'unsupported-code'
  | 'paragraph-mark-inside'
  | 'unknown-group'
  | 'bad-formats';

/** A rule with one of these runs, but perhaps not as its author meant. */
export type WarningCode =
  | 'old-action'
  | 'unknown-action'
  | 'unknown-key'
  | 'duplicate'
  | 'duplicate-id'
  | 'conflict'
  | 'loop'
  | 'forbidden-options';

export interface RuleProblem {
  /** Stable, so that an interface can put the problem in its own words. */
  code: ErrorCode | WarningCode;
  /** Where it is, in English: `rule 4 of "userProvided", s1, character 3`. */
  position: string;
  /** What is wrong, in English. */
  cause: string;
  /** The rule's place in its list, counted from 0. */
  index?: number;
  /** The key of the file under which that list stands. */
  list?: string;
  /** The key of the rule that is at fault. */
  field?: string;
  /** The place in that key's text, counted from 0. */
  offset?: number;
  /** The index of the other rule of a duplicate, conflict or loop. */
  other?: number;
}

export type Place = Pick<RuleProblem, 'index' | 'list' | 'field' | 'offset' | 'other'>;

export function problemAt(place: Place, code: RuleProblem['code'], cause: string): RuleProblem {
  const { index, list, field, offset } = place;
  const rule = [index !== undefined && `rule ${index + 1}`, list !== undefined && `"${list}"`].filter(Boolean);
  const parts = [rule.join(' of '), field, offset !== undefined && `character ${offset + 1}`];
  return { ...place, code, position: parts.filter(Boolean).join(', ') || 'the rule', cause };
}

/** A fault in a pattern or a replacement. */
export class PatternError extends Error {
  override name = 'PatternError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly offset?: number,
  ) {
    super(message);
  }
}
