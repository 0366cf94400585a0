import type { Certainty, FormatSpan, RuleExamples } from '../core';

/** The options of Word's Find dialog, under the names that database files use. */
export interface SearchOptions {
  matchCase?: boolean;
  matchWholeWord?: boolean;
  matchPrefix?: boolean;
  matchSuffix?: boolean;
  ignorePunct?: boolean;
  ignoreSpace?: boolean;
  matchSoundsLike?: boolean;
  matchWildCards?: boolean;
}

/** Plain data, exactly as it stands in a database file. */
export interface Rule {
  s1: string;
  s1Opt: SearchOptions;
  s2?: string;
  s2Opt?: SearchOptions;
  /** Replacement text, with Word's `^` codes, or an action such as `$subscript`. */
  to: string;
  /** Formatting for the replacement text, counted after its codes are read. */
  formats?: FormatSpan[];
  id?: string;
  note?: string;
  /** The note in other languages, by BCP 47 tag. */
  translations?: Record<string, string>;
  examples?: RuleExamples;
  /** Words in which the rule never acts. */
  exceptions?: string[];
  carryCase?: boolean;
  /** Certain if absent. */
  certainty?: Certainty;
  /** Both if absent. */
  only?: 'typing' | 'document';
}

export interface Database {
  id: string;
  name: string;
  description?: string;
  rules: Rule[];
}
